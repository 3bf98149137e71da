import { CollectionView, SortDescription } from 'xamlet';
import { command, Dialogs, FileDialogs, inject, observable, ObservableCollection, watch } from 'xamlet/mvvm';
import { Accounts } from '../model/accounts.js';
import { OrderBook } from '../model/order-book.js';
import { OrderStatus } from '../model/order.js';
import { InvoicePreview } from './invoice-preview.js';
import { OrderEditor } from './order-editor.js';
import { OrderRow } from './order-row.js';

export class OrdersViewModel {
  readonly #dialogs = inject(Dialogs);
  readonly #files = inject(FileDialogs);
  readonly #rows = new ObservableCollection<OrderRow>();
  readonly accounts = inject(Accounts);
  readonly book = inject(OrderBook);
  readonly rows = new CollectionView(this.#rows);
  @observable accessor search = '';
  @observable accessor selected: OrderRow | null = null;

  readonly #onError = (error: unknown): void => void this.#dialogs.showMessage(String(error), { image: 'Error' });
  readonly #needsOrder = { canExecute: () => this.selected !== null, onError: this.#onError };
  readonly newCommand = command(async () => this.#edit(await this.book.reserveNumber()), { onError: this.#onError });
  readonly editCommand = command(() => this.#edit(this.selected!.order.number), this.#needsOrder);
  readonly invoiceCommand = command(
    () => this.#dialogs.showDialog(new InvoicePreview(this.selected!.order, this.#files)),
    this.#needsOrder,
  );
  readonly signOutCommand = command(() => this.accounts.signOut());

  constructor() {
    this.rows.filter = ({ order }) =>
      `${order.number} ${order.customer}`.toLowerCase().includes(this.search.trim().toLowerCase());
    this.rows.isLiveFiltering = true;
    this.rows.isLiveSorting = true;
    this.rows.sortDescriptions.add(new SortDescription('Order.Number', 'Descending'));
    watch(
      () => this.book.stored.isLoaded && Object.keys(this.book.stored.draft).length,
      () => this.#addNewRows(),
    );
    this.#addNewRows();
  }

  get summaries(): { title: string; count: number; total: number }[] {
    const titles = { Open: 'To ship', Shipped: 'Awaiting payment', Paid: 'Paid' };
    return Object.values(OrderStatus).map((status) => {
      const rows = this.#rows.toArray().filter(({ order }) => order.status === status);
      return { title: titles[status], count: rows.length, total: rows.reduce((sum, { total }) => sum + total, 0) };
    });
  }

  /** Orders are never deleted, so rows only come. */
  #addNewRows(): void {
    if (!this.book.stored.isLoaded) return;
    const shown = new Set(this.#rows.toArray().map(({ order }) => order.number));
    const added = Object.values(this.book.stored.draft).filter(({ number }) => !shown.has(number));
    this.#rows.addRange(added.map((order) => new OrderRow(order)));
  }

  async #edit(number: number): Promise<void> {
    using session = this.book.edit();
    await session.load();
    await this.#dialogs.showDialog(new OrderEditor(session, number, this.#dialogs));
  }
}
