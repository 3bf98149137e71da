import { lineOf, type Order, OrderStatus, PRICES } from './order.js';

const CUSTOMERS = [
  'Lighthouse Café',
  'Old Mill Bakery',
  'Quayside Hotel',
  'Platform Two',
  'The Reading Room',
  'Saltmarsh Deli',
  'North Pier Kiosk',
  'Botanic Tea House',
  'Ferry Terminal Bar',
  'Copper Kettle',
];
const PRODUCTS = [...PRICES.keys()];

/** What the book holds until someone first saves. */
export const SAMPLE_ORDERS = CUSTOMERS.map((customer, index): Order => ({
  number: 1001 + index,
  customer,
  email: `orders@${customer.split(' ').at(-2)!.toLowerCase()}.example`,
  due: `2027-01-${String(4 + 2 * index).padStart(2, '0')}`,
  status: index < 3 ? OrderStatus.Paid : index < 6 ? OrderStatus.Shipped : OrderStatus.Open,
  lines: Array.from({ length: 1 + ((index + 2) % 3) }, (_, line) =>
    lineOf(PRODUCTS[(index + 2 * line) % PRODUCTS.length]!, 4 + ((7 * index + 5 * line) % 12)),
  ),
}));
