import { randomUUID } from 'node:crypto';
import { watch } from 'node:fs';
import { readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { checkFileName, type FileEntry, type Folder } from '../mvvm/index.js';
import { subscription } from '../reactive/index.js';

const UNFINISHED = '.xamlet-unfinished';

/** A folder on disk, for view models that run in Node. */
export function diskFolder(path: string): Folder {
  const folder = resolve(path);
  return {
    name: basename(folder),
    async files() {
      const entries = await readdir(folder, { withFileTypes: true });
      const areFiles = await Promise.all(
        entries.map(async (entry) => entry.isFile() || (entry.isSymbolicLink() && isFile(join(folder, entry.name)))),
      );
      return entries
        .filter(({ name }, index) => areFiles[index] && !name.endsWith(UNFINISHED))
        .map(({ name }) => diskFile(folder, name));
    },
    file(name) {
      checkFileName(name);
      return diskFile(folder, name);
    },
    watch(changed) {
      const watcher = watch(folder, () => changed()).on('error', () => changed());
      return subscription(() => watcher.close());
    },
  };
}

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isFile() ?? false;
}

function diskFile(folder: string, name: string): FileEntry {
  const path = join(folder, name);
  return {
    name,
    read: async () => new Blob([new Uint8Array(await readFile(path))]),
    // The content goes to another file first, so that a write that fails leaves the old content whole.
    async write(content) {
      const unfinished = join(folder, randomUUID() + UNFINISHED);
      const mode = (await stat(path).catch(() => undefined))?.mode;
      try {
        const bytes = content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content;
        await writeFile(unfinished, bytes, { mode });
        await rename(unfinished, path);
      } finally {
        await rm(unfinished, { force: true });
      }
    },
  };
}
