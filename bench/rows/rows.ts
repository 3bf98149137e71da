export interface Row {
  readonly id: number;
  readonly label: string;
}

/** A scrolling list of rows, each with an id, a label and a cross, above a line. One may be selected. */
export interface Table {
  replace(rows: readonly Row[]): void;
  append(rows: readonly Row[]): void;
  /** Adds ` !` to the label of every tenth row. */
  update(): void;
  select(index: number): void;
  swap(first: number, second: number): void;
  remove(index: number): void;
}

export type TableMaker = (container: HTMLElement) => Table | Promise<Table>;

export const ROW_HEIGHT = 23;

/** What the rows look like, for the libraries that leave layout to the browser. */
export function addRowStyle(): void {
  const textContent = `
    #app { overflow-y: scroll; font: 12px/14px Arial; }
    .row { display: grid; grid-template-columns: 60px 1fr 30px; padding: 4px; border-bottom: 1px solid #ddd; }
    .selected { background: #cde; }`;
  document.head.append(Object.assign(document.createElement('style'), { textContent }));
}

export function swapped<T>(items: readonly T[], first: number, second: number): T[] {
  return items.with(first, items[second]!).with(second, items[first]!);
}

const WORDS = ['order', 'invoice', 'customer', 'delivery', 'address', 'quantity', 'warehouse', 'payment', 'report'];
let nextId = 1;

export function makeRows(count: number): Row[] {
  return Array.from({ length: count }, () => {
    const id = nextId++;
    return { id, label: [id, id >> 2, id >> 4].map((index) => WORDS[index % WORDS.length]).join(' ') };
  });
}
