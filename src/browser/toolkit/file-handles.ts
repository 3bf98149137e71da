// Files and folders on the File System Access API.
import { checkFileName, type FileEntry, type Folder } from '../../mvvm/index.js';
import { subscription } from '../../reactive/index.js';

interface FileSystemObserver {
  observe(handle: FileSystemHandle): Promise<void>;
  disconnect(): void;
}

/** TypeScript's DOM types have no observer yet. */
const platform = globalThis as { FileSystemObserver?: new (changed: () => void) => FileSystemObserver };

const POLL_MILLISECONDS = 1000;

export function fileOfHandle(handle: FileSystemFileHandle): FileEntry {
  return fileAt(handle.name, async () => handle);
}

export function folderOfHandle(handle: FileSystemDirectoryHandle): Folder {
  return {
    name: handle.name,
    async files() {
      const files: FileEntry[] = [];
      for await (const entry of handle.values()) if (entry.kind === 'file') files.push(fileOfHandle(entry));
      return files;
    },
    file(name) {
      checkFileName(name);
      return fileAt(name, (create) => handle.getFileHandle(name, { create }));
    },
    watch(changed) {
      let isWatching = true;
      let timer: ReturnType<typeof setInterval> | undefined;
      const poll = (): void => {
        if (isWatching) timer = setInterval(changed, POLL_MILLISECONDS);
      };
      const observer = platform.FileSystemObserver && new platform.FileSystemObserver(() => changed());
      // What changes before the observer has started goes unseen, so its start counts as a change.
      if (observer) observer.observe(handle).then(() => (isWatching ? changed() : observer.disconnect()), poll);
      else poll();
      return subscription(() => {
        isWatching = false;
        observer?.disconnect();
        clearInterval(timer);
      });
    },
  };
}

function fileAt(name: string, find: (create: boolean) => Promise<FileSystemFileHandle>): FileEntry {
  return {
    name,
    read: async () => (await find(false)).getFile(),
    // The browser keeps the old content until the stream closes.
    write: async (content) =>
      new Blob([content as BlobPart]).stream().pipeTo(await (await find(true)).createWritable()),
  };
}
