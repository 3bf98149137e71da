import { EditSession, inject, RecordStore } from 'xamlet/mvvm';
import type { Order } from './order.js';
import { SAMPLE_ORDERS } from './sample-orders.js';

/** Orders by their numbers. */
export type Orders = Record<string, Order>;

const SAMPLES: Orders = Object.fromEntries(SAMPLE_ORDERS.map((order) => [order.number, order]));
const COUNTER = 'orders/last-number';

export class OrderBook {
  readonly #store = inject(RecordStore);
  /** What is stored. It is never edited, and follows everyone's saves. */
  readonly stored = this.edit();

  /** Gives a copy to edit and save. Dispose it afterwards. */
  edit(): EditSession<Orders> {
    return new EditSession('orders/book', SAMPLES, { store: this.#store });
  }

  /** Gives a number that nobody else gets. */
  async reserveNumber(): Promise<number> {
    for (;;) {
      const last = await this.#store.load(COUNTER);
      const next = Number(last?.value ?? SAMPLE_ORDERS.at(-1)!.number) + 1;
      if (await this.#store.save(COUNTER, next, last?.version)) return next;
    }
  }

  dispose(): void {
    this.stored.dispose();
  }
}
