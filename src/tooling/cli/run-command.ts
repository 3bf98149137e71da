import { statSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { UIElement } from '../../framework/index.js';
import { isSubclass } from '../../properties/index.js';
import { XamlError } from '../../syntax/index.js';
import { type CompiledView, compileView } from '../compiler/compile-view.js';
import { nearest, projectRootOf } from '../project/project-folder.js';
import { XamlProject } from '../project/xaml-project.js';
import { packageFile, servePage } from './page-server.js';
import { UsageError } from './usage-error.js';

const DEFAULT_PORT = 5180;
const APPLICATION = /(^|\/)(app|application)\.xaml$/i;

export interface RunOptions {
  readonly port: number | undefined;
  readonly open: boolean;
}

/** What `xamlet run` was pointed at. */
interface Target {
  readonly project: XamlProject;
  readonly app: string | undefined;
  /** The view to show, when one file was named. */
  readonly start: string | undefined;
}

function findTarget(given: string): Target {
  const path = resolve(given);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`There is no file or folder '${given}'.`);
  if (stats.isFile()) {
    if (!/\.xaml$/i.test(path))
      throw new UsageError(`'${given}' is not a .xaml file. Name one, or a folder with an App.xaml.`);
    const project = new XamlProject(projectRootOf(path));
    const start = project.folder.pathOf(path);
    const app = project.folder.files.find((each) => APPLICATION.test(each) && !each.includes('/'));
    return { project, app, start: start === app ? undefined : start };
  }
  const project = new XamlProject(path);
  const apps = project.folder.files.filter((each) => APPLICATION.test(each));
  const app = nearest(apps, '');
  if (!app) throw new UsageError(`'${given}' has no App.xaml. Name the project's folder, or one .xaml file.`);
  if (apps.length > 1 && app.includes('/')) {
    const folders = apps
      .slice(0, 5)
      .map((each) => posix.dirname(each))
      .join(', ');
    throw new UsageError(
      `'${given}' holds ${apps.length} applications. Name the folder of one: ${folders}${apps.length > 5 ? ', …' : ''}.`,
    );
  }
  return { project, app, start: undefined };
}

/** Compiles each file once, on demand, and keeps the result or the fault. */
function compiler({ project }: Target): (path: string) => CompiledView | XamlError {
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

/** The files that can be shown, with the likeliest main window first. */
function viewsOf(target: Target, compile = compiler(target)): string[] {
  if (target.start) return [target.start];
  const isView = (path: string): boolean => {
    const result = compile(path);
    return result instanceof XamlError || isSubclass(result.plan.rootType.described, UIElement);
  };
  const rank = (path: string): number =>
    [/(^|\/)(MainWindow|Shell\w*|MainView)\.xaml$/i, /Window\.xaml$/i, /./].findIndex((name) => name.test(path));
  return target.project.folder.files
    .filter((path) => /\.xaml$/i.test(path) && isView(path))
    .sort((a, b) => rank(a) - rank(b));
}

/** Throws for a fault in the files that the first view needs. Returns what is missing from, or wrong with, the rest. */
function check(target: Target): string[] {
  const compile = compiler(target);
  const views = viewsOf(target, compile);
  const needed = new Set([target.app, target.start].filter((path) => path !== undefined));
  for (const path of needed) {
    const result = compile(path);
    if (result instanceof XamlError) throw result;
    for (const imported of result.imports) if (/\.xaml$/i.test(imported)) needed.add(imported);
  }
  const start = target.start && (compile(target.start) as CompiledView).plan.rootType;
  if (start && start.described && !isSubclass(start.described, UIElement)) {
    throw new UsageError(
      `${target.start} holds a ${start.name}, which is nothing to show. Name a view, or the project's folder.`,
    );
  }
  return [...new Set([...needed, ...views])].flatMap((path) => {
    const result = compile(path);
    return (result instanceof XamlError ? [result] : result.missing).map(({ message }) => message);
  });
}

function entryOf(target: Target): string {
  const loader = (path: string): string => `() => import(${JSON.stringify(target.project.folder.fileAt(path))})`;
  return `import { startPreview } from ${JSON.stringify(packageFile('browser/pages/preview-page.js'))};

startPreview({
  app: ${target.app && loader(target.app)},
  views: { ${viewsOf(target)
    .map((path) => `${JSON.stringify(path)}: ${loader(path)}`)
    .join(', ')} },
  start: ${JSON.stringify(target.start)},
  tell: (problem) => import.meta.hot?.send('xamlet:problem', problem),
});
`;
}

/** Serves a view or a project until the process is stopped. */
export async function runCommand(path: string, { port, open }: RunOptions): Promise<void> {
  const target = findTarget(path);
  const { project } = target;
  const listed = new Set(check(target));
  if (listed.size > 0)
    console.log(`The preview leaves these out:\n${[...listed].map((message) => `  ${message}\n`).join('')}`);

  const server = await servePage({
    // A TypeScript project may import packages from beside or above its folder.
    folders: [
      project.folder.root,
      ...ancestorsOf(project.folder.root).map((folder) => resolve(folder, 'node_modules')),
    ],
    entry: () => entryOf(target),
    port: port ?? DEFAULT_PORT,
    isPortFlexible: port === undefined,
    isLive: true,
    isPreview: true,
    projectOf: () => project,
  });
  server.vite.ws.on('xamlet:problem', ({ message }: { message: unknown }) => {
    const line = String(message).replaceAll(/\p{Cc}/gu, ' ');
    if (!listed.has(line)) console.log(`  ${line}`);
    listed.add(line);
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => void server.close().then(() => process.exit()));
  console.log(`Running at ${server.url}`);
  if (open) server.vite.openBrowser();
}

function ancestorsOf(folder: string): string[] {
  return folder === dirname(folder) ? [] : [dirname(folder), ...ancestorsOf(dirname(folder))];
}
