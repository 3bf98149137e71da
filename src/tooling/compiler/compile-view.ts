import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Application } from '../../controls/index.js';
import { LogicalElement, ResourceDictionary } from '../../framework/index.js';
import { type Plan, planView, type ViewPlan } from '../../markup/index.js';
import { isSubclass } from '../../properties/index.js';
import { SourceText, type XamlError } from '../../syntax/index.js';
import { exportedTypes } from '../project/module-exports.js';
import type { XamlProject } from '../project/xaml-project.js';
import { ModulePrinter } from './module-printer.js';

const PICTURE = /\.(png|jpe?g|gif|bmp|ico|webp|svg)$/i;

export interface CompiledView {
  readonly code: string;
  readonly plan: ViewPlan;
  /** The project's files that it imports. */
  readonly imports: readonly string[];
  readonly missing: readonly XamlError[];
}

export function planFile(
  project: XamlProject,
  path: string,
  isPreview: boolean,
  source = project.folder.read(path),
): ViewPlan {
  return planView(source, {
    project: project.seenFrom(path),
    isPreview,
    hasCodeBehind: !!project.folder.codeBehindOf(path),
  });
}

/** The name of a file's class: its x:Class, or else the file's name. */
export function viewName({ className }: Pick<ViewPlan, 'className'>, path: string): string {
  const name = (className ?? posix.basename(path).replace(/\..*/, '')).replaceAll(/[^\p{L}\p{N}_]/gu, '_');
  return /^\p{Lu}/u.test(name) || (className && /^[\p{L}_]/u.test(name)) ? name : `View_${name}`;
}

/** Compiles a XAML file to the module of its class, which its code-behind extends if it has one. */
export function compileView(project: XamlProject, path: string, isPreview: boolean): CompiledView {
  const { folder } = project;
  const plan = planFile(project, path, isPreview);
  const printer = new ModulePrinter(folder.fileAt(path));
  const name = viewName(plan, path);
  const { described } = plan.rootType;
  const base = printer.print(plan.rootType.plan);
  const steps = printer.print({ kind: 'list', items: plan.steps }, '');
  const importOf = (found: string, isAsset = false): Plan => ({
    kind: 'import',
    file: folder.fileAt(found),
    name: 'default',
    isAsset,
  });

  const before: string[] = [];
  const after: string[] = [];
  const isApplication = isSubclass(described, Application);
  if (isApplication) {
    // A binding may name any picture, so the application is told where they all are.
    const pictures = folder.files.filter((each) => PICTURE.test(each) && each.startsWith(path.replace(/[^/]*$/, '')));
    const fields = Object.fromEntries(
      pictures.map((each) => [posix.relative(posix.dirname(path), each), importOf(each, true)]),
    );
    if (pictures.length > 0)
      before.push(`${printer.stock('registerProjectFiles')}(${printer.print({ kind: 'record', fields })});`);
  }
  if (isApplication || (printer.files.size > 0 && !isSubclass(described, ResourceDictionary))) {
    for (const theme of folder.files.filter((each) => /(^|\/)themes\/generic\.xaml$/i.test(each))) {
      before.push(`${printer.stock('useGenericTheme')}(${printer.print(importOf(theme))});`);
    }
  }
  if (plan.missing.length > 0)
    before.push(`${printer.stock('reportMissing')}(${JSON.stringify(plan.missing.map(({ message }) => message))});`);
  if (plan.names.size > 0 && (!described || isSubclass(described, LogicalElement))) {
    after.push(`${printer.stock('defineNames')}(${name}, ${JSON.stringify([...plan.names.keys()])});`);
  }

  const codeBehind = folder.codeBehindOf(path);
  const loadsItself =
    !codeBehind || !/\.\s*initializeComponent\s*\(/.test(readFileSync(folder.fileAt(codeBehind), 'utf8'));
  const load = `${printer.stock('loadInto')}(this, ${JSON.stringify(path)}, ${isPreview}, ${printer.print(plan.at)}, $steps());`;
  const lazy = printer.stock('lazy');
  const code = `${printer.imports}
const $steps = ${lazy}(() => ${steps});

export class ${name} extends ${base} {
  #isLoaded = false;

  constructor(...parameters) {
    super(...parameters);${loadsItself ? '\n    this.initializeComponent();' : ''}
  }

  initializeComponent() {
    if (this.#isLoaded) return;
    this.#isLoaded = true;
    ${[...before, load].join('\n    ')}
  }
}
${after.join('\n')}
export default ${name};
`;
  return { code, plan, imports: [...printer.files].map((file) => folder.pathOf(file)), missing: plan.missing };
}

/** The module that other files get for a XAML file with code-behind: the class that the code-behind completes. */
export function compileFacade(project: XamlProject, path: string, codeBehind: string): string {
  const file = project.folder.fileAt(codeBehind);
  const text = readFileSync(file, 'utf8');
  const self = `./${posix.basename(path)}`;
  const type = exportedTypes(file, text).find(({ base }) => base?.from === self);
  if (!type) {
    const advice = `Write: import View from '${self}'; export class ${viewName({ className: undefined }, path)} extends View {}`;
    throw new SourceText(codeBehind, text).error(
      0,
      `A code-behind must export a class that extends its view. ${advice}`,
    );
  }
  return `export { ${type.exportName} as ${type.name}, ${type.exportName} as default } from ${JSON.stringify(`${self}.ts`)};\n`;
}
