import { UIElement } from '../../framework/index.js';
import { isSubclass } from '../../properties/index.js';
import { XamlError } from '../../syntax/index.js';
import { type CompiledView, DEVELOPMENT_MODULE } from '../compiler/compile-view.js';
import { packageFile } from '../project/package-files.js';
import { isXaml } from '../project/project-folder.js';
import { servePage } from './page-server.js';
import { compiler, findTarget, type Target, viewsOf } from './run-target.js';
import { UsageError } from './usage-error.js';

const DEFAULT_PORT = 5180;

export interface RunOptions {
  readonly port: number | undefined;
  readonly open: boolean;
}

/** Throws for a fault in the files that the first view needs. Returns what is missing from, or wrong with, the rest. */
function check(target: Target): string[] {
  const compile = compiler(target);
  const views = viewsOf(target, compile);
  const needed = new Set([target.app, target.start].filter((path) => path !== undefined));
  for (const path of needed) {
    const result = compile(path);
    if (result instanceof XamlError) throw result;
    for (const imported of result.imports) if (isXaml(imported)) needed.add(imported);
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
  const listed = new Set(check(target));
  if (listed.size > 0)
    console.log(`The preview leaves these out:\n${[...listed].map((message) => `  ${message}\n`).join('')}`);

  const server = await servePage({
    folders: [project.folder.root],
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
