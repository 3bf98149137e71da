// A development server bundles the packages that a page imports. When it meets one late, such as on the first export of a
// PDF, it bundles them all again and reloads the page, and what was typed is lost. One that another package imports it does
// not bundle at all, and CommonJS then fails to load. So it is told of every package at the start.
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { XamlError } from '../../syntax/index.js';
import { compileView } from '../compiler/compile-view.js';
import { packageFile } from '../project/package-files.js';
import { isXaml, toPosix } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';

/** What the runtime needs at once. These are plain modules, and are served as they are, so that no page waits to start. */
const EAGER_LIBRARIES = ['alien-signals', 'bidi-js'];

/** What the runtime loads on first use. A test compares this with what it imports. */
export const LAZY_LIBRARIES = [
  '@xmldom/xmldom',
  'fflate',
  'fontkit',
  'pdfkit',
  'pdfkit/output',
  'prosemirror-commands',
  'prosemirror-history',
  'prosemirror-model',
  'prosemirror-schema-list',
  'prosemirror-state',
  'prosemirror-view',
  'xpath',
];

/** Whether a project's file is code or XAML, and so may import more. */
export const isModule = (path: string): boolean => /\.(xaml|[cm]?[jt]sx?)$/i.test(path);

/** How Vite gets from a project to this package. The command also serves projects that have not installed it. */
function ownNameFrom(root: string): string {
  const manifest = packageFile('../package.json');
  try {
    if (toPosix(createRequire(join(root, 'index.js')).resolve('xamlet/package.json')) === manifest) return 'xamlet';
  } catch {
    // It is not installed there.
  }
  const path = relative(join(root, 'node_modules'), dirname(manifest));
  return isAbsolute(path) ? 'xamlet' : toPosix(path);
}

function importsOf(project: XamlProject, path: string): string[] {
  try {
    const { imports } = compileView(project, path, true);
    return [project.folder.codeBehindOf(path) ?? [], imports.filter(isModule)].flat();
  } catch (error) {
    // The fault is reported when the page asks for the file.
    if (error instanceof XamlError) return [];
    throw error;
  }
}

/** Lets Vite's search for packages go on through XAML, to its code-behind and its view models. */
function throughXaml(projectOf: (file: string) => XamlProject): Rolldown.Plugin {
  return {
    name: 'xamlet:scan',
    resolveId(id, importer) {
      if (!isXaml(id) || !importer || toPosix(importer).includes('/node_modules/')) return undefined;
      return id.startsWith('.') || isXaml(importer) ? resolve(dirname(importer), id) : undefined;
    },
    load(id) {
      if (!isXaml(id)) return undefined;
      const project = projectOf(id);
      const { folder } = project;
      const files = folder.files.includes(folder.pathOf(id)) ? importsOf(project, folder.pathOf(id)) : [];
      return {
        code: files.map((path) => `import ${JSON.stringify(folder.fileAt(path))};`).join('\n'),
        moduleType: 'js',
      };
    },
  };
}

export function prebundling(projectOf: (file: string) => XamlProject): Plugin {
  return {
    name: 'xamlet:prebundling',
    config({ root = '.' }, { command, mode }) {
      // Prebundling would part Xamlet's modules from their fonts, and could give an application two copies of a class.
      const exclude = ['xamlet', ...EAGER_LIBRARIES];
      if (command !== 'serve' || mode === 'test') return { optimizeDeps: { exclude } };
      const own = ownNameFrom(resolve(root));
      const include = LAZY_LIBRARIES.map((name) => `${own} > ${name}`);
      return { optimizeDeps: { exclude, include, rolldownOptions: { plugins: [throughXaml(projectOf)] } } };
    },
  };
}
