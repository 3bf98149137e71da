import type { BuildOptions, Plugin } from 'vite';
import { XamlProject } from '../project/xaml-project.js';
import { decorators } from './decorators.js';
import { development } from './development.js';
import { features } from './features.js';
import { bundledRuntime } from './own-package.js';
import { themes } from './themes.js';
import { type XamlModuleOptions, xamlModules } from './xaml-modules.js';

/** Messages name classes, and XamlReader looks them up. Keeping the names of functions too would cost 2 kB. */
const NAMES = { keepNames: { class: true, function: false } };
const KEEP_CLASS_NAMES = { mangle: NAMES, compress: NAMES };

/**
 * Left alone, the bundler makes a chunk for each set of views that share a module, and a page then starts with a hundred
 * requests. This puts all the shared modules that the start needs in one.
 */
const ONE_STARTING_CHUNK = { groups: [{ name: 'start', tags: ['$initial' as const], minShareCount: 2 }] };

export interface XamletOptions {
  /** Shows placeholders for missing types, files and features, and lists them, where a build would fail. */
  readonly preview?: boolean;
}

/** The Vite plugin: compiles imported XAML files, and lowers decorators. The project is Vite's root folder. */
export function xamlet({ preview = false }: XamletOptions = {}): Plugin[] {
  let project: XamlProject;
  const root: Plugin = {
    name: 'xamlet:project',
    configResolved(config) {
      project = new XamlProject(config.root);
    },
  };
  return [root, themes(() => project), ...pluginsFor({ isPreview: preview, projectOf: () => project })];
}

function choosesChunks({ lib, ssr, rolldownOptions, rollupOptions }: BuildOptions): boolean {
  const outputs = [rolldownOptions?.output, rollupOptions?.output].flat();
  const settings = ['codeSplitting', 'advancedChunks', 'manualChunks', 'inlineDynamicImports', 'preserveModules'];
  return !!(lib || ssr) || outputs.some((output) => settings.some((name) => output && name in output));
}

export function pluginsFor(options: XamlModuleOptions): Plugin[] {
  const settings: Plugin = {
    name: 'xamlet:settings',
    config: ({ build = {} }) => ({
      // Prebundling would part the modules from their fonts, and could give an application two copies of a class.
      optimizeDeps: { exclude: ['xamlet', 'alien-signals'] },
      // A worker is bundled apart, with none of the page's plugins.
      worker: { plugins: () => [decorators()] },
      build: {
        // Every browser that runs Xamlet preloads modules by itself.
        ...(build.modulePreload === undefined && { modulePreload: { polyfill: false } }),
        rolldownOptions: {
          output: {
            ...(build.minify !== false && { minify: KEEP_CLASS_NAMES }),
            ...(!choosesChunks(build) && { codeSplitting: ONE_STARTING_CHUNK }),
          },
        },
      },
    }),
  };
  return [settings, bundledRuntime(), development(), xamlModules(options), decorators(), features()];
}
