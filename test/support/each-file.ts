// A worker may run many files and load the other modules once, but it runs this one for each file.
import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanups } from './cleanups.js';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

afterAll(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});
