import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let scratch: string | undefined;

/** A folder for what must not be written into a project. It lasts as long as the process. */
export function scratchFolder(): string {
  if (!scratch) {
    const folder = (scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'xamlet-'))));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  }
  return scratch;
}

export const isInScratchFolder = (path: string): boolean => !!scratch && path.startsWith(scratch);
