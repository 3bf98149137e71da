export enum OrderStatus {
  Open = 'Open',
  Shipped = 'Shipped',
  Paid = 'Paid',
}

export interface OrderLine {
  product: string;
  quantity: number;
  /** What one cost when it was ordered. */
  price: number;
}

export interface Order {
  number: number;
  customer: string;
  email: string;
  /** A record holds JSON data, so a day is text: `2026-03-31`. */
  due: string;
  status: OrderStatus;
  lines: OrderLine[];
}

export const PRICES = new Map([
  ['House blend, 1 kg', 24],
  ['Espresso roast, 1 kg', 27.5],
  ['Ethiopia Guji, 500 g', 19],
  ['Colombia Huila, 500 g', 17.5],
  ['Decaf, 500 g', 16],
  ['Paper filters, 200', 6.5],
]);

export function lineOf(product: string, quantity: number): OrderLine {
  return { product, quantity, price: PRICES.get(product)! };
}

export function totalOf({ lines }: Order): number {
  return lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0);
}

export function dateOf(day: string): Date {
  return new Date(`${day}T00:00`);
}

export function dayOf(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
