import { decodeXml } from 'xamlet';
import { command, FileDialogs, type FileEntry, inject, observable } from 'xamlet/mvvm';

const filter = 'Xml Files (*.xml)|*.xml';

/** `Blob.text()` would take every file for UTF-8. This follows what the file says, and throws if its bytes do not fit. */
async function textOf(file: FileEntry): Promise<string> {
  return decodeXml(new Uint8Array(await (await file.read()).arrayBuffer()), file.name);
}

/** Text is written as UTF-8, so its declaration must not name another encoding. */
function declaringUtf8(xml: string): string {
  return xml.replace(/^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1utf-8');
}

function withoutDeclaration(xml: string): string {
  return xml.replace(/^\s*<\?xml\s[^>]*>\s*/, '');
}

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
    this.text = [this.text, ...texts.map(withoutDeclaration)].join('\n');
  }

  async #save(known: FileEntry | undefined): Promise<void> {
    const file = known ?? (await this.#dialogs.saveFile({ filter, fileName: this.#file?.name ?? 'order' }));
    if (!file) return;
    this.text = declaringUtf8(this.text);
    await file.write(this.text);
    this.#file = file;
    this.status = `${file.isDownload ? 'Downloaded' : 'Saved'} ${file.name}.`;
  }
}
