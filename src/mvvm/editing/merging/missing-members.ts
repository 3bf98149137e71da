import { copyData, fieldOf, type Fields, isFields, setField } from '../json-data.js';
import { valueAt } from '../row.js';

/** Members of the initial value that a record lacks, because it was stored before the application had them. */
export class MissingMembers {
  #paths: string[][];

  constructor(
    private readonly initial: Fields,
    record: unknown,
  ) {
    this.#paths = pathsMissing(initial, record, []);
  }

  get hasAny(): boolean {
    return this.#paths.length > 0;
  }

  /** Gives a record their initial values. One that a record has had is not filled in again, so it can be removed. */
  fill(record: unknown): void {
    this.#paths = this.#paths.filter((path) => {
      const [holder, name] = [valueAt(record, path.slice(0, -1)), path.at(-1)!];
      if (!isFields(holder) || Object.hasOwn(holder, name)) return false;
      setField(holder, name, copyData(valueAt(this.initial, path), name));
      return true;
    });
  }
}

/** A number is the key of an entry, which may have been removed, and is never the name of a new member. */
function pathsMissing(initial: unknown, record: unknown, path: string[]): string[][] {
  if (!isFields(initial) || !isFields(record)) return [];
  return Object.keys(initial).flatMap((name) => {
    if (Object.hasOwn(record, name)) return pathsMissing(initial[name], fieldOf(record, name), [...path, name]);
    return /^\d+$/.test(name) ? [] : [[...path, name]];
  });
}
