import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import { SourceText, XamlError } from '../../syntax/index.js';
import { BUILD_RECORD, type ProjectFolder } from '../project/project-folder.js';
import { ownPackage } from '../vite/own-package.js';
import { pluginsFor } from '../vite/plugin.js';
import { themes } from '../vite/themes.js';
import { pageHtml } from './page-html.js';
import { isLinked } from './page-server.js';
import { findTarget, type Target, viewsOf } from './run-target.js';
import { BuildError, UsageError } from './usage-error.js';

const ENTRY = '/@xamlet/main.js';
const ICON = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const PAGE = pageHtml(ENTRY, 'href="blank.svg" vite-ignore');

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
  // There is no await at the top, since a view that is fetched later imports from this module's chunk.
  return `import { Application, run } from 'xamlet';
${app ? `import App from ${moduleOf(app)};` : ''}
async function start() {
  const application = ${app ? 'new App()' : 'undefined'};
  ${start ? '' : 'await run(application);'}
  ${view ? `if (!Application.current?.windows.length) await run(new (await import(${moduleOf(view)})).default());` : ''}
}
void start();
`;
}

/** Supplies the page and its script, unless the project has an index.html of its own. */
function page(target: Target): Plugin {
  const file = target.project.folder.fileAt('index.html');
  const isOwn = !target.start && existsSync(file);
  return {
    name: 'xamlet:page',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { input: file } } }),
    resolveId: (id) => (id === ENTRY || id === file ? id : undefined),
    load: (id) => (id === ENTRY ? entryOf(target) : id === file && !isOwn ? PAGE : undefined),
    generateBundle() {
      if (!isOwn) this.emitFile({ type: 'asset', fileName: 'blank.svg', source: ICON });
    },
  };
}

/** The files that the last build wrote into a folder. Throws for a folder that is something else's. */
function earlierFiles(out: string): string[] {
  if (!existsSync(out)) return [];
  if (!statSync(out).isDirectory()) throw new UsageError(`'${out}' is a file. Give --out a folder.`);
  const record = join(out, BUILD_RECORD);
  const isInside = (path: string): boolean => !!path && !relative(out, resolve(out, path)).startsWith('..');
  if (existsSync(record)) return readFileSync(record, 'utf8').split('\n').filter(isInside);
  if (readdirSync(out).some((name) => name === 'index.html' || name === 'assets' || /\.xaml$/i.test(name)))
    throw new UsageError(`'${out}' has files that no build of Xamlet wrote. Give --out a new or an empty folder.`);
  return [];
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

/** Writes a project as static files. Nothing in the folder changes unless the build succeeds. */
export async function buildCommand(path: string, { out, base = './', preview }: BuildOptions): Promise<void> {
  const target = findTarget(path);
  const { project } = target;
  const { root } = project.folder;
  const earlier = earlierFiles(out);
  const isPreview = preview || project.isPreview;
  process.env.NODE_ENV = 'production';
  const { output } = (await build({
    root,
    base,
    mode: 'production',

    configFile: false,
    envDir: false,
    publicDir: false,
    logLevel: 'silent',
    css: { postcss: {} },
    resolve: { preserveSymlinks: isLinked(root) },
    plugins: [
      ownPackage(),
      page(target),
      themes(() => project),
      pluginsFor({ isPreview, fetchesViews: true, projectOf: () => project }),
    ],
    // A data: address would need an exception in a Content-Security-Policy.
    build: { write: false, assetsInlineLimit: 0 },
  }).catch((error: unknown) => {
    throw error instanceof XamlError ? error : new BuildError(reasonOf(error, project.folder));
  })) as Rolldown.RolldownOutput;

  const names = output.map(({ fileName }) => fileName);
  for (const file of output) {
    mkdirSync(dirname(join(out, file.fileName)), { recursive: true });
    writeFileSync(join(out, file.fileName), file.type === 'chunk' ? file.code : file.source);
  }
  for (const name of earlier) if (!names.includes(name)) rmSync(join(out, name), { force: true });
  writeFileSync(join(out, BUILD_RECORD), names.join('\n'));
  console.log(`Wrote ${names.length} files to ${out}`);
}
