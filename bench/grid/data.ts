export type Row = Record<string, string | number>;

export interface Update {
  readonly index: number;
  readonly field: string;
  readonly value: number | string;
}

/** What the benchmark asks of each library. */
export interface Grid {
  show(rows: Row[]): Promise<void> | void;
  sortBy(field: string): void;
  update(updates: readonly Update[]): void;
}

export const ROW_HEIGHT = 28;
export const COLUMN_WIDTH = 120;
/** Every fourth is text, and the rest are numbers. */
export const FIELDS = Array.from({ length: 20 }, (_, index) => `${index % 4 === 1 ? 'text' : 'number'}${index}`);

const WORDS = ['order', 'Invoice', 'customer', 'Delivery', 'address', 'Quantity', 'store', 'Payment', 'report'];
const TEXTS = Array.from({ length: 50_000 }, (_, index) => `${WORDS[index % WORDS.length]} ${index}`);

let seed = 1;

/** The same series in every page. */
export function valueFor(field: string): string | number {
  seed = (seed * 48_271) % 2_147_483_647;
  return field.startsWith('text') ? TEXTS[seed % TEXTS.length]! : seed % 10_000_000;
}

export function makeRows(count: number): Row[] {
  // Copies of a parsed object have a fixed shape, as rows from a server do.
  const blank: Row = JSON.parse(JSON.stringify(Object.fromEntries(FIELDS.map((field) => [field, valueFor(field)]))));
  return Array.from({ length: count }, () => {
    const row = { ...blank };
    for (const field of FIELDS) row[field] = valueFor(field);
    return row;
  });
}
