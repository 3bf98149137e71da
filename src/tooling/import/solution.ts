// Which files of a WPF solution an import takes, and where each goes.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { statsOf } from '../cli/given-path.js';
import { UsageError } from '../cli/usage-error.js';
import { isApplicationFile, isXaml, ProjectFolder } from '../project/project-folder.js';

export interface SourceFile {
  /** Its path in the new project. */
  readonly path: string;
  readonly folder: ProjectFolder;
  readonly ownPath: string;
}

const PROJECT_FILE = /\.csproj$/i;
/** What serves only .NET's build and its tools, and what the new project has of its own. */
const LEFT_BEHIND =
  /\.((cs|vb)proj|user|slnx?|suo|snk|pfx|config|manifest|settings|props|targets|dll|exe|pdb|nuspec|DotSettings|vb|m?ts)$|(^|\/)(\.[^/]*|FodyWeavers\.\w+|AssemblyInfo\.cs|launchSettings\.json|(package|tsconfig)\.json)$|\.g(\.i)?\.cs$|^(packages\/|index\.html$)/i;

/** The folder of the application that a path is, or holds. */
function applicationFolder(given: string): string {
  const stats = statsOf(given);
  if (stats.isFile() && !/\.(csproj|slnx?)$/i.test(given))
    throw new UsageError(`'${given}' is not a C# project. Name a .csproj, a .sln or a folder.`);
  const folder = new ProjectFolder(stats.isFile() ? dirname(given) : given);
  if (!folder.files.some(isXaml)) throw new UsageError(`'${given}' has no .xaml files.`);
  const projects = folder.files.filter((path) => PROJECT_FILE.test(path)).map((path) => posix.dirname(path));
  const projectOf = (path: string): string =>
    projects.includes(path) || path === '.' ? path : projectOf(posix.dirname(path));
  const apps = [...new Set(folder.files.filter(isApplicationFile).map((path) => projectOf(posix.dirname(path))))];
  if (apps.length === 0 || apps.includes('.') || PROJECT_FILE.test(given)) return folder.root;
  if (apps.length > 1)
    throw new UsageError(
      `'${given}' holds ${apps.length} applications. Name the folder of one, such as ${join(given.replace(/[^/\\]*\.slnx?$/i, ''), apps[0]!)}.`,
    );
  return folder.fileAt(apps[0]!);
}

function referencesOf(folder: ProjectFolder): string[] {
  return readdirSync(folder.root)
    .filter((name) => PROJECT_FILE.test(name))
    .flatMap((name) => Array.from(folder.readCode(name).matchAll(/<ProjectReference\s[^>]*?Include="([^"]+)"/g)))
    .map(([, path]) => dirname(resolve(folder.root, path!.replaceAll('\\', '/'))))
    .filter((each) => existsSync(each));
}

/** The application's files go at the top, and those of each project that it refers to into a folder of that name. */
export function sourceFiles(given: string, destination: string): SourceFile[] {
  const root = resolve(applicationFolder(given));
  const roots = new Set([root]);
  for (const each of roots) for (const other of referencesOf(new ProjectFolder(each))) roots.add(other);
  return [...roots].flatMap((each) => {
    const folder = new ProjectFolder(each);
    const others = [
      ...folder.files.filter((path) => PROJECT_FILE.test(path)).map((path) => posix.dirname(path)),
      folder.pathOf(resolve(destination)),
    ];
    return folder.files
      .filter((path) => !LEFT_BEHIND.test(path) && !others.some((other) => path.startsWith(`${other}/`)))
      .map((ownPath) => ({ path: each === root ? ownPath : `${basename(each)}/${ownPath}`, folder, ownPath }));
  });
}
