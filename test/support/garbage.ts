import { setImmediate } from 'node:timers/promises';

/** Whether a full collection frees what a WeakRef refers to. Its target stays alive until the present task ends. */
export async function isFreed(reference) {
  for (let round = 0; round < 5; round++) {
    await setImmediate();
    globalThis.gc();
    if (!reference.deref()) return true;
  }
  return false;
}
