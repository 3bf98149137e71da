import { XamlError } from '../../syntax/index.js';
import { DEVELOPMENT_MODULE } from '../compiler/compile-view.js';
import { packageFile } from '../project/package-files.js';
import { isXaml } from '../project/project-folder.js';
import { isModule } from '../vite/prebundling.js';
import { servePage } from './page-server.js';
import { type Compiler, compiler, findTarget, requireView, type Target, viewsOf } from './run-target.js';

const DEFAULT_PORT = 5180;

export interface RunOptions {
  readonly port: number | undefined;
  readonly open: boolean;
}

/** Throws for a fault in the files that the first view needs. Returns what is missing from, or wrong with, the rest. */
function check(target: Target, compile: Compiler): string[] {
  const views = viewsOf(target, compile);
  const needed = new Set([target.app, target.start].filter((path) => path !== undefined));
  for (const path of needed) {
    const result = compile(path);
    if (result instanceof XamlError) throw result;
    for (const imported of result.imports) if (isXaml(imported)) needed.add(imported);
  }
  requireView(target, compile);
  return [...new Set([...needed, ...views])].flatMap((path) => {
    const result = compile(path);
    return (result instanceof XamlError ? [result] : result.missing).map(({ message }) => message);
  });
}

/** The code that the project's XAML imports. */
function codeOf(target: Target, compile: Compiler): string[] {
  const { folder } = target.project;
  const reached = new Set([target.app ?? [], viewsOf(target, compile)].flat());
  for (const path of reached) {
    const result = isXaml(path) && compile(path);
    if (!result || result instanceof XamlError) continue;
    for (const imported of [folder.codeBehindOf(path) ?? [], result.imports].flat()) reached.add(imported);
  }
  return [...reached].filter((path) => isModule(path) && !isXaml(path));
}

function entryOf(target: Target): string {
  const loader = (path: string): string => `() => import(${JSON.stringify(target.project.folder.fileAt(path))})`;
  return `import '${DEVELOPMENT_MODULE}';
import { startPreview } from ${JSON.stringify(packageFile('browser/pages/preview-page.js'))};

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
  const compile = compiler(target);
  const listed = new Set(check(target, compile));
  if (listed.size > 0)
    console.log(`The preview leaves these out:\n${[...listed].map((message) => `  ${message}\n`).join('')}`);

  const server = await servePage({
    folders: [project.folder.root],
    entry: () => entryOf(target),
    code: codeOf(target, compile),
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
