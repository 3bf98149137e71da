// The XAML files that a page in development has imported, and the objects that each has been loaded into.
import { Application } from '../../controls/index.js';
import { LogicalElement, ResourceDictionary } from '../../framework/index.js';
import { type Class, isSubclass } from '../../properties/index.js';
import { Listeners } from '../../reactive/index.js';
import { LoadedFile } from './loaded-file.js';

/** What the module of a XAML file says of itself, each time that it is imported. */
export interface FileVersion {
  readonly file: string;
  /** From the project's folder, as messages have it. */
  readonly path: string;
  readonly url: string;
  readonly text: string;
  readonly type: Class;
  /** Changes with whatever a class that is in use cannot change, such as its base class. */
  readonly shape: string;
  readonly loadContent: (root: object) => void;
}

export class LiveFile {
  /** The class of the first version, which every importer has. */
  readonly type: Class;
  readonly #shape: string;
  readonly #loads = new Set<WeakRef<LoadedFile>>();

  constructor(public version: FileVersion) {
    this.type = version.type;
    this.#shape = version.shape;
  }

  get loads(): LoadedFile[] {
    for (const reference of this.#loads) if (!reference.deref()) this.#loads.delete(reference);
    return [...this.#loads].map((reference) => reference.deref()!);
  }

  get fitsItsClass(): boolean {
    return this.version.shape === this.#shape;
  }

  load(root: object): void {
    const loaded = new LoadedFile(root, this.version.file);
    this.#loads.add(new WeakRef(loaded));
    loaded.load(this.version.loadContent);
  }

  reload(loads = this.loads): void {
    for (const loaded of loads) loaded.reload(this.version.loadContent);
  }
}

export const beforeReload = new Listeners<void>();

export const liveFiles = new Map<string, LiveFile>();

export function liveFile(version: FileVersion): LiveFile {
  const file = liveFiles.get(version.file) ?? new LiveFile(version);
  liveFiles.set(version.file, Object.assign(file, { version }));
  return file;
}

/** Shows the present version of a file. A StaticResource is looked up once, so a change of resources reloads every view. */
export function reload(changed: LiveFile): void {
  beforeReload.call();
  if (isSubclass(changed.type, LogicalElement)) return changed.reload();
  const ofKind = (base: Class): LiveFile[] => [...liveFiles.values()].filter(({ type }) => isSubclass(type, base));
  // Views that this reload itself makes are up to date already.
  const views = ofKind(LogicalElement).map((file) => [file, file.loads] as const);
  for (const file of ofKind(ResourceDictionary)) for (const loaded of file.loads) loaded.offerObjects();
  for (const file of ofKind(Application)) file.reload(file.loads.filter(({ root }) => root === Application.current));
  for (const [file, loads] of views) file.reload(loads);
}
