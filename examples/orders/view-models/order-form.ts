import { command, computed, observable, ObservableValidator } from 'xamlet/mvvm';
import { z } from 'zod';
import { dateOf, dayOf, lineOf, type Order, type OrderLine, PRICES, totalOf } from '../model/order.js';

// Zod would try to compile its rules, which a Content-Security-Policy refuses and reports.
z.config({ jitless: true });

const QUANTITY = /^[1-9]\d{0,2}$/;

const RULES = z.object({
  customer: z.string().trim().min(1, 'Enter the name of the customer.'),
  email: z.email('Enter an address such as name@example.com.'),
  due: z.date('Choose a day.'),
  lines: z
    .array(z.object({ quantity: z.string().regex(QUANTITY, 'Enter quantities from 1 to 999.') }))
    .min(1, 'Add at least one product.'),
});

/** The fields that have rules. They read and write the draft, so that others' changes show in them. */
export class OrderForm extends ObservableValidator {
  readonly products = [...PRICES.keys()];
  readonly addLineCommand = command(() => this.order.lines.push(lineOf(this.products[0]!, 1)));
  readonly removeLineCommand = command((line: LineForm) => this.order.lines.splice(this.lines.indexOf(line), 1));

  /** A line keeps its form, and so its text box, while other lines come and go. */
  readonly #lineForms = new WeakMap<OrderLine, LineForm>();

  constructor(readonly order: Order) {
    super(RULES);
  }

  get customer(): string {
    return this.order.customer;
  }

  set customer(customer: string) {
    this.order.customer = customer;
  }

  get email(): string {
    return this.order.email;
  }

  set email(email: string) {
    this.order.email = email;
  }

  @computed get due(): Date | null {
    return this.order.due ? dateOf(this.order.due) : null;
  }

  set due(due: Date | null) {
    this.order.due = due ? dayOf(due) : '';
  }

  @computed get lines(): LineForm[] {
    const forms = this.#lineForms;
    return this.order.lines.map((line) => forms.get(line) ?? forms.set(line, new LineForm(line)).get(line)!);
  }

  get linesError(): string {
    return this.getErrors('lines')[0] ?? '';
  }

  get total(): number | null {
    return this.lines.some(({ amount }) => amount === null) ? null : totalOf(this.order);
  }
}

export class LineForm {
  /** What was typed, while it is no quantity. */
  @observable private accessor typed: string | null = null;

  constructor(readonly line: OrderLine) {}

  get product(): string {
    return this.line.product;
  }

  set product(product: string) {
    if (product !== this.product) Object.assign(this.line, lineOf(product, this.line.quantity));
  }

  get quantity(): string {
    return this.typed ?? String(this.line.quantity);
  }

  set quantity(text: string) {
    const isQuantity = QUANTITY.test(text);
    if (isQuantity) this.line.quantity = Number(text);
    this.typed = isQuantity ? null : text;
  }

  get amount(): number | null {
    return this.typed === null ? this.line.quantity * this.line.price : null;
  }
}
