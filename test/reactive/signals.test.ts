import { expect, test, vi } from 'vitest';
import { batch, computed, observable, ObservableCollection, watch } from 'xamlet/mvvm';

class Order {
  @observable accessor quantity = 1;
  @observable accessor price = 10;
  evaluations = 0;

  @computed get total() {
    this.evaluations++;
    if (this.quantity < 0) throw new RangeError('negative');
    return this.quantity * this.price;
  }
}

test('a watcher hears of a change before the assignment returns', () => {
  const order = new Order();
  const seen = [];
  watch(
    () => order.total,
    (total, previous) => seen.push([previous, total]),
  );
  order.quantity = 3;
  expect(seen).toEqual([[10, 30]]);
});

test('a batch is seen as one change, and as none if it ends where it began', () => {
  const order = new Order();
  const seen = [];
  watch(
    () => order.total,
    (total) => seen.push(total),
  );
  batch(() => {
    order.quantity = 2;
    order.price = 5;
  });
  batch(() => {
    order.quantity = 4;
    order.price = 6;
  });
  expect(seen).toEqual([24]);
});

test('a watched computed value is worked out once for each change', () => {
  const order = new Order();
  watch(
    () => order.total,
    () => {},
  );
  watch(
    () => order.total + 1,
    () => {},
  );
  order.quantity = 2;
  expect([order.total, order.evaluations]).toEqual([20, 2]);
});

test('a computed value that nothing watches is still up to date', () => {
  const order = new Order();
  watch(
    () => order.total,
    () => {},
  ).dispose();
  order.price = 7;
  expect(order.total).toBe(7);
});

test('a disposed watcher hears nothing', () => {
  const order = new Order();
  const changed = vi.fn();
  watch(() => order.total, changed)[Symbol.dispose]();
  order.quantity = 2;
  expect(changed).not.toHaveBeenCalled();
});

test('a watcher that throws does not starve the others, and recovers', () => {
  const order = new Order();
  const seen = [];
  watch(
    () => order.total,
    (total) => seen.push(total),
  );
  watch(
    () => order.quantity,
    (quantity) => seen.push(`quantity ${quantity}`),
  );
  expect(() => (order.quantity = -1)).toThrow('negative');
  order.quantity = 2;
  expect(seen).toEqual(['quantity -1', 20, 'quantity 2']);
});

test('watchers that keep setting each other off are an error, and not a hang', () => {
  const order = new Order();
  watch(
    () => order.quantity,
    (quantity) => (order.price = quantity + 1),
  );
  watch(
    () => order.price,
    (price) => (order.quantity = price + 1),
  );
  expect(() => (order.quantity = 5)).toThrow('cycle');
});

test('a question to a collection is asked again when it changes', () => {
  const prices = new ObservableCollection([1]);
  const answers = [];
  const sum = () => {
    let total = 0;
    prices.forEach((price) => (total += price));
    return total;
  };
  for (const read of [() => prices.some((price) => price > 5), () => prices.every((price) => price < 5), sum])
    watch(read, (answer) => answers.push(answer));
  prices.add(9);
  expect(answers).toEqual([true, false, 10]);
});
