import { batch, disposeKey, ObservableCollection, Signal, type Subscription } from '../../reactive/index.js';
import { messageOf } from '../message-of.js';
import type { FileEntry, Folder } from './file-dialogs.js';
import { filterTest } from './file-names.js';

/** Keeps a list of a folder's files up to date, until it is disposed. */
export class FolderWatcher {
  /** In the order of their names. A file keeps its entry for as long as it is there. */
  readonly files = new ObservableCollection<FileEntry>();
  readonly #fits: (name: string) => boolean;
  readonly #order = new Intl.Collator(undefined, { numeric: true });
  readonly #error = new Signal<string | null>(null);
  readonly #watching: Subscription;
  #isReading = false;
  #isStale = false;
  #isDisposed = false;

  /** The filter is that of a file dialog, or only patterns: `*.pdf;*.xps`. */
  constructor(
    readonly folder: Folder,
    filter?: string,
  ) {
    this.#fits = filterTest(filter);
    this.#watching = folder.watch(() => void this.#read());
    void this.#read();
  }

  /** Why the folder could not be read the last time, or null. The list then stays as it was. */
  get error(): string | null {
    return this.#error.value;
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#watching.dispose();
  }

  [disposeKey](): void {
    this.dispose();
  }

  /** Any number of changes during one reading call for one more. */
  async #read(): Promise<void> {
    this.#isStale = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#isStale && !this.#isDisposed) {
      this.#isStale = false;
      try {
        const found = await this.folder.files();
        if (!this.#isDisposed) batch(() => this.#show(found.filter(({ name }) => this.#fits(name))));
      } catch (error) {
        this.#error.value = `The folder '${this.folder.name}' could not be read. ${messageOf(error)}`;
      }
    }
    this.#isReading = false;
  }

  #show(found: FileEntry[]): void {
    const { files } = this;
    const names = new Set(found.map(({ name }) => name));
    for (let index = files.length - 1; index >= 0; index--)
      if (!names.has(files.at(index)!.name)) files.removeAt(index);
    found.sort((a, b) => this.#order.compare(a.name, b.name) || (a.name < b.name ? -1 : 1));
    if (files.length === 0) files.addRange(found);
    for (const [index, file] of found.entries()) if (files.at(index)?.name !== file.name) files.insert(index, file);
    this.#error.value = null;
  }
}
