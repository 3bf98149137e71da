import { fieldOf, isComposite } from './json-data.js';

/** The identity of an object in a list. The draft, its snapshots and the stored value each have their own copy of it. */
export class Row {
  /** `inDraft` is its object in the draft. That outlasts a removal, so that a row which comes back is the same object. */
  constructor(public inDraft?: object) {}
}

/** The members and rows that lead from a record to one of its values. */
export type Path = readonly (string | Row)[];

const rows = new WeakMap<object, Row>();

/** The row that an object of plain data is a copy of. */
export function rowOf(copy: object): Row {
  let row = rows.get(copy);
  if (!row) rows.set(copy, (row = new Row()));
  return row;
}

/** Marks a value as a copy of a row. Text and numbers have no identity, and stay as they are. */
export function asRow<T>(copy: T, row: Row): T {
  if (isComposite(copy)) rows.set(copy, row);
  return copy;
}

/** Where a row is in plain data, or -1. */
export function indexOfRow(list: unknown, row: Row): number {
  return Array.isArray(list) ? list.findIndex((item) => isComposite(item) && rows.get(item) === row) : -1;
}

/** Follows a path through plain data. */
export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce(
    (holder, step) =>
      typeof step === 'string' ? fieldOf(holder, step) : (holder as unknown[] | undefined)?.[indexOfRow(holder, step)],
    data,
  );
}

export function isInside(inner: Path, outer: Path): boolean {
  return outer.every((step, at) => step === inner[at]);
}
