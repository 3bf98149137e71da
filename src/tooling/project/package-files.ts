import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toPosix } from './project-folder.js';

interface EntryFiles {
  readonly types: string;
  /** The module for a bundler. Node has another. */
  readonly default: string;
}

export interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, string | EntryFiles>>;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

const DIST = new URL('../..', import.meta.url);

/** The file of one of this package's modules, from its `dist` folder. */
export function packageFile(path: string): string {
  return toPosix(fileURLToPath(new URL(path, DIST)));
}

/** This package's own package.json. */
export function ownManifest(): Manifest {
  return JSON.parse(readFileSync(packageFile('../package.json'), 'utf8'));
}

/** A file of each of the package's entry points, by the name that imports it. */
export function entryFiles(kind: keyof EntryFiles): Map<string, string> {
  return new Map(
    Object.entries(ownManifest().exports).flatMap(([name, files]) =>
      typeof files === 'string' ? [] : [[`xamlet${name.slice(1)}`, packageFile(`../${files[kind]}`)]],
    ),
  );
}
