import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder that lasts until the test ends. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'xamlet-test-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}
