import {
  FileDialogs,
  type FileEntry,
  type Folder,
  type OpenFileOptions,
  parseFilter,
  type SaveFileOptions,
  suggestedName,
} from '../../mvvm/index.js';
import { fileOfHandle, folderOfHandle } from './file-handles.js';
import { transferredFile, upload, uploadedFolder } from './file-transfers.js';

/** TypeScript's DOM types have no pickers, since only some browsers do. */
const pickers = globalThis as {
  showOpenFilePicker?(options: object): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
};

/** The File System Access API's pickers where the browser has them, and else upload and download. */
export class FilePickers extends FileDialogs {
  override async openFile({ filter }: OpenFileOptions = {}): Promise<FileEntry | undefined> {
    return (await open(filter, false))?.[0];
  }

  override async openFiles({ filter }: OpenFileOptions = {}): Promise<FileEntry[]> {
    return (await open(filter, true)) ?? [];
  }

  override async saveFile(options: SaveFileOptions = {}): Promise<FileEntry | undefined> {
    const name = suggestedName(options);
    const settings = { ...pickerTypes(options.filter), suggestedName: name };
    const picked = pickers.showSaveFilePicker?.(settings).then(fileOfHandle, (error: unknown) => {
      // A click allows a dialog for some seconds only, and the content may have taken longer to make.
      if ((error as Error).name === 'SecurityError' && !navigator.userActivation.isActive) return transferredFile(name);
      throw error;
    });
    return orElse(picked, async () => transferredFile(name));
  }

  override async openFolder(): Promise<Folder | undefined> {
    return orElse(pickers.showDirectoryPicker?.().then(folderOfHandle), async () => {
      const files = await upload({ webkitdirectory: true });
      return files.length > 0 ? uploadedFolder(files) : undefined;
    });
  }
}

function open(filter: string | undefined, multiple: boolean): Promise<FileEntry[] | undefined> {
  const { types, excludeAcceptAllOption } = pickerTypes(filter);
  const picked = pickers.showOpenFilePicker?.({ types, excludeAcceptAllOption, multiple });
  return orElse(
    picked?.then((handles) => handles.map(fileOfHandle)),
    async () => {
      const accept = excludeAcceptAllOption ? types.flatMap((type) => Object.values(type.accept)).join() : '';
      return (await upload({ accept, multiple })).map((file) => transferredFile(file.name, file));
    },
  );
}

/** What a picker gives, or undefined if it is cancelled. A frame from another site has pickers that it may not use. */
async function orElse<T>(
  picked: Promise<T> | undefined,
  fallBack: () => Promise<T | undefined>,
): Promise<T | undefined> {
  try {
    return await (picked ?? fallBack());
  } catch (error) {
    const { name } = error as Error;
    if (picked && name === 'SecurityError' && window !== top) return fallBack();
    if (name === 'AbortError') return undefined;
    throw error;
  }
}

/** A picker knows only extensions, and has its own choice for all files. */
function pickerTypes(filter: string | undefined): {
  types: { description: string; accept: Record<string, readonly string[]> }[];
  excludeAcceptAllOption: boolean;
} {
  const all = parseFilter(filter);
  const types = all
    .filter(({ extensions }) => extensions.length > 0)
    // A real media type would bring in every extension that the system knows for it.
    .map(({ description, extensions }) => ({ description, accept: { 'application/x-xamlet': extensions } }));
  return { types, excludeAcceptAllOption: all.length > 0 && types.length === all.length };
}
