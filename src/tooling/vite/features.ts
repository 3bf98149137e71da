import type { Plugin } from 'vite';
import * as browser from '../../browser/index.js';
import { Feature } from '../../framework/index.js';
import { stockExports } from '../../markup/index.js';
import { packageFile } from '../project/package-files.js';

const OWN_MODULES = packageFile('');

/** XAML that is read at run time can use anything, so XamlReader counts as a word of every feature. */
const FEATURES = [...stockExports, ...Object.entries(browser)].flatMap(([name, exported]) =>
  exported instanceof Feature ? [{ name, words: new RegExp([...exported.words, 'XamlReader'].join('|'), 'i') }] : [],
);

/** Keeps in a production build the features that the application mentions, and no others. */
export function features(): Plugin {
  return {
    name: 'xamlet:features',
    apply: 'build',
    enforce: 'post',
    transform: {
      filter: { id: /\.(xaml(\?base)?|[cm]?[jt]sx?)$/i },
      handler(code, id) {
        const isLibrary = id.includes('/node_modules/') && !/["']xamlet["'/]/.test(code);
        if (isLibrary || id.startsWith(OWN_MODULES) || id.startsWith('\0')) return undefined;
        const calls = FEATURES.filter(({ words }) => words.test(code)).map(
          ({ name }) => `\nimport { ${name} as $keep_${name} } from 'xamlet/compiled';\n$keep_${name}.keep();`,
        );
        return calls.length > 0 ? { code: code + calls.join(''), map: null } : undefined;
      },
    },
  };
}
