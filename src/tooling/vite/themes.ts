import { existsSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { XamlProject } from '../project/xaml-project.js';

const BOTH_THEMES = /\/dist\/controls\/.*\.theme\.js$/;

/** A default style comes in both themes. A production build leaves Fluent out unless the project asks for a ThemeMode. */
export function themes(projectOf: () => XamlProject): Plugin {
  let isWanted = false;
  return {
    name: 'xamlet:themes',
    apply: 'build',
    enforce: 'pre',
    buildStart() {
      const { folder } = projectOf();
      const sources = folder.files.filter((path) => /\.(xaml|[cm]?[jt]sx?)$/i.test(path));
      isWanted = sources.some((path) => /ThemeMode|XamlReader/i.test(folder.read(path).text));
    },
    load: {
      filter: { id: BOTH_THEMES },
      handler(id) {
        const standard = id.replace(/theme\.js$/, 'standard.js');
        return isWanted || !existsSync(standard) ? undefined : `export { default } from ${JSON.stringify(standard)};`;
      },
    },
  };
}
