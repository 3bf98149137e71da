import type { Subscription } from '../../reactive/index.js';
import { $createStandard } from '../internals.js';
import { servicePlatform } from '../services/platform.js';

/** Text is written as UTF-8. */
export type FileContent = Blob | Uint8Array | string;

/** A file that can be read and written. */
export interface FileEntry {
  /** Without a path. */
  readonly name: string;
  /** Whether `write` gives the content to the browser as a download, and leaves the file as it is. */
  readonly isDownload?: boolean;
  read(): Promise<Blob>;
  /** Replaces the content. A browser that cannot write to the file downloads the content under its name. */
  write(content: FileContent): Promise<void>;
}

/** The files directly inside one folder. */
export interface Folder {
  readonly name: string;
  files(): Promise<FileEntry[]>;
  /** The file of this name. Writing makes it, if it is not there. */
  file(name: string): FileEntry;
  /** Calls `changed` whenever files may have come or gone, until the result is disposed. */
  watch(changed: () => void): Subscription;
}

export interface OpenFileOptions {
  /** As in WPF: `Xml Files (*.xml)|*.xml|All Files|*.*`. */
  readonly filter?: string;
}

export interface SaveFileOptions extends OpenFileOptions {
  /** The name to suggest. Without an extension it gets the filter's first. */
  readonly fileName?: string;
}

/** How a view model asks for files. Get it with `inject(FileDialogs)`. A browser opens these only after a click or a key. */
export abstract class FileDialogs {
  /** @internal */
  static [$createStandard](): FileDialogs | undefined {
    return servicePlatform()?.createFileDialogs();
  }

  /** Resolves with undefined if the dialog is cancelled. So do `saveFile` and `openFolder`. */
  abstract openFile(options?: OpenFileOptions): Promise<FileEntry | undefined>;

  /** Resolves with no files if the dialog is cancelled. */
  abstract openFiles(options?: OpenFileOptions): Promise<FileEntry[]>;

  /**
   * Asks where to save. Make the content first: a browser empties the file as soon as it has been chosen. If that took so
   * long that the browser no longer allows a dialog, the result is a download.
   */
  abstract saveFile(options?: SaveFileOptions): Promise<FileEntry | undefined>;

  abstract openFolder(): Promise<Folder | undefined>;
}
