import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { API, type Project } from 'typescript/sync';
import { entryFiles } from '../project/package-files.js';
import { toPosix } from '../project/project-folder.js';
import { COMPILER_OPTIONS } from '../scaffold/project-files.js';

/** The name under which TypeScript looks for the types of a file that is not its own. */
export const declarationFile = (file: string): string => file.replace(/\.(\w+)$/, '.d.$1.ts');

export function findConfig(folder: string): string | undefined {
  const file = toPosix(join(folder, 'tsconfig.json'));
  if (existsSync(file)) return file;
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder
    ? undefined
    : findConfig(dirname(folder));
}

/** Has `xamlet` mean this very package, so that nothing need be installed. */
function ownPaths(): Record<string, string[]> {
  return Object.fromEntries([...entryFiles('types')].map(([name, file]) => [name, [file]]));
}

/** Gives `use` a program of a folder's TypeScript, with its own settings, and of some files that are not on disk. */
export function withProgram<T>(
  root: string,
  virtual: ReadonlyMap<string, string>,
  use: (project: Project, ownFiles: readonly string[]) => T,
): T {
  const api = new API({ cwd: root });
  try {
    const config = findConfig(root);
    const { options, fileNames } = config
      ? api.parseConfigFile(config)
      : api.parseJsonConfigFileContent({ compilerOptions: COMPILER_OPTIONS }, { configDirectory: root });
    const isOwn = (file: string): boolean => file.startsWith(`${toPosix(root)}/`) && /\.[cm]?tsx?$/.test(file);
    const rootFiles = [...fileNames.filter((file) => isOwn(file) || file.endsWith('.d.ts')), ...virtual.keys()];
    const compilerOptions = {
      ...options,
      paths: { ...options.paths, ...ownPaths() },
      allowArbitraryExtensions: true,
      skipLibCheck: true,
      noEmit: true,
    };
    const snapshot = api.createSnapshot({
      fileSystem: createFileSystemLayer([...virtual]),
      createPrograms: [{ rootFiles, compilerOptions }],
    });
    return use(snapshot.operation.createdPrograms[0].getProject(), fileNames.filter(isOwn));
  } finally {
    api.close();
  }
}
