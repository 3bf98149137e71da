import { posix } from 'node:path';
import { namedMembers } from '../../framework/index.js';
import type { XamlType } from '../../markup/index.js';
import type { SourceText } from '../../syntax/index.js';
import type { XamlProject } from '../project/xaml-project.js';
import { planFile, viewName } from './compile-view.js';
import { relativeImport } from './module-printer.js';

/** The TypeScript that a XAML file stands for: its class, with a member for each named element. */
export function declareView(project: XamlProject, path: string, source: SourceText): string {
  const plan = planFile(project, path, true, source);
  const name = viewName(plan, path);
  const moduleOf = ({ plan: type }: XamlType): string =>
    JSON.stringify(
      type.kind === 'import'
        ? relativeImport(project.folder.fileAt(path), type.file).replace(/\.ts$/, '.js')
        : 'xamlet',
    );
  const exportOf = (type: XamlType): string =>
    type.plan.kind === 'import' ? type.plan.name : type.name === 'Placeholder' ? 'FrameworkElement' : type.name;

  const prototype = (plan.rootType.described?.prototype ?? {}) as object;
  const members = [...plan.names].flatMap(([element, type]) =>
    namedMembers(prototype, element).map((key) => `  readonly ${key}: import(${moduleOf(type)}).${exportOf(type)};\n`),
  );
  const codeBehind = project.folder.codeBehindOf(path);
  const complete = codeBehind
    ? `export { ${name} } from './${posix.basename(path)}.js';`
    : `export { View as ${name} };`;
  return `import { ${exportOf(plan.rootType)} as Root } from ${moduleOf(plan.rootType)};

declare class View extends Root {
${members.join('')}  /** Builds the content that the XAML declares. */
  protected initializeComponent(): void;
}
export default View;
${complete}
`;
}
