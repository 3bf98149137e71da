import { makeRows, type Table } from './rows.js';

interface Operation {
  /** How many rows there are before it. */
  readonly from: number;
  /** Makes the data, and returns the work that is timed. */
  readonly prepare: (table: Table) => () => void;
}

const withRows = (count: number, method: 'replace' | 'append') => (table: Table) => {
  const rows = makeRows(count);
  return () => table[method](rows);
};

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  'create 1,000': { from: 0, prepare: withRows(1000, 'replace') },
  'create 10,000': { from: 0, prepare: withRows(10_000, 'replace') },
  replace: { from: 1000, prepare: withRows(1000, 'replace') },
  'update every tenth': { from: 1000, prepare: (table) => () => table.update() },
  select: { from: 1000, prepare: (table) => () => table.select(4) },
  swap: { from: 1000, prepare: (table) => () => table.swap(1, 998) },
  remove: { from: 1000, prepare: (table) => () => table.remove(3) },
  'append 1,000': { from: 1000, prepare: withRows(1000, 'append') },
  clear: { from: 1000, prepare: withRows(0, 'replace') },
};
