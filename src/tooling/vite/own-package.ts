import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { packageFile } from '../project/package-files.js';
import { toPosix } from '../project/project-folder.js';

const OWN_NAME = /^xamlet(\/|$)/;
const DIST = packageFile('');
export const OWN_FILES = new RegExp(DIST.replaceAll(/[^\w/]/g, '\\$&'));

const fileOf = (specifier: string): string => toPosix(fileURLToPath(import.meta.resolve(specifier)));

/** Makes this very package the project's `xamlet`, so that the command needs nothing installed. */
export function ownPackage(): Plugin {
  return { name: 'xamlet:package', enforce: 'pre', resolveId: { filter: { id: OWN_NAME }, handler: fileOf } };
}

/** Gives a page in development the runtime as a few modules, in place of several hundred. */
export function bundledRuntime(): Plugin {
  return {
    name: 'xamlet:bundled',
    enforce: 'pre',
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
    applyToEnvironment: ({ name }) => name === 'client',
    resolveId(id) {
      const file = OWN_NAME.test(id) ? fileOf(id) : id;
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
