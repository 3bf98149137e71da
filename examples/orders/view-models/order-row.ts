import { dateOf, type Order, totalOf } from '../model/order.js';

/** A stored order as the grid shows it. Each getter follows the order, whoever changes it. */
export class OrderRow {
  constructor(readonly order: Order) {}

  get due(): Date {
    return dateOf(this.order.due);
  }

  get total(): number {
    return totalOf(this.order);
  }
}
