import type { Plugin, UserConfig } from 'vite';
import { DEVELOPMENT_MODULE } from '../compiler/compile-view.js';
import { packageFile } from '../project/package-files.js';
import { isXaml } from '../project/project-folder.js';

/** Whether a server is one that a person works with, and not that of a test run or of snapshots. */
export function isDevelopment({ mode, server }: Pick<UserConfig, 'mode' | 'server'>): boolean {
  return mode !== 'test' && server?.hmr !== false;
}

/** Gives each page of a development server hot reload and the inspector. */
export function development(): Plugin {
  return {
    name: 'xamlet:development',
    apply: ({ server }, { command, mode }) => command === 'serve' && isDevelopment({ mode, server }),
    resolveId: (id) => (id === DEVELOPMENT_MODULE ? id : undefined),
    load(id) {
      if (id !== DEVELOPMENT_MODULE) return undefined;
      const page = JSON.stringify(packageFile('browser/pages/development-page.js'));
      return `import { startDevelopment } from ${page};\nexport * from ${page};\nstartDevelopment(import.meta.hot);\n`;
    },
    // A page whose first view has a fault runs none of its own scripts, and must still hear of the correction.
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: DEVELOPMENT_MODULE } }],
    },
    // Vite's own way would run the importers again, and so make second copies of their classes.
    hotUpdate({ type, file }) {
      if (this.environment.name !== 'client' || type !== 'update' || !isXaml(file)) return undefined;
      this.environment.hot.send('xamlet:saved', { file });
      return [];
    },
  };
}
