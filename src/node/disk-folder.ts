import { randomUUID } from 'node:crypto';
import { watch } from 'node:fs';
import { access, chmod, constants, readdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { checkFileName, contentBlob, type FileEntry, type Folder } from '../mvvm/index.js';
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
    write: async (content) => replaceFile(path, new Uint8Array(await contentBlob(content).arrayBuffer())),
  };
}

/** The bytes go to another file first, so that a write that fails leaves the old content whole. */
async function replaceFile(given: string, bytes: Uint8Array): Promise<void> {
  // A rename would replace a link itself, and pays no heed to a file being read-only.
  const path = await realpath(given).catch(() => given);
  const mode = (await stat(path).catch(() => undefined))?.mode;
  if (mode !== undefined) await access(path, constants.W_OK);
  const unfinished = join(dirname(path), randomUUID() + UNFINISHED);
  try {
    await writeFile(unfinished, bytes, { mode, flush: true });
    if (mode !== undefined) await chmod(unfinished, mode);
    await rename(unfinished, path);
  } finally {
    await rm(unfinished, { force: true });
  }
}
