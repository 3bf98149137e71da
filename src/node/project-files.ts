import { resolveObjectURL } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { download } from '../framework/index.js';

/** Reads a file from disk, or else from the web. A project's paths start at `folder`. */
export function readAnyFile(folder: string, url: string): Promise<Uint8Array> {
  if (/^(https?|data|blob):/i.test(url)) return download(url);
  return url.startsWith('file:') ? readFile(new URL(url)) : readProjectFile(folder, url);
}

/** Reads a picture from disk or from memory, and never from the web. */
export async function readPicture(folder: string, url: string): Promise<Uint8Array> {
  if (url.startsWith('blob:')) return new Uint8Array(await resolveObjectURL(url)!.arrayBuffer());
  const inline = /^data:[^,]*;base64,(.*)/.exec(url)?.[1];
  return inline === undefined ? readProjectFile(folder, url) : Buffer.from(inline, 'base64');
}

function readProjectFile(folder: string, url: string): Promise<Uint8Array> {
  // Vite gives a file's address from its root, which under a test runner is the working folder.
  const path = url.replace(/^\/@fs\//, '/').replace(/\?.*/, '');
  return readFile(resolve(folder, path)).catch(() => readFile(resolve(folder, `./${path}`)));
}
