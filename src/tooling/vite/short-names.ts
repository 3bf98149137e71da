import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { packageFile } from '../project/package-files.js';
import { OWN_FILES } from './own-package.js';

const INTERNAL_NAME = /_\$\w+/g;
const CLASS_DECLARATION = /^(export )?class (\w+)/gm;

/** The same for every build, so that a chunk's hash depends on its content alone. */
function shortNameTable(): Map<string, string> {
  const layers = readdirSync(packageFile(''), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const names = layers.flatMap(({ name }) => {
    const isListed = readdirSync(packageFile(name)).includes('internals.js');
    return isListed ? (readFileSync(packageFile(`${name}/internals.js`), 'utf8').match(INTERNAL_NAME) ?? []) : [];
  });
  return new Map(names.toSorted().map((name, index) => [name, `_$${index.toString(36)}`]));
}

/**
 * Shortens what a minifier has to leave alone: the names of Xamlet's internal members, and the references to its classes.
 * A class keeps its name for messages, and a minifier shortens its variable only if the two are declared apart.
 */
export function shortNames(): Plugin {
  let table: Map<string, string> | undefined;
  return {
    name: 'xamlet:short-names',
    apply: ({ build }, { command }) => command === 'build' && build?.minify !== false && !build?.ssr,
    transform: {
      filter: { id: OWN_FILES, code: /_\$|class / },
      handler: (code) => ({
        code: code
          .replaceAll(INTERNAL_NAME, (name) => (table ??= shortNameTable()).get(name) ?? name)
          .replaceAll(CLASS_DECLARATION, '$1const $2 = class $2'),
        map: null,
      }),
    },
  };
}
