// Checks the TypeScript and XAML samples of README.md and docs/ as `xamlet check` would. See README.md beside this.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkProject, XamlProject } from '#layers/tooling';
import { type Sample, samplesOf } from './samples.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

/** It is inside the package, so that samples find the package and its dependencies by name. */
const PROJECT = resolve('.samples');
const MODULES = { xamlet: 'xamlet', mvvm: 'xamlet/mvvm', documents: 'xamlet/documents', testing: 'xamlet/testing' };

const exports = new Map(['test', 'expect'].map((name) => [name, 'vitest']));
for (const [listing, module] of Object.entries(MODULES)) {
  const declarations = /^(?:abstract class|class|interface|type|const|function|\/\/ Exported as) (\w+)/gm;
  for (const [, name] of readFileSync(`api/${listing}.txt`, 'utf8').matchAll(declarations)) exports.set(name!, module);
}

const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
const samples = new Map<string, Sample & { readonly page: string }>();
rmSync(PROJECT, { recursive: true, force: true });
for (const page of pages) {
  const folder = basename(page, '.md');
  const fixtures = `test/fixtures/samples/${folder}`;
  if (existsSync(fixtures)) cpSync(fixtures, `${PROJECT}/${folder}`, { recursive: true });
  for (const sample of samplesOf(readFileSync(page, 'utf8').replaceAll('\r\n', '\n'), exports)) {
    const path = `${folder}/${sample.file}`;
    mkdirSync(dirname(`${PROJECT}/${path}`), { recursive: true });
    writeFileSync(`${PROJECT}/${path}`, sample.text);
    samples.set(path, { ...sample, page });
  }
}
const settings = { extends: '../examples/tsconfig.json', include: ['**/*'], contentMappers: [] };
writeFileSync(`${PROJECT}/tsconfig.json`, JSON.stringify(settings));

const faults = checkProject(new XamlProject(PROJECT), () => true).flatMap(({ file, line, message, need }) => {
  const sample = samples.get(file);
  if (!sample) return `test/fixtures/samples/${file}:${line} ${message}`;
  if (sample.isFragment && need && need.kind !== 'feature') return [];
  return `${sample.page}:${sample.line + Math.max(0, line - 1 - sample.offset)} ${message}`;
});
rmSync(PROJECT, { recursive: true });

console.log([...faults, `Checked ${samples.size} samples. Faults: ${faults.length}.`].join('\n'));
process.exitCode = faults.length > 0 ? 1 : 0;
