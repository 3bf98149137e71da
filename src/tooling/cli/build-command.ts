import { existsSync } from 'node:fs';
import { build, createLogger, type Plugin, type Rolldown } from 'vite';
import { SourceText, XamlError } from '../../syntax/index.js';
import { packageFile } from '../project/package-files.js';
import type { ProjectFolder } from '../project/project-folder.js';
import { ownPackage } from '../vite/own-package.js';
import { pluginsFor } from '../vite/plugin.js';
import { themes } from '../vite/themes.js';
import { pageHtml } from './page-html.js';
import { isLinked } from './page-server.js';
import { compiler, findTarget, requireView, type Target, viewsOf } from './run-target.js';
import { SiteFolder } from './site-folder.js';
import { BuildError } from './usage-error.js';

const ENTRY = '/@xamlet/main.js';
const ICON = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const PAGE = pageHtml(ENTRY, 'href="blank.svg" vite-ignore');
const UNBUNDLED_SCRIPT = /<script src="([^"]*)">.* can't be bundled/;

export interface BuildOptions {
  readonly out: string;
  /** Without one, addresses are relative, and the site works under any path. */
  readonly base: string | undefined;
  readonly preview: boolean;
}

function entryOf(target: Target): string {
  const { project, app, start } = target;
  const moduleOf = (path: string): string => JSON.stringify(project.folder.fileAt(path));
  const opensView = !start && !!app && /\sStartupUri\s*=/.test(project.folder.read(app).text);
  const [view] = opensView ? [] : viewsOf(target);
  if (!opensView && !view && !(app && project.folder.codeBehindOf(app)))
    throw new BuildError(
      `${app} has no StartupUri, and the project has no view to show. Add a window, and name it there.`,
    );
  // There is no await at the top, since a view that is fetched later imports from this module's chunk.
  return `import { Application, run } from 'xamlet';
import { withItsStyles } from 'xamlet/compiled';
${app ? `import App from ${moduleOf(app)};` : ''}
async function start() {
  const application = ${app ? 'new App()' : 'undefined'};
  ${start ? '' : 'await run(application);'}
  ${view ? `if (!Application.current?.windows.length) await run(new (await withItsStyles(import(${moduleOf(view)}))).default());` : ''}
}
void start();
`;
}

/** Supplies the page and its script. A project's own index.html gets the script only if `addsScript`. */
function page(target: Target, addsScript: boolean): Plugin {
  const file = target.project.folder.fileAt('index.html');
  const isOwn = !target.start && existsSync(file);
  return {
    name: 'xamlet:page',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { input: file } } }),
    resolveId: (id) => (id === ENTRY || id === file ? id : undefined),
    load: (id) => (id === ENTRY ? entryOf(target) : id === file && !isOwn ? PAGE : undefined),
    transformIndexHtml: {
      order: 'pre',
      handler: () => (addsScript ? [{ tag: 'script', attrs: { type: 'module', src: ENTRY }, injectTo: 'body' }] : []),
    },
    generateBundle() {
      if (!isOwn) this.emitFile({ type: 'asset', fileName: 'blank.svg', source: ICON });
    },
  };
}

/** The bundler sees code after TypeScript has rewritten it, so a name that it cannot import is found in the source. */
function placedImport(folder: ProjectFolder, { message, id }: Rolldown.RolldownError): string | undefined {
  const name = /\[MISSING_EXPORT\]\S* "(\w+)"/.exec(message)?.[1];
  if (!name || !id?.endsWith('.ts')) return undefined;
  const source = new SourceText(folder.pathOf(id), folder.readCode(folder.pathOf(id)));
  const found = new RegExp(`\\b${name}\\b[^;'"]*from\\s*['"]([^'"]+)`).exec(source.text);
  const advice = 'xamlet check may say what to write.';
  return found ? source.error(found.index, `'${found[1]}' has no value '${name}'. ${advice}`).message : undefined;
}

function reasonOf(error: unknown, folder: ProjectFolder): string {
  const { errors = [error] } = error as { errors?: unknown[] };
  const lines = (errors as Rolldown.RolldownError[]).map((each) => {
    const { message, loc, id } = each;
    if (/^\S.*:\d+:\d+ /.test(message) || !loc || !id) return message;
    return placedImport(folder, each) ?? `${folder.pathOf(id)}:${loc.line}:${loc.column + 1} ${message}`;
  });
  return [...new Set(lines)].join('\n');
}

interface Bundle {
  readonly output: Rolldown.RolldownOutput['output'];
  /** What the page names and the build has left out. */
  readonly warnings: readonly string[];
}

async function bundle(target: Target, { base = './', preview }: BuildOptions, addsScript: boolean): Promise<Bundle> {
  const { project } = target;
  const { root } = project.folder;
  const isPreview = preview || project.isPreview;
  const warnings: string[] = [];
  const warn = (message: string): void => {
    const script = UNBUNDLED_SCRIPT.exec(message)?.[1];
    if (script)
      warnings.push(`index.html names '${script}', which is not in the build. Give its script type="module".`);
  };
  process.env.NODE_ENV = 'production';
  const { output } = (await build({
    root,
    base,
    mode: 'production',

    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
    css: { postcss: {} },
    resolve: { preserveSymlinks: isLinked(root) },
    plugins: [
      ownPackage(),
      page(target, addsScript),
      themes(() => project),
      pluginsFor({ isPreview, fetchesViews: true, projectOf: () => project }),
    ],
    // A data: address would need an exception in a Content-Security-Policy.
    build: { write: false, assetsInlineLimit: 0 },
  }).catch((error: unknown) => {
    throw error instanceof XamlError ? error : new BuildError(reasonOf(error, project.folder));
  })) as Rolldown.RolldownOutput;
  return { output, warnings };
}

/** The modules whose code is in the build. One that is imported and never used is not. */
function modulesIn({ output }: Bundle): string[] {
  const modules = output.flatMap((file) => (file.type === 'chunk' ? Object.entries(file.modules) : []));
  return modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id);
}

/** Whether the page's scripts start Xamlet. A page with no view may use it for something else, such as to make a PDF. */
function startsXamlet(built: Bundle, { project, app }: Target): boolean {
  const modules = modulesIn(built);
  if (modules.includes(packageFile('browser/start.js'))) return true;
  if (app && modules.some((id) => id.startsWith(project.folder.fileAt(app))))
    console.warn(`The scripts of index.html import ${app}, but show nothing. Call run(new App()) from 'xamlet'.`);
  return modules.some((id) => id.startsWith(packageFile('')));
}

/** Writes a project as static files. Nothing in the folder changes unless the build succeeds. */
export async function buildCommand(path: string, options: BuildOptions): Promise<void> {
  const target = findTarget(path);
  const { folder } = target.project;
  const site = new SiteFolder(options.out, folder);
  requireView(target, compiler(target));
  let built = await bundle(target, options, false);
  if (!startsXamlet(built, target)) {
    built = await bundle(target, options, true);
    console.log('No script in index.html starts the application, so the build has added one.');
  }

  const { output, warnings } = built;
  const read = output.flatMap((file) =>
    file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => folder.fileAt(name)),
  );
  site.refuseSources(read);
  site.replace(new Map(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source])));
  for (const warning of warnings) console.warn(warning);
  console.log(`Wrote ${output.length} files to ${options.out}`);
}
