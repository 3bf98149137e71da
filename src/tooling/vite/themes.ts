// A default style with a Fluent twin is three modules: `name.standard.js`, `name.fluent.js`, and `name.theme.js`, which
// imports both. Unless the project's XAML needs Fluent from the start, a production build replaces the last by a module
// that fetches the twin when a ThemeMode is set.
import { existsSync, readdirSync } from 'node:fs';
import type { Plugin } from 'vite';
import { filesNeedingFluent } from '../compiler/fluent-use.js';
import { packageFile } from '../project/package-files.js';
import { toPosix } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';
import { OWN_FILES } from './own-package.js';

const quoted = (path: string): string => JSON.stringify(packageFile(path));
const ACTIVE_THEME = quoted('controls/themes/active-theme.js');

const PROVIDE_PALETTE = `
import { fluentOnDemand as $fluentOnDemand, fluentTheme as $fluentTheme } from 'xamlet/compiled';
$fluentOnDemand.provide($fluentTheme);`;

function onDemandModule(stem: string): string {
  return `import { byThemeOnDemand } from ${ACTIVE_THEME};
import standard from ${JSON.stringify(`${stem}.standard.js`)};
export default byThemeOnDemand(standard, () => import(${JSON.stringify(`${stem}.fluent.js`)}));`;
}

/** XAML that is read at run time can use any control in any theme, and cannot wait. */
function provideEveryStyle(): string {
  const stems = readdirSync(packageFile(''), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.fluent.js'))
    .map((path) => toPosix(path).replace('.fluent.js', ''));
  const calls = stems.map(
    (stem, i) => `
import $standard${i} from ${quoted(`${stem}.standard.js`)};
import $fluent${i} from ${quoted(`${stem}.fluent.js`)};
$provideFluentStyle($standard${i}, $fluent${i});`,
  );
  return `\nimport { provideFluentStyle as $provideFluentStyle } from ${ACTIVE_THEME};${calls.join('')}`;
}

export function themes(projectOf: () => XamlProject): Plugin {
  let needing = new Set<string>();
  return {
    name: 'xamlet:themes',
    apply: 'build',
    enforce: 'pre',
    buildStart() {
      const project = projectOf();
      needing = new Set(filesNeedingFluent(project).map((path) => project.folder.fileAt(path)));
    },
    load: {
      filter: { id: /\.theme\.js$/ },
      handler(id) {
        const stem = id.replace(/\.theme\.js$/, '');
        const hasTwin = OWN_FILES.test(id) && existsSync(`${stem}.fluent.js`);
        return hasTwin && needing.size === 0 ? onDemandModule(stem) : undefined;
      },
    },
    transform: {
      filter: { id: /\.xaml(\?base)?$|\/xaml-reader\.js$/i },
      handler(code, id) {
        if (needing.has(id.replace(/\?.*/, ''))) return { code: code + PROVIDE_PALETTE, map: null };
        const isReader = id === packageFile('markup/xaml-reader.js');
        return isReader && needing.size === 0 ? { code: code + provideEveryStyle(), map: null } : undefined;
      },
    },
  };
}
