import { posix } from 'node:path';
import { Application } from '../../controls/index.js';
import { LogicalElement, ResourceDictionary } from '../../framework/index.js';
import { type Plan, planView, type ViewPlan } from '../../markup/index.js';
import { isSubclass } from '../../properties/index.js';
import type { XamlError } from '../../syntax/index.js';
import type { XamlProject } from '../project/xaml-project.js';
import { ModulePrinter, relativeImport } from './module-printer.js';
import { namedMembers } from './named-members.js';
import { pageLoaders } from './page-registry.js';
import { fetchingViews, reusingObjects } from './plan-variants.js';

/** What a development server gives a page, and the views in it. */
export const DEVELOPMENT_MODULE = '/@xamlet/development.js';

/** A `live` file can be reloaded in place. A `split` one fetches the views of its DataTemplates when they are shown. */
export type Variant = 'plain' | 'live' | 'split';

const PICTURE = /\.(png|jpe?g|gif|bmp|ico|webp|svg)$/i;
const GENERIC_THEME = /(^|\/)themes\/generic\.xaml$/i;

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
  options: { readonly isPreview: boolean; readonly isCheck?: boolean },
  source = project.folder.read(path),
): ViewPlan {
  return planView(source, {
    project: project.seenFrom(path),
    ...options,
    hasCodeBehind: !!project.folder.codeBehindOf(path),
  });
}

/** The name of a file's class: its x:Class, or else the file's name. */
export function viewName(className: string | undefined, path: string): string {
  const name = (className ?? posix.basename(path).replace(/\..*/, '')).replaceAll(/[^\p{L}\p{N}_]/gu, '_');
  return /^\p{Lu}/u.test(name) || (className && /^[\p{L}_]/u.test(name)) ? name : `View_${name}`;
}

/** Compiles a XAML file to the module of its class, which its code-behind extends if it has one. */
export function compileView(
  project: XamlProject,
  path: string,
  isPreview: boolean,
  variant: Variant = 'plain',
): CompiledView {
  const { folder } = project;
  const [reserved] = /[#?]/.exec(path) ?? [];
  if (reserved) throw folder.read(path).error(0, `No import can name a path with '${reserved}' in it. Rename it.`);
  const plan = planFile(project, path, { isPreview });
  const printer = new ModulePrinter(folder.fileAt(path));
  const name = viewName(plan.className, path);
  const { described } = plan.rootType;
  const base = printer.print(plan.rootType.plan);
  const content: Plan = { kind: 'list', items: plan.steps };
  if (variant === 'live') printer.printCall = reusingObjects(content);
  if (variant === 'split') {
    const specifierOf = (file: string): string => relativeImport(folder.fileAt(path), file);
    printer.printCall = fetchingViews(content, specifierOf, () => printer.stock('viewOnDemand'));
  }
  const steps = printer.print(content, '');
  const before: string[] = [];
  const after: string[] = [];
  const isApplication = isSubclass(described, Application);
  const usesOwnTypes = [...printer.files].some((file) => !PICTURE.test(file));
  if (isApplication) before.push(...registerPictures(project, path, printer));
  if (isApplication || (usesOwnTypes && !isSubclass(described, ResourceDictionary))) {
    for (const theme of folder.files.filter((each) => GENERIC_THEME.test(each))) {
      before.push(`${printer.stock('useGenericTheme')}(${printer.print(project.viewAt(theme))});`);
    }
  }
  const pages = pageLoaders(folder, path);
  if (pages) before.push(`${printer.stock('registerPages')}(${pages});`);
  if (plan.missing.length > 0)
    before.push(`${printer.stock('reportMissing')}(${JSON.stringify(plan.missing.map(({ message }) => message))});`);
  if (plan.names.size > 0 && (!described || isSubclass(described, LogicalElement))) {
    const members = [...plan.names.keys()].flatMap((each) => namedMembers(described, each));
    const names = Object.fromEntries(members.map(({ key, element }) => [key, element]));
    const displaced = members.flatMap(({ key, displaces }) => (displaces ? [key] : []));
    const parameters = [names, ...(displaced.length > 0 ? [displaced] : [])].map((each) => JSON.stringify(each));
    after.push(`${printer.stock('defineNames')}(${name}, ${parameters.join(', ')});`);
  }

  // A code-behind loads the content itself, once its own fields are there.
  const loadsItself = !folder.codeBehindOf(path);
  // Without a class of its own, a root is of the type that its tag names, and takes that type's implicit style.
  if (loadsItself && !plan.className) after.push(`${name}.prototype.constructor = ${base};`);
  const load = `${printer.stock('loadInto')}(this, ${JSON.stringify(path)}, ${isPreview}, ${printer.print(plan.at)}, $steps());`;
  const lazy = printer.stock('lazy');
  let loading = [...before, load].join('\n    ');
  if (variant === 'live') {
    const shape = `${plan.className} ${plan.rootType.name} ${loadsItself}`;
    const version = JSON.stringify({ file: folder.fileAt(path), path, shape, text: folder.read(path).text });
    after.unshift(
      `import { liveFile as $liveFile, reusable as $reusable } from '${DEVELOPMENT_MODULE}';`,
      `function $load() {\n    ${loading}\n}`,
      `const $file = $liveFile({ ...${version}, url: import.meta.url, type: ${name}, loadContent: (root) => $load.call(root) });`,
      `${name} = $file.type;`,
    );
    loading = '$file.load(this);';
  }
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
    ${loading}
  }
}
${after.join('\n')}
export default ${name};
`;
  return { code, plan, imports: [...printer.files].map((file) => folder.pathOf(file)), missing: plan.missing };
}

/** A binding may name any picture, so an application is told where all those in its folder are. */
function registerPictures(project: XamlProject, path: string, printer: ModulePrinter): string[] {
  const folder = path.replace(/[^/]*$/, '');
  const pictures = project.folder.files.filter((each) => PICTURE.test(each) && each.startsWith(folder));
  if (pictures.length === 0) return [];
  const fields = Object.fromEntries(pictures.map((each) => [each.slice(folder.length), project.assetAt(each)]));
  return [`${printer.stock('registerProjectFiles')}(${printer.print({ kind: 'record', fields })});`];
}
