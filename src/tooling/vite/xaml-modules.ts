import { isFileLoadingAllowed, type Plugin, type ViteDevServer } from 'vite';
import { codeFrame, XamlError } from '../../syntax/index.js';
import { compileFacade, completeCodeBehind } from '../compiler/code-behind.js';
import { compileView } from '../compiler/compile-view.js';
import { compileResx } from '../compiler/compile-resx.js';
import { toPosix } from '../project/project-folder.js';
import type { XamlProject } from '../project/xaml-project.js';
import { isDevelopment } from './development.js';

/** Marks the module of a view as its own code-behind sees it: without that code-behind. */
const BASE = '?base';
const MODULE = /\.(xaml|resx)(\?(?!.*\b(raw|url)\b).*)?$/i;

export interface XamlModuleOptions {
  readonly isPreview: boolean;
  /** Whether a build fetches the views of DataTemplates when they are first shown. */
  readonly fetchesViews?: boolean;
  readonly projectOf: (file: string) => XamlProject;
}

function frameOf({ folder }: XamlProject, { location }: XamlError): string | undefined {
  try {
    return codeFrame(folder.read(location.file), location);
  } catch {
    // The fault may be that the file cannot be decoded.
    return undefined;
  }
}

/** Compiles each imported XAML file to a module. */
export function xamlModules({ isPreview, fetchesViews, projectOf }: XamlModuleOptions): Plugin {
  const used = new Set<XamlProject>();
  let server: ViteDevServer | undefined;

  /** What a file compiles to depends on the project's other files, so any change compiles them all again. */
  const forget = (): void => {
    for (const project of used) project.forget();
    for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
      for (const [id, module] of moduleGraph.idToModuleMap) if (MODULE.test(id)) moduleGraph.invalidateModule(module);
    }
  };

  return {
    name: 'xamlet:xaml',
    enforce: 'pre',
    configureServer(running) {
      server = running;
      // The address of a XAML file gives its module, and never its text.
      running.middlewares.use((request, _, next) => {
        if (request.url?.endsWith(`.xaml${BASE}`)) request.url += '&import';
        next();
      });
    },
    watchChange: forget,
    resolveId: {
      filter: { id: /\.xaml$/i },
      async handler(source, importer) {
        const resolved = await this.resolve(source, importer, { skipSelf: true });
        return resolved && importer?.replace(/\?.*/, '') === `${resolved.id}.ts` ? resolved.id + BASE : resolved;
      },
    },
    transform: {
      filter: { id: /\.xaml\.ts(\?|$)/i },
      handler(code, id) {
        const completed = completeCodeBehind(id.replace(/\.ts(\?.*)?$/, ''), code);
        return completed && { code: completed, map: null };
      },
    },
    load: {
      filter: { id: MODULE },
      handler(id) {
        const file = toPosix(id.replace(/\?.*/, ''));
        // Vite checks only the files that it reads itself.
        if (server && this.environment.name === 'client' && !isFileLoadingAllowed(this.environment.config, file))
          return undefined;
        const project = projectOf(file);
        const path = project.folder.pathOf(file);
        const codeBehind = /[?&]base\b/.test(id) ? undefined : project.folder.codeBehindOf(path);
        used.add(project);
        this.addWatchFile(file);
        try {
          if (/\.resx$/i.test(file)) return { code: compileResx(project.folder, path), moduleType: 'js' };
          const isLive = !!server && this.environment.name === 'client' && isDevelopment(server.config);
          const code = codeBehind
            ? compileFacade(project.folder, path)
            : compileView(
                project,
                path,
                isPreview || project.isPreview,
                isLive ? 'live' : fetchesViews ? 'split' : 'plain',
              ).code;
          return { code, moduleType: 'js', map: { mappings: '' } };
        } catch (error) {
          if (!(error instanceof XamlError)) throw error;
          const { line, column } = error.location;
          const frame = frameOf(project, error);
          return this.error({ message: error.message, id: file, loc: { file, line, column }, frame, stack: '' });
        }
      },
    },
  };
}
