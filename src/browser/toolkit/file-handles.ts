// Files and folders on the File System Access API.
import { checkFileName, contentBlob, type FileEntry, type Folder } from '../../mvvm/index.js';
import { subscription } from '../../reactive/index.js';

interface FileSystemObserver {
  observe(handle: FileSystemHandle): Promise<void>;
  disconnect(): void;
}

/** TypeScript's DOM types have no observer yet. */
const platform = globalThis as { FileSystemObserver?: new (changed: () => void) => FileSystemObserver };

const POLL_MILLISECONDS = 1000;

export function fileOfHandle(handle: FileSystemFileHandle): FileEntry {
  return {
    name: handle.name,
    read: () => handle.getFile(),
    write: async (content) => replaceContent(handle, contentBlob(content)),
  };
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
      return fileIn(handle, name);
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

/** A file of a folder, which need not be there yet. A write that fails does not leave an empty one. */
function fileIn(folder: FileSystemDirectoryHandle, name: string): FileEntry {
  return {
    name,
    read: async () => (await folder.getFileHandle(name)).getFile(),
    async write(content) {
      const blob = contentBlob(content);
      const existing = await folder.getFileHandle(name).catch((error: unknown) => {
        if ((error as Error).name !== 'NotFoundError') throw error;
      });
      const handle = existing ?? (await folder.getFileHandle(name, { create: true }));
      try {
        await replaceContent(handle, blob);
      } catch (error) {
        // The reason for which the write failed is the one to tell.
        if (!existing) await folder.removeEntry(name).catch(() => {});
        throw error;
      }
    },
  };
}

/** The browser keeps the old content until the stream closes. */
async function replaceContent(handle: FileSystemFileHandle, content: Blob): Promise<void> {
  await content.stream().pipeTo(await handle.createWritable());
}
