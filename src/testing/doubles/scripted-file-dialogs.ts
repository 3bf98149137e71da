import {
  FileDialogs,
  type FileEntry,
  filterTest,
  type Folder,
  type OpenFileOptions,
  type SaveFileOptions,
} from '../../mvvm/index.js';

/** Answers file dialogs from a script, in order. An answer that a person could not have given is an error. */
export class ScriptedFileDialogs extends FileDialogs {
  /** The options of each dialog so far. */
  readonly requests: SaveFileOptions[] = [];
  readonly #script: (FileEntry[] | Folder | undefined)[] = [];

  /** How many answers have not been used yet. */
  get remaining(): number {
    return this.#script.length;
  }

  /** Expects an open or a save dialog, and picks these files. */
  pickFiles(...files: FileEntry[]): this {
    this.#script.push(files);
    return this;
  }

  pickFolder(folder: Folder): this {
    this.#script.push(folder);
    return this;
  }

  /** Expects any dialog, and cancels it. */
  cancel(): this {
    this.#script.push(undefined);
    return this;
  }

  override async openFile(options: OpenFileOptions = {}): Promise<FileEntry | undefined> {
    const [file, another] = await this.openFiles(options);
    if (another) throw new Error('The script picks several files, and the dialog takes one.');
    return file;
  }

  override async openFiles(options: OpenFileOptions = {}): Promise<FileEntry[]> {
    const files = this.#next(options) ?? [];
    if (!Array.isArray(files)) throw new Error('The script picks a folder, and the dialog asks for a file.');
    const fits = filterTest(options.filter);
    const hidden = files.find(({ name }) => !fits(name));
    if (hidden) throw new Error(`The script picks '${hidden.name}', which the filter '${options.filter}' hides.`);
    return files;
  }

  override saveFile(options: SaveFileOptions = {}): Promise<FileEntry | undefined> {
    return this.openFile(options);
  }

  override async openFolder(): Promise<Folder | undefined> {
    const folder = this.#next({});
    if (Array.isArray(folder)) throw new Error('The script picks files, and the dialog asks for a folder.');
    return folder;
  }

  #next(options: SaveFileOptions): FileEntry[] | Folder | undefined {
    this.requests.push(options);
    if (this.#script.length === 0) throw new Error('A file dialog was shown, and the script expects nothing more.');
    return this.#script.shift();
  }
}
