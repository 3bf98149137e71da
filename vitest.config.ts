import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { xamlet } from 'xamlet/vite';

/** These replace the clock or the application, watch the heap, count steps, or expect a warning that is given once. */
const ALONE = [
  'animation/storyboards',
  'behaviors/{actions,dialogs,lifetime,triggers}',
  'binding/{member-types,modes}',
  'controls/popups',
  'documents/print-command',
  'drawing/visuals',
  'format/{exact-values,format}',
  'framework/{errors,runaway,styling}',
  'lists/growth',
  'gallery/refusals',
  'mvvm/{edit-session,http-store,two-desks,messenger,models}',
].map((path) => `test/${path}.test.ts`);

// The tests run on the built package, as an application does. Only they and the examples go through Vite.
export default defineConfig({
  plugins: [xamlet()],
  test: {
    setupFiles: 'test/support/each-file.ts',

    maxWorkers: Math.max(2, availableParallelism() - 1),
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        // Loading the package takes longer than most files' tests, so the rest share processes.
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: ALONE,
          isolate: false,
          globalSetup: 'test/support/gallery-server.ts',
        },
      },
      { extends: true, test: { name: 'alone', include: ALONE } },
    ],
  },
});
