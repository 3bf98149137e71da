import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { projectPath } from '../../media/index.js';
import { decodeXml, SourceText, suggest } from '../../syntax/index.js';

const SKIPPED_FOLDERS = /^(\..*|node_modules|bin|obj|dist)$/i;

export const toPosix = (path: string): string => path.replaceAll(sep, '/');

export function readXaml(file: string, shownAs: string): SourceText {
  return new SourceText(shownAs, decodeXml(readFileSync(file), shownAs));
}

/** The folder that a file's project has: the nearest with an App.xaml, a project file or a package.json. */
export function projectRootOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (
      entriesOf(folder).some(({ name }) => /^(app\.xaml|application\.xaml|package\.json|.*\.(cs|vb)proj)$/i.test(name))
    )
      return folder;
  }
  return dirname(file);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be read holds nothing that the project can use.
    return [];
  }
}

/** The files of a project. Paths are from its root, with forward slashes. */
export class ProjectFolder {
  readonly root: string;
  #files: string[] | undefined;

  constructor(root: string) {
    this.root = resolve(root);
  }

  get files(): readonly string[] {
    const list = (path: string): string[] =>
      entriesOf(join(this.root, path)).flatMap((entry) => {
        if (!entry.isDirectory()) return [posix.join(path, entry.name)];
        return SKIPPED_FOLDERS.test(entry.name) ? [] : list(posix.join(path, entry.name));
      });
    return (this.#files ??= list('').sort());
  }

  /** Has the files listed again when they are next needed. */
  forget(): void {
    this.#files = undefined;
  }

  pathOf(file: string): string {
    return toPosix(relative(this.root, file));
  }

  fileAt(path: string): string {
    return toPosix(join(this.root, path));
  }

  read(path: string): SourceText {
    return readXaml(this.fileAt(path), path);
  }

  /** The code-behind of a XAML file, if it has one. */
  codeBehindOf(path: string): string | undefined {
    return existsSync(this.fileAt(`${path}.ts`)) ? `${path}.ts` : undefined;
  }

  /**
   * The file that a URI in another file means, in any letter case. A URI that starts at an assembly's root may start
   * in any folder here, since a solution has several; of the files that end that way, the nearest is taken.
   */
  find(uri: string, from: string): string | undefined {
    const wanted = projectPath(uri)?.toLowerCase();
    if (!wanted) return undefined;
    const beside = posix.join(posix.dirname(from.toLowerCase()), wanted);
    const exact = wanted.startsWith('/') ? undefined : this.files.find((path) => path.toLowerCase() === beside);
    if (exact) return exact;
    const tail = `/${posix.normalize(wanted).replace(/^(\.{0,2}\/)+/, '')}`;
    const assembly = /([^/,;]+)(?:;[^/]*)?;component/i.exec(uri)?.[1]?.toLowerCase();
    const matches = this.files.filter((path) => `/${path.toLowerCase()}`.endsWith(tail));
    const inAssembly = matches.filter((path) => `/${path.toLowerCase()}`.endsWith(`/${assembly}${tail}`));
    return nearest(inAssembly.length > 0 ? inAssembly : matches, from);
  }

  adviseOnFile(uri: string): string {
    const name = posix.basename(projectPath(uri) ?? uri);
    return suggest(
      name,
      this.files.map((path) => posix.basename(path)),
      ' Add it to the project, or correct the path.',
    );
  }
}

/** The path that shares the most folders with `from`, and of those the shortest. */
export function nearest(paths: readonly string[], from: string): string | undefined {
  const shared = (path: string): number => {
    const [own, other] = [path.split('/').slice(0, -1), from.split('/')];
    const differs = own.findIndex((folder, index) => folder !== other[index]);
    return differs < 0 ? own.length : differs;
  };
  return paths.toSorted((a, b) => shared(b) - shared(a) || a.length - b.length)[0];
}
