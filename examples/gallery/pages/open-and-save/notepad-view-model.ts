import { command, FileDialogs, type FileEntry, inject, observable } from 'xamlet/mvvm';

const filter = 'Xml Files (*.xml)|*.xml';

const textOf = async (file: FileEntry): Promise<string> => (await file.read()).text();

export class NotepadViewModel {
  readonly #dialogs = inject(FileDialogs);
  readonly #onError = (error: unknown): void => void (this.status = String(error));
  #file: FileEntry | undefined;
  @observable accessor text = '<order/>';
  @observable accessor status = '';

  readonly openCommand = command(() => this.#open(), { onError: this.#onError });
  readonly appendCommand = command(() => this.#append(), { onError: this.#onError });
  readonly saveCommand = command(() => this.#save(this.#file), { onError: this.#onError });
  readonly saveAsCommand = command(() => this.#save(undefined), { onError: this.#onError });

  async #open(): Promise<void> {
    const file = await this.#dialogs.openFile({ filter });
    if (!file) return;
    this.text = await textOf(file);
    this.#file = file;
    this.status = `Opened ${file.name}.`;
  }

  async #append(): Promise<void> {
    const texts = await Promise.all((await this.#dialogs.openFiles({ filter })).map(textOf));
    this.text = [this.text, ...texts].join('\n');
  }

  async #save(known: FileEntry | undefined): Promise<void> {
    const file = known ?? (await this.#dialogs.saveFile({ filter, fileName: this.#file?.name ?? 'order' }));
    if (!file) return;
    await file.write(this.text);
    this.#file = file;
    this.status = `Saved ${file.name}.`;
  }
}
