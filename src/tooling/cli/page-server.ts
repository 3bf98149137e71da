import { mkdtempSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, type Plugin, type ViteDevServer } from 'vite';
import { packageFile } from '../project/package-files.js';
import { URL_SYNTAX } from '../project/project-folder.js';
import { ownPackage } from '../vite/own-package.js';
import { pluginsFor } from '../vite/plugin.js';
import type { XamlModuleOptions } from '../vite/xaml-modules.js';
import { pageHtml } from './page-html.js';
import { isInScratchFolder, scratchFolder } from './scratch-folder.js';
import { UsageError } from './usage-error.js';

const ENTRY = '/@xamlet/entry.js';
const PAGE = pageHtml(ENTRY, 'href="data:,"');
const GLOB_SYNTAX = /[()[\]{}!*?+@|]/g;

/** A path to a folder by which Vite can serve it. That is a link, for a folder in one that is named like `C#`. */
export function servablePath(folder: string): string {
  const real = realpathSync.native(folder);
  if (!URL_SYNTAX.test(real)) return real;
  const link = join(mkdtempSync(join(scratchFolder(), 'link-')), 'project');
  symlinkSync(real, link, 'junction');
  return link;
}

/** Whether a path from `servablePath` is a link, which Vite must then not follow. */
export function isLinked(folder: string): boolean {
  return isInScratchFolder(folder);
}

export interface PageServerOptions extends XamlModuleOptions {
  /** The folders that may be served. The first is the root. Each comes from `servablePath`. */
  readonly folders: readonly string[];
  /** The code of the page's one script. */
  readonly entry: () => string;
  /** The root's code that the page may come to load, which is searched for the packages that it imports. */
  readonly code?: readonly string[];
  readonly port: number;
  /** Whether to take another port if that one is in use. */
  readonly isPortFlexible: boolean;
  /** Whether the page reloads when a file changes. */
  readonly isLive: boolean;
}

export interface PageServer {
  readonly vite: ViteDevServer;
  readonly url: string;
  close(): Promise<void>;
}

/** Serves one page on loopback, with this very package as `xamlet`. It writes nothing into the folders that it serves. */
export async function servePage(options: PageServerOptions): Promise<PageServer> {
  const { folders, entry, code = [], port, isPortFlexible, isLive } = options;
  const cacheDir = join(scratchFolder(), 'cache');
  const page: Plugin = {
    name: 'xamlet:page',
    enforce: 'pre',
    resolveId: (id) => (id === ENTRY ? id : undefined),
    load: (id) => (id === ENTRY ? entry() : undefined),
    configureServer: (server) => () => {
      server.middlewares.use((request, response, next) => {
        if (request.url?.split('?')[0] !== '/') return next();
        response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(PAGE);
      });
    },
  };

  const signals = dirname(fileURLToPath(import.meta.resolve('alien-signals/system')));
  const vite = await createServer({
    root: folders[0]!,
    configFile: false,
    envDir: false,
    publicDir: false,
    appType: 'custom',
    cacheDir,
    logLevel: isLive ? 'warn' : 'silent',
    clearScreen: false,
    resolve: { preserveSymlinks: folders.some(isLinked) },
    css: { postcss: {} },
    optimizeDeps: { entries: code.map((path) => path.replaceAll(GLOB_SYNTAX, '\\$&')) },
    plugins: [page, pluginsFor(options), ownPackage()],
    server: {
      host: '127.0.0.1',
      port,
      // 0 asks for any free port, but an older Vite takes it for its own default.
      strictPort: !isPortFlexible && port !== 0,
      cors: false,
      fs: { allow: [...folders, packageFile(''), signals, cacheDir] },
      ...(isLive ? {} : { hmr: false, ws: false, watch: null }),
    },
  });
  const close = (): Promise<void> => vite.close();
  try {
    await vite.listen();
  } catch (error) {
    await close();
    throw new UsageError(`${(error as Error).message}. Choose another with --port.`);
  }
  return { vite, url: vite.resolvedUrls!.local[0]!, close };
}
