import { isUtf8 } from 'node:buffer';
import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { projectPath } from '../../media/index.js';
import { decodeText, decodeXml, SourceText, suggest } from '../../syntax/index.js';

const SKIPPED_FOLDERS = /^(\..*|node_modules|bin|obj|dist)$/i;
const PROJECT_FILE = /^package\.json$|\.(cs|vb)proj$/i;

/** Lists what `xamlet build` has written into a folder, which is then no part of a project. */
export const BUILD_RECORD = '.xamlet-build';

/** Characters that a file's name may have, and that mean something else in the address of a module. */
export const URL_SYNTAX = /[#?%*]/;

export const isXaml = (path: string): boolean => /\.xaml$/i.test(path);

export const isApplicationFile = (path: string): boolean => /(^|\/)(app|application)\.xaml$/i.test(path);

export const isDotNetProject = (path: string): boolean => /\.(csproj|vbproj|slnx?)$/i.test(path);
export const toPosix = (path: string): string => path.replaceAll(sep, '/');

/** The folder that a file's project has: the nearest with an App.xaml, a project file or a package.json. */
export function projectRootOf(file: string): string {
  return enclosingProject(dirname(file));
}

/** The same for a folder, which may be its own. */
export function enclosingProject(start: string): string {
  const marksRoot = ({ name }: Dirent): boolean => isApplicationFile(name) || PROJECT_FILE.test(name);
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (entriesOf(folder).some(marksRoot)) return folder;
  }
  return start;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that cannot be read holds nothing that the project can use.
    return [];
  }
}

function isLinkToFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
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
        const inner = posix.join(path, entry.name);
        if (entry.isDirectory())
          return SKIPPED_FOLDERS.test(entry.name) || existsSync(join(this.root, inner, BUILD_RECORD))
            ? []
            : list(inner);
        return entry.isFile() || isLinkToFile(join(this.root, inner)) ? [inner] : [];
      });
    return (this.#files ??= list('').sort());
  }

  /** The App.xaml in the root folder itself. */
  get application(): string | undefined {
    return entriesOf(this.root).find(({ name }) => isApplicationFile(name))?.name;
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
    return new SourceText(path, decodeXml(readFileSync(this.fileAt(path)), path));
  }

  /** The text of a file that is not XML. C# may be in UTF-16, or in the code page of its author's Windows. */
  readCode(path: string): string {
    const bytes = readFileSync(this.fileAt(path));
    return decodeText(bytes, unicodeEncodingOf(bytes) ?? 'windows-1252');
  }

  /** Whether `readCode` has to assume a code page for a file. */
  isInCodePage(path: string): boolean {
    return !unicodeEncodingOf(readFileSync(this.fileAt(path)));
  }

  /** Whether a file is a .resx that stands for a class. One beside the code of a class of its name only serves that. */
  isStrings(path: string): boolean {
    const stem = /^((?:.*\/)?[^./]*)\.resx$/i.exec(path)?.[1];
    return !!stem && !['cs', 'vb', 'ts', 'xaml'].some((extension) => this.files.includes(`${stem}.${extension}`));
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

function unicodeEncodingOf(bytes: Buffer): string | undefined {
  return { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? (isUtf8(bytes) ? 'utf-8' : undefined);
}
