import { defineConfig } from 'vitest/config';
import { xamlet } from 'xamlet/vite';

// The tests run on the built package, as an application does. Only they and the examples go through Vite.
export default defineConfig({
  plugins: [xamlet()],
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/gallery-server.ts',
    server: { deps: { external: [/\/dist\//] } },
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
