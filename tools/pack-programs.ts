// Only `xamlet import` needs tree-sitter, and only `xamlet snapshot` needs Playwright. As dependencies they would cost
// every user many times what these copies do, which are compressed, and hold only what those commands load.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';

/** Playwright's types, and the pages of its recorder, reports and trace viewer. */
const UNUSED_OF_PLAYWRIGHT = /^(types|lib\/vite)\//;

export function packCSharpParser(): void {
  const copy = (from: string, to: string): void => copyFileSync(`node_modules/${from}`, `dist/grammars/${to}`);
  mkdirSync('dist/grammars');
  copy('web-tree-sitter/web-tree-sitter.js', 'web-tree-sitter.js');
  copy('web-tree-sitter/web-tree-sitter.wasm', 'web-tree-sitter.wasm');
  copy('web-tree-sitter/LICENSE', 'web-tree-sitter-license.txt');
  copy('tree-sitter-c-sharp/LICENSE', 'c-sharp-license.txt');
  const grammar = readFileSync('node_modules/tree-sitter-c-sharp/tree-sitter-c_sharp.wasm');
  writeFileSync('dist/grammars/c-sharp.wasm.gz', gzipSync(grammar));
}

export function packPlaywright(): void {
  const root = 'node_modules/playwright-core';
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(root, join(parentPath, name)).replaceAll('\\', '/'))
    .filter((path) => !UNUSED_OF_PLAYWRIGHT.test(path));
  const files = Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(root, path))]));
  mkdirSync('dist/playwright');
  // A fixed date makes every build of a commit the same.
  writeFileSync('dist/playwright/playwright-core.zip', zipSync(files, { mtime: '2000-01-01T00:00' }));
  for (const name of ['LICENSE', 'NOTICE']) copyFileSync(join(root, name), `dist/playwright/${name}`);
}
