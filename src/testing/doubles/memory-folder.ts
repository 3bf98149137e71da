import { checkFileName, contentBlob, type FileContent, type FileEntry, type Folder } from '../../mvvm/index.js';
import { Listeners, type Subscription } from '../../reactive/index.js';

/** A folder that exists only in a test. */
export class MemoryFolder implements Folder {
  readonly #contents = new Map<string, Blob>();
  readonly #watchers = new Listeners<void>();

  /** The files that it starts with, by name. */
  constructor(
    files: Readonly<Record<string, FileContent>> = {},
    readonly name: string = 'Folder',
  ) {
    for (const [file, content] of Object.entries(files)) this.#put(file, content);
  }

  async files(): Promise<FileEntry[]> {
    return [...this.#contents.keys()].map((name) => this.file(name));
  }

  file(name: string): FileEntry {
    checkFileName(name);
    return {
      name,
      read: async () => {
        if (!this.#contents.has(name)) throw new Error(`The folder '${this.name}' has no file '${name}'.`);
        return this.#contents.get(name)!;
      },
      write: async (content) => this.#put(name, content),
    };
  }

  watch(changed: () => void): Subscription {
    return this.#watchers.add(changed);
  }

  /** The content of a file, as text. */
  async text(name: string): Promise<string> {
    return (await this.file(name).read()).text();
  }

  delete(name: string): void {
    if (this.#contents.delete(name)) this.#watchers.call();
  }

  #put(name: string, content: FileContent): void {
    this.#contents.set(name, contentBlob(content));
    this.#watchers.call();
  }
}
