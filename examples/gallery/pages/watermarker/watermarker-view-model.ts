import { BitmapImage, JpegBitmapEncoder, PngBitmapEncoder, RenderTargetBitmap } from 'xamlet';
import { command, FileDialogs, inject, observable, ObservableCollection } from 'xamlet/mvvm';
import { Mark } from './mark.js';
import { MarkedPicture } from './marked-picture.js';

interface Picture {
  readonly name: string;
  readonly bitmap: BitmapImage;
}

export class WatermarkerViewModel {
  readonly #dialogs = inject(FileDialogs);
  readonly #onError = (error: unknown): void => void (this.status = String(error));
  readonly pictures = new ObservableCollection<Picture>();
  readonly mark = new Mark();
  @observable accessor shown: Picture | null = null;
  @observable accessor status = '';

  readonly chooseCommand = command(() => this.#choose(), { onError: this.#onError });
  readonly writeCommand = command(() => this.#write(), {
    canExecute: () => this.pictures.length > 0,
    onError: this.#onError,
  });

  async #choose(): Promise<void> {
    this.status = '';
    for (const file of await this.#dialogs.openFiles({ filter: 'Images|*.png;*.jpg;*.jpeg' })) {
      const bitmap = new BitmapImage(await file.read());
      await bitmap.load().then(
        () => this.pictures.add({ name: file.name, bitmap }),
        () => (this.status += `${file.name} is not an image. `),
      );
    }
    this.shown ??= this.pictures.at(0) ?? null;
  }

  async #write(): Promise<void> {
    const folder = await this.#dialogs.openFolder();
    if (!folder) return;
    const taken = new Set((await folder.files()).map(({ name }) => name.toLowerCase()));
    let isDownload = false;
    for (const { name, bitmap } of this.pictures) {
      const marked = new RenderTargetBitmap(bitmap.pixelWidth, bitmap.pixelHeight, bitmap.dpiX, bitmap.dpiY);
      await marked.render(Object.assign(new MarkedPicture(), { source: bitmap, mark: this.mark }));
      const encoder = /\.jpe?g$/i.test(name) ? new JpegBitmapEncoder(92) : new PngBitmapEncoder();
      const file = folder.file(claimName(name, taken));
      await file.write(await encoder.encode(marked));
      isDownload = !!file.isDownload;
    }
    this.status = isDownload
      ? `This browser cannot write to a folder. Images downloaded: ${this.pictures.length}.`
      : `Images written to ${folder.name}: ${this.pictures.length}.`;
  }
}

/** `quay (marked).png`, or else `quay (marked 2).png`, and so on. */
function claimName(original: string, taken: Set<string>, count = 1): string {
  const name = original.replace(/(\.\w+)?$/, ` (marked${count > 1 ? ` ${count}` : ''})$1`);
  if (taken.has(name.toLowerCase())) return claimName(original, taken, count + 1);
  taken.add(name.toLowerCase());
  return name;
}
