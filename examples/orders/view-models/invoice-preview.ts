import { fillDocument, type FlowDocument, PrintDialog } from 'xamlet';
import { toPdf } from 'xamlet/documents';
import { command, DialogViewModel, type FileDialogs, observable } from 'xamlet/mvvm';
import { dateOf, type Order, totalOf } from '../model/order.js';
import Invoice from '../views/Invoice.xaml';

export class InvoicePreview extends DialogViewModel<void> {
  readonly title: string;
  readonly document: FlowDocument;
  @observable accessor error = '';

  readonly #options = { onError: (error: unknown): void => void (this.error = String(error)) };
  readonly printCommand = command(() => new PrintDialog().printDocument(this.document, this.title), this.#options);
  readonly saveCommand = command(() => this.#save(), this.#options);

  constructor(
    order: Order,
    private readonly files: FileDialogs,
  ) {
    super();
    this.title = `Invoice ${order.number}`;
    this.document = fillDocument(new Invoice(), {
      ...order,
      due: dateOf(order.due),
      lines: order.lines.map((line) => ({ ...line, amount: line.quantity * line.price })),
      total: totalOf(order),
    });
  }

  async #save(): Promise<void> {
    // The content comes first, because a browser empties the file as soon as it has been chosen.
    const pdf = await toPdf(this.document, { title: this.title });
    const file = await this.files.saveFile({ filter: 'PDF files|*.pdf', fileName: this.title });
    await file?.write(pdf);
  }
}
