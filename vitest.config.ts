import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { xamlet } from 'xamlet/vite';

/** These drive browsers and commands, and leave nothing behind in their own process. So they share it, and load once. */
const OF_PROGRAMS = ['{browser,gallery,tooling}/*', 'orders/main-path', 'wpf/pictures'].map(
  (path) => `test/${path}.test.ts`,
);

// The tests run on the built package, as an application does. Only they and the examples go through Vite.
export default defineConfig({
  plugins: [xamlet()],
  test: {
    setupFiles: 'test/support/each-file.ts',
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: Math.max(2, availableParallelism() - 1),
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'programs', include: OF_PROGRAMS, isolate: false, globalSetup: 'test/support/gallery-server.ts' },
      },
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], exclude: OF_PROGRAMS } },
    ],
  },
});
