// The files that every new project has, whether it is started afresh or imported.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ownManifest, packageFile } from '../project/package-files.js';

export type Files = Record<string, string | Buffer>;

export interface ProjectSettings {
  /** For C# that was written with no thought of nullable types. */
  readonly allowsNull?: boolean;
  readonly isPreview?: boolean;
}

const asJson = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** Where the running copy came from, so that a project gets the same one: a tarball, a git URL, or else the registry. */
function ownSource(): string {
  const root = resolve(packageFile('..'));
  if (basename(dirname(root)) !== 'node_modules') return `file:${root}`;
  const [installer, lock] = [resolve(root, '../..'), resolve(root, '../.package-lock.json')];
  const resolved: string =
    (existsSync(lock) && JSON.parse(readFileSync(lock, 'utf8')).packages?.['node_modules/xamlet']?.resolved) || '';
  if (resolved.startsWith('file:')) return `file:${resolve(installer, resolved.slice('file:'.length))}`;
  return resolved.startsWith('git') ? resolved : `^${ownManifest().version}`;
}

export const COMPILER_OPTIONS = {
  target: 'es2023',
  lib: ['es2023', 'esnext.disposable', 'esnext.decorators', 'dom'],
  module: 'preserve',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

export function projectFiles(folder: string, { allowsNull, isPreview }: ProjectSettings = {}): Files {
  const { dependencies, devDependencies } = ownManifest();
  const name = basename(resolve(folder))
    .toLowerCase()
    .replaceAll(/[^a-z\d]+/g, '-')
    .replaceAll(/^-|-$/g, '');
  return {
    'package.json': asJson({
      name: name && name !== 'xamlet' ? name : 'application',
      private: true,
      type: 'module',
      scripts: {
        start: 'xamlet run --open',
        check: 'xamlet check',
        build: 'xamlet build --out dist',
        test: 'vitest run',
      },
      ...(isPreview && { xamlet: { preview: true } }),
      dependencies: { xamlet: ownSource() },
      devDependencies: { typescript: dependencies.typescript, vitest: devDependencies.vitest },
    }),
    'tsconfig.json': asJson({
      compilerOptions: { ...COMPILER_OPTIONS, ...(allowsNull && { strictNullChecks: false }) },
      contentMappers: [{ package: 'xamlet' }],
    }),
    'vitest.config.ts': "import { xamlet } from 'xamlet/vite';\n\nexport default { plugins: [xamlet()] };\n",
    '.gitignore': 'node_modules/\ndist/\n',
  };
}

/** Writes the files that are not there yet, and returns the paths of the others. */
export function writeNewFiles(folder: string, files: Files): string[] {
  return Object.entries(files).flatMap(([path, content]) => {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(file, content, { flag: 'wx' });
      return [];
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      return [path];
    }
  });
}
