import { existsSync, readFileSync } from 'node:fs';

import type { Plugin } from 'vite';
import { entryFiles, packageFile } from '../project/package-files.js';

const OWN_NAME = /^xamlet(\/|$)/;
const DIST = packageFile('');
export const OWN_FILES = new RegExp(DIST.replaceAll(/[^\w/]/g, '\\$&'));

const ENTRIES = entryFiles('default');

/** Makes this very package the project's `xamlet`, so that the command needs nothing installed. */
export function ownPackage(): Plugin {
  return {
    name: 'xamlet:package',
    enforce: 'pre',
    resolveId: { filter: { id: OWN_NAME }, handler: (id) => ENTRIES.get(id) },
  };
}

/** Gives a page in development the runtime as a few modules, in place of several hundred. */
export function bundledRuntime(): Plugin {
  return {
    name: 'xamlet:bundled',
    enforce: 'pre',
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
    applyToEnvironment: ({ name }) => name === 'client',
    resolveId(id) {
      const file = ENTRIES.get(id) ?? id;
      const twin = file.startsWith(DIST) && `${DIST}bundled/${file.slice(DIST.length).replaceAll('/', '.')}`;
      return twin && existsSync(twin) ? twin : undefined;
    },
    load(id) {
      if (!id.startsWith(`${DIST}bundled/`) || id.includes('..')) return undefined;
      // Without a map, Vite would make one and send it along, at several times the size of the code.
      return { code: readFileSync(id.replace(/\?.*/, ''), 'utf8'), map: { mappings: '' } };
    },
  };
}
