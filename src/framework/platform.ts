import { mediaPlatform } from '../media/index.js';

/** Where the clipboard's content is kept. Each call rejects if the platform refuses it. */
export interface PlatformClipboard {
  readText(): Promise<string>;
  /** `html` is the same content with its formatting. */
  writeText(text: string, html?: string): Promise<void>;
  /** Both at once, since a browser may ask the person at each reading. A format that is not there is empty. */
  readFormats(): Promise<{ text: string; html: string }>;
}

/** Input that few applications handle. `drops` are of files and text from outside the page. */
export type RareInput = 'touch' | 'drops';

/** What elements and their data need of the platform. */
export interface FrameworkPlatform {
  readonly clipboard: PlatformClipboard;
  /** Reads a file of the project, one of Xamlet's fonts, or a web address. Rejects with the reason if it cannot. */
  readFile(url: string): Promise<Uint8Array>;
  /**
   * Starts to pass this input to every view, now and later. It is called, maybe many times, when an element first has a use
   * for the input.
   */
  listenFor?(input: RareInput): void;
}

export function frameworkPlatform(): FrameworkPlatform | undefined {
  return mediaPlatform() as FrameworkPlatform | undefined;
}

/** For work that cannot be done, or left undone, without a platform. */
export function requirePlatform(): FrameworkPlatform {
  const platform = frameworkPlatform();
  if (!platform) throw new Error("This needs a page, or Node with 'xamlet' imported.");
  return platform;
}
