import { dirname, posix, relative, resolve } from 'node:path';
import { UIElement } from '../../framework/index.js';
import { isSubclass } from '../../properties/index.js';
import { XamlError } from '../../syntax/index.js';
import { type CompiledView, compileView } from '../compiler/compile-view.js';
import {
  isApplicationFile,
  isDotNetProject,
  isXaml,
  nearest,
  projectRootOf,
  toPosix,
  URL_SYNTAX,
} from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { statsOf } from './given-path.js';
import { servablePath } from './page-server.js';
import { UsageError } from './usage-error.js';

const LISTED_APPLICATIONS = 5;
const MAIN_VIEWS = [/(^|\/)(MainWindow|Shell\w*|MainView)\.xaml$/i, /Window\.xaml$/i, /./];

/** What a command was pointed at. */
export interface Target {
  readonly project: XamlProject;
  readonly app: string | undefined;
  /** The view to show, when one file was named. */
  readonly start: string | undefined;
}

export function findTarget(given: string): Target {
  const stats = statsOf(given);
  if (stats.isDirectory()) return folderTarget(given);
  return isDotNetProject(given) ? folderTarget(dirname(given)) : fileTarget(given);
}

function fileTarget(given: string): Target {
  if (!isXaml(given)) throw new UsageError(`'${given}' is not a .xaml file. Name one, or a folder with an App.xaml.`);
  const root = projectRootOf(resolve(given));
  const project = new XamlProject(servablePath(root));
  const start = toPosix(relative(root, given));
  const app = project.folder.application;
  return { project, app, start: start === app ? undefined : start };
}

function folderTarget(given: string): Target {
  const project = new XamlProject(servablePath(given));
  const apps = project.folder.files.filter(isApplicationFile);
  const app = project.folder.application ?? nearest(apps, '');
  const library = { project, app: undefined, start: undefined };
  const isLibrary = !app && project.folder.files.some((path) => isDotNetProject(path) && !path.includes('/'));
  if (isLibrary && viewsOf(library).length > 0) return library;
  if (!app) throw new UsageError(`'${given}' has no App.xaml. Name the project's folder, or one .xaml file.`);
  if (apps.length > 1 && app.includes('/')) {
    const folders = apps.slice(0, LISTED_APPLICATIONS).map((each) => posix.dirname(each));
    const more = apps.length > folders.length ? ', …' : '';
    throw new UsageError(
      `'${given}' holds ${apps.length} applications. Name the folder of one: ${folders.join(', ')}${more}.`,
    );
  }
  return URL_SYNTAX.test(app) ? folderTarget(resolve(given, posix.dirname(app))) : { project, app, start: undefined };
}

export type Compiler = (path: string) => CompiledView | XamlError;

/** Compiles each file once, on demand, and keeps the result or the fault. */
export function compiler({ project }: Target): Compiler {
  const results = new Map<string, CompiledView | XamlError>();
  return (path) => {
    try {
      if (!results.has(path)) results.set(path, compileView(project, path, true));
    } catch (error) {
      if (!(error instanceof XamlError)) throw error;
      results.set(path, error);
    }
    return results.get(path)!;
  };
}

/** Throws if the one file that was named is no view. */
export function requireView({ start }: Target, compile: Compiler): void {
  const result = start && compile(start);
  const type = result && !(result instanceof XamlError) && result.plan.rootType;
  if (type && type.described && !isSubclass(type.described, UIElement))
    throw new UsageError(
      `${start} holds a ${type.name}, which is nothing to show. Name a view, or the project's folder.`,
    );
}

/** The files that can be shown, with the likeliest main window first. */
export function viewsOf(target: Target, compile = compiler(target)): string[] {
  if (target.start) return [target.start];
  const isView = (path: string): boolean => {
    const result = compile(path);
    return result instanceof XamlError || isSubclass(result.plan.rootType.described, UIElement);
  };
  const rank = (path: string): number => MAIN_VIEWS.findIndex((name) => name.test(path));
  return target.project.folder.files.filter((path) => isXaml(path) && isView(path)).sort((a, b) => rank(a) - rank(b));
}
