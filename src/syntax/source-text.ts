import { type SourceLocation, XamlError } from './xaml-error.js';

/** The text of one file, which can turn an offset into a line and a column. */
export class SourceText {
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '');
    for (const end of this.text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(end.index + end[0].length);
  }

  locate(offset: number): SourceLocation {
    let low = 0;
    let high = this.#lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - this.#lineStarts[low]! + 1 };
  }

  offsetOf({ line, column }: SourceLocation): number {
    return Math.min((this.#lineStarts[line - 1] ?? 0) + column - 1, this.text.length);
  }

  error(offset: number, reason: string): XamlError {
    return new XamlError(this.locate(offset), reason);
  }
}
