import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toPosix } from './project-folder.js';

export interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, string>>;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

/** The file of one of this package's modules, from its `dist` folder. */
export function packageFile(path: string): string {
  return toPosix(fileURLToPath(new URL(`../../${path}`, import.meta.url)));
}

/** This package's own package.json. */
export function ownManifest(): Manifest {
  return JSON.parse(readFileSync(packageFile('../package.json'), 'utf8'));
}
