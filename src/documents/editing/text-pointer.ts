import { $plainText } from '../../controls/index.js';
import { paragraphsOf } from '../flow/content-tree.js';
import type { FlowDocument } from '../flow/flow-document.js';
import type { Paragraph } from '../flow/paragraph.js';

/** What stands for the end of a paragraph in a document's text. */
export const PARAGRAPH_END = '\r\n';

/** A paragraph, and where its text starts in the document's. */
export interface ParagraphSpan {
  readonly paragraph: Paragraph;
  readonly start: number;
  readonly text: string;
}

export function* spansOf(document: FlowDocument): Generator<ParagraphSpan> {
  let start = 0;
  for (const paragraph of paragraphsOf(document)) {
    const text = paragraph[$plainText];
    yield { paragraph, start, text };
    start += text.length + PARAGRAPH_END.length;
  }
}

export function textOf(document: FlowDocument): string {
  return Array.from(spansOf(document), ({ text }) => text + PARAGRAPH_END).join('');
}

/** A place in a document, as an offset in its text. It does not follow the text when that is edited. */
export class TextPointer {
  readonly #offset: number;

  /** @internal Infinity is the end, wherever that comes to be. */
  constructor(
    readonly document: FlowDocument,
    offset: number,
  ) {
    this.#offset = offset;
  }

  /** The number of characters before it. The end of a paragraph and a LineBreak count as two, and an element as one. */
  get offset(): number {
    return this.#offset === Infinity ? textOf(this.document).length : this.#offset;
  }

  get paragraph(): Paragraph | null {
    const { offset } = this;
    return [...spansOf(this.document)].findLast(({ start }) => start <= offset)?.paragraph ?? null;
  }

  /** Null if that is outside the document. */
  getPositionAtOffset(distance: number): TextPointer | null {
    const offset = this.offset + distance;
    return offset >= 0 && offset <= textOf(this.document).length ? new TextPointer(this.document, offset) : null;
  }

  getOffsetToPosition(other: TextPointer): number {
    return other.offset - this.offset;
  }

  /** -1, 0 or 1. */
  compareTo(other: TextPointer): number {
    return Math.sign(this.offset - other.offset);
  }
}
