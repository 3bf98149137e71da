import { command, type Dialogs, DialogViewModel, type EditSession } from 'xamlet/mvvm';
import type { Orders } from '../model/order-book.js';
import { dayOf, OrderStatus } from '../model/order.js';
import { OrderForm } from './order-form.js';

/** Edits one order, or makes it if the number is new. Others' saves are merged in while it is open. */
export class OrderEditor extends DialogViewModel<void> {
  readonly title: string;
  readonly form: OrderForm;
  readonly saveCommand = command(() => this.#save(), {
    canExecute: () => this.form.isValid && this.session.saveCommand.canExecute(undefined),
  });

  constructor(
    readonly session: EditSession<Orders>,
    number: number,
    private readonly dialogs: Dialogs,
  ) {
    super();
    this.title = `${number in session.draft ? 'Order' : 'New order'} ${number}`;
    const due = dayOf(new Date());
    session.draft[number] ??= { number, customer: '', email: '', due, status: OrderStatus.Open, lines: [] };
    this.form = new OrderForm(session.draft[number]);
  }

  protected override async canCancel(): Promise<boolean> {
    if (!this.session.isDirty) return true;
    const options = { caption: this.title, buttons: 'YesNo', image: 'Question' } as const;
    return (await this.dialogs.showMessage('Discard your changes?', options)) === 'Yes';
  }

  async #save(): Promise<void> {
    if (await this.session.save()) this.close();
  }
}
