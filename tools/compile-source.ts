// Compiles src/ to dist/.
//
// In the source, a member that only Xamlet uses is keyed by a symbol: `element[$treeParent]`. An engine reads a named member
// faster than a keyed one, and a bundler has to pass each symbol from chunk to chunk. So the package has a name that no
// application would choose in the place of each symbol, `_$treeParent`, the same in development and in production.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const STAGE = 'dist/.source';
const DECLARATION = /(?<=^export const (\$\w+)): unique symbol = Symbol\('\w+'\)/gm;

function tsc(...parameters: string[]): void {
  const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', ...parameters], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
}

/** Takes the paths of the TypeScript files, from `src/`. */
export function compileSource(paths: readonly string[]): void {
  rmSync('dist', { recursive: true, force: true });
  tsc('--emitDeclarationOnly');

  const texts = new Map(paths.map((path) => [path, readFileSync(`src/${path}`, 'utf8')]));
  const keys = new Set([...texts.values()].flatMap((text) => [...text.matchAll(DECLARATION)].map(([, key]) => key)));
  for (const [path, text] of texts) {
    const named = text
      .replaceAll(DECLARATION, (_, key) => ` = '_${key}'`)
      .replaceAll(/\[(\$\w+)\]/g, (whole, key) => (keys.has(key) ? `['_${key}']` : whole));
    mkdirSync(dirname(`${STAGE}/${path}`), { recursive: true });
    writeFileSync(`${STAGE}/${path}`, named);
  }
  const compilerOptions = { rootDir: '.', outDir: '..', declaration: false, noCheck: true };
  writeFileSync(
    `${STAGE}/tsconfig.json`,
    JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, files: paths, include: [] }),
  );
  tsc('--project', STAGE);
  rmSync(STAGE, { recursive: true });
}
