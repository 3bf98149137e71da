// Fails if the declarations in dist/ would break a program that was written against the last release.
// At a release, renew what they are compared with: cp api/*.txt api/released/
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findBreaks } from './find-breaks.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const moduleOf = (name: string): string => (name === 'xamlet' ? name : `xamlet/${name}`);
const listings = readdirSync('api/released').map((file) => ({
  module: file === 'unexported.txt' ? undefined : moduleOf(basename(file, '.txt')),
  text: readFileSync(`api/released/${file}`, 'utf8'),
}));

/** What the listing names of other packages. */
const IMPORTS = `import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Plugin } from 'vite';`;

const breaks = findBreaks(listings, IMPORTS);
for (const { subject, complaint, cause } of breaks) console.error(`${subject} ${complaint}.\n  ${cause}`);
if (breaks.length > 0) {
  console.error('\nA program that was written against api/released would no longer compile. The API may only grow.');
  process.exitCode = 1;
}
