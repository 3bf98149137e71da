import { observable, ObservableCollection, ObservableValidator, range, rule } from 'xamlet/mvvm';

/** Its constructor needs no arguments, so the grid offers a blank row for a new one. */
export class Order extends ObservableValidator {
  @observable accessor article = '';
  @range(1, 999)
  @rule((quantity: number) => !(quantity % 1) || 'Enter a whole number.')
  @observable
  accessor quantity = 1;
  @range(0, 100_000) @observable accessor price = 0;
  @observable accessor carrier = 'Post';
  @observable accessor isPaid = false;
  @observable accessor due: Date | null = null;
  @observable accessor tracking: string | null = null;

  /** A value that fails a rule is in its member until the edit is mended or cancelled, and must not be counted. */
  get total(): number | null {
    return this.isValid ? this.quantity * this.price : null;
  }
}

const order = (values: Partial<Order>): Order => Object.assign(new Order(), values);

export class OrdersViewModel {
  readonly carriers = ['Post', 'Rail', 'Sea'];
  readonly orders = new ObservableCollection([
    order({
      article: 'Rope',
      quantity: 12,
      price: 9.25,
      isPaid: true,
      due: new Date(2026, 2, 4),
      tracking: 'https://example.com/1041',
    }),
    order({
      article: 'Anchor',
      quantity: 2,
      price: 120,
      carrier: 'Sea',
      due: new Date(2026, 3, 15),
      tracking: 'https://example.com/1042',
    }),
    order({ article: 'Lantern', quantity: 6, price: 34.5, carrier: 'Rail', due: new Date(2026, 1, 27) }),
  ]);
}
