import { parseDouble, splitList } from '../../properties/index.js';

/** A fixed list of numbers, such as a dash pattern. */
export class DoubleCollection {
  constructor(readonly values: readonly number[] = []) {}

  static parse(text: string): DoubleCollection {
    return new DoubleCollection(splitList(text).map(parseDouble));
  }

  toString(): string {
    return this.values.join(' ');
  }
}
