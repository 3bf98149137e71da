import { readFile, realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import { addMemberTypes, parseModule } from '../member-types/add-member-types.js';
import type { Module } from '../member-types/declarations.js';

const TYPESCRIPT = /(?<!\.d)\.(m?ts|tsx)$/;

/** Carries the declared types of classes' members into the build, for bindings to convert by. */
export function memberTypes(): Plugin {
  const modules = new Map<string, Promise<Module | undefined>>();
  /** For each file, the modules that have types of its in them. */
  const readers = new Map<string, Set<string>>();
  let server: ViteDevServer | undefined;
  return {
    name: 'xamlet:member-types',
    enforce: 'pre',
    configureServer: (started) => void (server = started),
    watchChange(file) {
      modules.delete(file);
      for (const { moduleGraph } of Object.values(server?.environments ?? {}))
        for (const reader of readers.get(file) ?? []) moduleGraph.onFileChange(reader);
    },
    transform: {
      filter: { id: { include: /\.(m?ts|tsx)(\?|$)/, exclude: /[?&](raw|url)\b/ }, code: /\bclass\b/ },
      async handler(code, id) {
        const own = id.replace(/\?.*/, '');
        const result = await addMemberTypes(own, code, async (source, from) => {
          // Resolving a package would have a development server bundle it, although only its types are used.
          const isPackage = /^[\w@]/.test(source) && !source.startsWith('@/') && (await isInstalled(source, from.file));
          const file = isPackage ? undefined : (await this.resolve(source, from.file).catch(() => null))?.id;
          if (!file || !TYPESCRIPT.test(file)) return undefined;
          readers.set(file, (readers.get(file) ?? new Set<string>()).add(own));
          // A file that is only imported for its types is in no graph, and so a change to it would go unseen.
          this.addWatchFile(file);
          if (!modules.has(file))
            modules.set(
              file,
              readFile(file, 'utf8').then(
                (text) => parseModule(file, text),
                () => undefined,
              ),
            );
          return modules.get(file);
        });
        return result === undefined ? undefined : { code: result, map: null };
      },
    },
  };
}

/** Whether an import names a package that is really in `node_modules`, and not linked there from a workspace. */
async function isInstalled(source: string, importer: string): Promise<boolean> {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(source)!;
  for (const folder of createRequire(importer).resolve.paths(name) ?? []) {
    const real = await realpath(join(folder, name)).catch(() => undefined);
    if (real) return real.includes('node_modules');
  }
  return false;
}
