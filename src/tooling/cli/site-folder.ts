import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { messageOf } from '../../syntax/index.js';
import { BUILD_RECORD, ProjectFolder } from '../project/project-folder.js';
import { BuildError, UsageError } from './usage-error.js';

/** Holds the new files until all are written, and the old ones until all are replaced. */
const STAGE = `${BUILD_RECORD}.stage`;
const SOURCE = /(?<!\.d)\.[cm]?tsx?$|\.(xaml|resx|cs|vb|csproj|vbproj)$/i;
/** What XAML can name. A finished site may be given such files too. */
const RESOURCE = /\.([cm]?jsx?|png|jpe?g|gif|bmp|webp|svg|tiff?|ttf|otf|ttc)$/i;
const ADVICE = 'Give --out a new or an empty folder.';

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The folder that a build writes into. A project ignores such a folder, so it must hold nothing of the project's. */
export class SiteFolder {
  readonly #path: string;
  /** The files that the last build wrote. */
  readonly #earlier: ReadonlySet<string> = new Set();

  /** Throws for a folder that is something else's. */
  constructor(path: string, project: ProjectFolder) {
    this.#path = path;
    if (!existsSync(path)) return;
    if (!statSync(path).isDirectory()) throw new UsageError(`'${path}' is a file. Give --out a folder.`);
    const [real, root] = [realpathSync.native(path), realpathSync.native(project.root)];
    if (isWithin(real, root)) throw new UsageError(`'${path}' holds the project's sources. ${ADVICE}`);

    const record = join(path, BUILD_RECORD);
    if (existsSync(record)) {
      const names = readFileSync(record, 'utf8').split('\n');
      this.#earlier = new Set(names.filter((name) => name && isWithin(real, resolve(real, name))));
    } else if (readdirSync(path).some((name) => name === 'index.html' || name === 'assets')) {
      throw new UsageError(`'${path}' has files that no build of Xamlet wrote. ${ADVICE}`);
    }
    const isResource = (name: string): boolean =>
      RESOURCE.test(name) && project.files.includes(project.pathOf(join(project.root, relative(root, real), name)));
    const others = new ProjectFolder(path).files.filter((name) => !this.#earlier.has(name));
    const source = others.find((name) => SOURCE.test(name) || isResource(name));
    if (source) throw this.#holdsSource(source);
  }

  /** Throws if one of the files that the build has read is in the folder. */
  refuseSources(files: Iterable<string>): void {
    if (!existsSync(this.#path)) return;
    const real = realpathSync.native(this.#path);
    for (const file of files) {
      const source = isAbsolute(file) && existsSync(file) && realpathSync.native(file);
      if (source && isWithin(real, source)) throw this.#holdsSource(relative(real, source));
    }
  }

  /** Puts these files in the place of the last build's. If that fails, the folder is as it was. */
  replace(files: ReadonlyMap<string, string | Uint8Array>): void {
    const names = [...files.keys()];
    const foreign = names.find((name) => !this.#earlier.has(name) && existsSync(join(this.#path, name)));
    if (foreign) throw new UsageError(`'${this.#path}' has '${foreign}', which no build of Xamlet wrote. ${ADVICE}`);
    const isPage = (name: string): number => Number(name.endsWith('.html'));
    // A process that is killed undoes nothing. In this order, the record lists all that is there at any moment, and a
    // page comes after what it needs.
    const steps: (readonly [name: string, content?: string | Uint8Array])[] = [
      [BUILD_RECORD, [...new Set([...names, ...this.#earlier])].join('\n')],
      ...[...files].sort(([a], [b]) => isPage(a) - isPage(b)),
      ...[...this.#earlier].filter((name) => !files.has(name)).map((name) => [name] as const),
      [BUILD_RECORD, names.join('\n')],
    ];

    const stage = join(this.#path, STAGE);
    const undo: (() => void)[] = [];
    const makeFolder = (path: string): void => {
      const made = mkdirSync(path, { recursive: true });
      if (made) undo.push(() => rmSync(made, { recursive: true }));
    };
    const move = (from: string, to: string): void => {
      renameSync(from, to);
      undo.push(() => renameSync(to, from));
    };
    rmSync(stage, { recursive: true, force: true });
    try {
      makeFolder(stage);
      for (const [index, [, content]] of steps.entries())
        if (content !== undefined) writeFileSync(join(stage, `new-${index}`), content);
      for (const [index, [name, content]] of steps.entries()) {
        const file = join(this.#path, name);
        if (lstatSync(file, { throwIfNoEntry: false })?.isDirectory() === false)
          move(file, join(stage, `old-${index}`));
        if (content === undefined) continue;
        makeFolder(dirname(file));
        move(join(stage, `new-${index}`), file);
      }
    } catch (error) {
      for (const step of undo.reverse()) step();
      throw new BuildError(
        `The build could not be written to '${this.#path}', and has changed nothing. ${messageOf(error)}`,
      );
    }
    rmSync(stage, { recursive: true });
  }

  #holdsSource(name: string): UsageError {
    return new UsageError(`'${this.#path}' holds sources, such as ${name}. ${ADVICE}`);
  }
}
