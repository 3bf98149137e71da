import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { SourceText } from '../../syntax/index.js';
import { type ExportedType, exportedTypes } from '../project/module-exports.js';
import type { ProjectFolder } from '../project/project-folder.js';
import { viewName } from './compile-view.js';

const LOADS_CONTENT = /^[^/*\n]*\bthis\s*\.\s*initializeComponent\s*\(/m;

const importOfSelf = (path: string): string => `./${posix.basename(path)}`;

function findViewClass(path: string, code: string): ExportedType | undefined {
  return exportedTypes(`${path}.ts`, code).find(({ base }) => base?.from === importOfSelf(path));
}

/** The class by which the code-behind of the XAML file at `path` completes it. */
export function viewClassOf(folder: ProjectFolder, path: string): ExportedType {
  const code = readFileSync(folder.fileAt(`${path}.ts`), 'utf8');
  const type = findViewClass(path, code);
  if (type) return type;
  throw new SourceText(`${path}.ts`, code).error(
    0,
    'A code-behind must export a class that extends its view. Write: ' +
      `import View from '${importOfSelf(path)}'; export class ${viewName(undefined, path)} extends View {}`,
  );
}

/** The module that other files get for a XAML file with code-behind: the class that the code-behind completes. */
export function compileFacade(folder: ProjectFolder, path: string): string {
  const { name, exportName } = viewClassOf(folder, path);
  const codeBehind = JSON.stringify(`${importOfSelf(path)}.ts`);
  return `export { ${exportName} as ${name}, ${exportName} as default } from ${codeBehind};\n`;
}

/**
 * Has a code-behind load its content, unless it does so itself. The call goes in a last field, so that bindings and
 * handlers find the other fields ready and the constructor finds the elements, as in C#. No line moves.
 */
export function completeCodeBehind(path: string, code: string): string | undefined {
  const type = LOADS_CONTENT.test(code) ? undefined : findViewClass(path, code);
  return type && `${code.slice(0, type.end - 1)};#xamlContent = this.initializeComponent();${code.slice(type.end - 1)}`;
}
