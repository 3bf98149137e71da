export interface Row {
  readonly id: number;
  readonly label: string;
}

/** A scrolling list of rows, each with an id, a label and a cross, above a line. */
export interface Table {
  show(rows: readonly Row[]): void;
}

const WORDS = ['order', 'invoice', 'customer', 'delivery', 'address', 'quantity', 'warehouse', 'payment', 'report'];
let nextId = 1;

export function makeRows(count: number): Row[] {
  return Array.from({ length: count }, () => {
    const id = nextId++;
    return { id, label: [id, id >> 2, id >> 4].map((index) => WORDS[index % WORDS.length]).join(' ') };
  });
}
