import { type DocumentPaginatorSource, fillDocument, PrintDialog, type UIElement } from 'xamlet';
import { toPdf, toXps } from 'xamlet/documents';
import { command, FileDialogs, inject, observable } from 'xamlet/mvvm';
import ShipmentLabels from './ShipmentLabels.xaml';
import ShipmentReport from './ShipmentReport.xaml';

const PORTS = ['Bergen', 'Rotterdam', 'Gdańsk', 'Málaga'];
const shipments = Array.from({ length: 60 }, (_, index) => ({
  number: `S-${1001 + index}`,
  port: PORTS[index % PORTS.length],
  weight: 12.5 * (index + 1),
}));

export class PrintViewModel {
  readonly #dialogs = inject(FileDialogs);
  readonly #options = { onError: (error: unknown): void => void (this.status = String(error)) };
  readonly #report = fillDocument(new ShipmentReport(), { shipments });
  readonly #labels = fillDocument(new ShipmentLabels(), { shipments });
  @observable accessor makesLabels = false;
  @observable accessor status = '';

  readonly printCommand = command(() => new PrintDialog().printDocument(this.document, 'Shipments'), this.#options);
  readonly printVisualCommand = command((visual: UIElement) => new PrintDialog().printVisual(visual), this.#options);
  readonly saveCommand = command((format: 'pdf' | 'xps') => this.#save(format), this.#options);

  get document(): DocumentPaginatorSource {
    return this.makesLabels ? this.#labels : this.#report;
  }

  async #save(format: 'pdf' | 'xps'): Promise<void> {
    // The content comes first, because a browser empties the file as soon as it has been chosen.
    const content = await (format === 'pdf' ? toPdf : toXps)(this.document, { title: 'Shipments' });
    const file = await this.#dialogs.saveFile({ filter: `${format.toUpperCase()}|*.${format}`, fileName: 'shipments' });
    if (!file) return;
    await file.write(content);
    this.status = `${file.isDownload ? 'Downloaded' : 'Saved'} ${file.name}.`;
  }
}
