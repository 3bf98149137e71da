import type { BuildOptions, Plugin, Rolldown, UserConfig } from 'vite';
import { XamlProject } from '../project/xaml-project.js';
import { decorators } from './decorators.js';
import { development } from './development.js';
import { memberTypes } from './member-types.js';
import { bundledRuntime, OWN_FILES } from './own-package.js';
import { themes } from './themes.js';
import { prebundling } from './prebundling.js';
import { shortNames } from './short-names.js';
import { type XamlModuleOptions, xamlModules } from './xaml-modules.js';

/** Messages name classes, and XamlReader looks them up. Keeping the names of functions too would cost 2 kB. */
const NAMES = { keepNames: { class: true, function: false } };
const KEEP_CLASS_NAMES = { mangle: NAMES, compress: NAMES };

/**
 * Left alone, the bundler makes a chunk for each set of views that share a module, and a page then starts with a hundred
 * requests. This puts all that the start needs of Xamlet in one chunk, and the application's shared modules in another.
 * Neither is the entry, whose `await run(…)` would otherwise wait for a part that in turn waits for the entry.
 */
const STARTING_CHUNKS = {
  groups: [
    { name: 'xamlet', tags: ['$initial' as const], test: new RegExp(`${OWN_FILES.source}|/alien-signals/|^\0vite/`) },
    { name: 'start', tags: ['$initial' as const], minShareCount: 2 },
  ],
};

/** Every browser that runs Xamlet preloads modules by itself. The files of Xamlet's rare parts are not listed at the start. */
const PRELOADING: BuildOptions['modulePreload'] = {
  polyfill: false,
  resolveDependencies: (_, files, { hostId }) => (/(^|\/)xamlet-[\w-]{8}\.js$/.test(hostId) ? [] : files),
};

/** Most of the runtime runs at the start. This has Chromium compile it while it downloads, and off the main thread. */
function compileHint({ moduleIds }: Rolldown.RenderedChunk): string {
  return moduleIds.some((id) => id.endsWith('/properties/store/value-store.js')) ? '//# allFunctionsCalledOnLoad' : '';
}

export interface XamletOptions {
  /** Shows placeholders for missing types, files and features, and lists them, where a build would fail. */
  readonly preview?: boolean;
}

/** The Vite plugin: compiles imported XAML files, and lowers decorators. The project is Vite's root folder. */
export function xamlet({ preview = false }: XamletOptions = {}): Plugin[] {
  let project: XamlProject;
  const root: Plugin = {
    name: 'xamlet:project',
    // Vitest would transform every module of a linked copy, which takes many times as long as loading them.
    config: (_, { mode }) =>
      mode === 'test' ? ({ test: { server: { deps: { external: [OWN_FILES] } } } } as UserConfig) : {},
    configResolved(config) {
      project = new XamlProject(config.root);
    },
  };
  return [root, themes(() => project), ...pluginsFor({ isPreview: preview, projectOf: () => project })];
}

/** Whether the application has one of these output settings of its own. */
function sets({ rolldownOptions, rollupOptions }: BuildOptions, names: readonly string[]): boolean {
  const outputs = [rolldownOptions?.output, rollupOptions?.output].flat();
  return outputs.some((output) => names.some((name) => output && name in output));
}

function choosesChunks(build: BuildOptions): boolean {
  const settings = ['codeSplitting', 'advancedChunks', 'manualChunks', 'inlineDynamicImports', 'preserveModules'];
  return !!(build.lib || build.ssr) || sets(build, settings);
}

export function pluginsFor(options: XamlModuleOptions): Plugin[] {
  const settings: Plugin = {
    name: 'xamlet:settings',
    config: ({ build = {} }) => ({
      // A worker is bundled apart, with none of the page's plugins.
      worker: { plugins: () => [decorators()] },
      build: {
        ...(build.modulePreload === undefined && { modulePreload: PRELOADING }),
        rolldownOptions: {
          output: {
            ...(build.minify !== false && { minify: KEEP_CLASS_NAMES }),
            ...(!build.ssr && !sets(build, ['postBanner']) && { postBanner: compileHint }),
            ...(!choosesChunks(build) && { codeSplitting: STARTING_CHUNKS }),
          },
        },
      },
    }),
  };
  return [
    settings,
    prebundling(options.projectOf),
    bundledRuntime(),
    development(),
    xamlModules(options),
    memberTypes(),
    decorators(),
    shortNames(),
  ];
}
