// Changes to a document's elements, by offsets in its text.
import { $plainText, type Inline, Run, Span } from '../../controls/index.js';
import type { LogicalElement } from '../../framework/index.js';
import { $rawItems } from '../../reactive/index.js';
import { contentOf, emptyCopy, leavesOf } from '../flow/content-tree.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { Paragraph } from '../flow/paragraph.js';
import { TableCell } from '../flow/table.js';
import { type ParagraphSpan, spansOf } from './text-pointer.js';

/** The paragraphs that a range touches. */
export function spansBetween(document: FlowDocument, from: number, to: number): ParagraphSpan[] {
  const spans = [...spansOf(document)];
  const indexAt = (offset: number): number => spans.findLastIndex(({ start }) => start <= offset);
  return spans.slice(indexAt(from), indexAt(Math.max(from, to)) + 1);
}

function insertAfter(element: LogicalElement, added: LogicalElement): void {
  const siblings = contentOf(element.parent!)!;
  siblings.insert(siblings[$rawItems].indexOf(element) + 1, added);
}

export function detach(element: LogicalElement): void {
  if (element.parent) contentOf(element.parent)?.remove(element);
}

/** The inlines that have some of a stretch of a paragraph. With `splits`, runs are first cut at its ends. */
export function leavesBetween(paragraph: Paragraph, from: number, to: number, splits: boolean): Inline[] {
  if (splits) for (const offset of [from, to]) splitRun(paragraph, offset);
  let end = 0;
  return leavesOf(paragraph).filter(({ [$plainText]: { length } }) => (end += length) > from && end - length < to);
}

function splitRun(paragraph: Paragraph, offset: number): void {
  for (const leaf of leavesOf(paragraph)) {
    const text = leaf[$plainText];
    if (leaf instanceof Run && offset > 0 && offset < text.length) {
      insertAfter(leaf, Object.assign(emptyCopy(leaf), { text: text.slice(offset) }));
      leaf.text = text.slice(0, offset);
    }
    offset -= text.length;
  }
}

/** Moves what follows `offset` into a copy of the paragraph or the span. */
function cutOff(holder: Paragraph | Span, offset: number): Paragraph | Span {
  const tail = emptyCopy(holder);
  for (const inline of holder.inlines.toArray()) {
    const { length } = inline[$plainText];
    if (offset <= 0 && (length > 0 || offset < 0)) {
      holder.inlines.remove(inline);
      tail.inlines.add(inline);
    } else if (inline instanceof Span && offset < length) tail.inlines.add(cutOff(inline, offset) as Span);
    offset -= length;
  }
  return tail;
}

/** Removes a block, and with it a list item, a list or a section that it leaves empty. A cell stays. */
function removeBlock(block: LogicalElement): void {
  const { parent } = block;
  detach(block);
  if (
    parent?.parent &&
    !(parent instanceof TableCell) &&
    !('pagePadding' in parent) &&
    contentOf(parent)![$rawItems].length === 0
  )
    removeBlock(parent);
}

function insertText(paragraph: Paragraph, offset: number, text: string, like: Inline | undefined): void {
  if (!text) return;
  const [before] = leavesBetween(paragraph, offset - 1, offset, false);
  const run = Object.assign(like instanceof Run ? emptyCopy(like) : new Run(), { text });
  if (before) insertAfter(before, run);
  else paragraph.inlines.insert(0, run);
}

/** Replaces a stretch of the text. A line end in `text` starts a paragraph. Returns where the new text ends. */
export function replaceText(document: FlowDocument, from: number, to: number, text: string): number {
  if (spansOf(document).next().done) document.blocks.add(new Paragraph());
  const spans = spansBetween(document, from, to);
  const first = spans[0]!;
  let offset = Math.min(from - first.start, first.text.length);
  const end = first.start + offset + text.replaceAll(/\r\n?|\n/g, '\r\n').length;
  const [like] = leavesBetween(first.paragraph, from === to ? offset - 1 : offset, offset + 1, false);

  for (const { paragraph, start } of spans) leavesBetween(paragraph, from - start, to - start, true).forEach(detach);
  let { paragraph } = first;
  for (const { paragraph: other } of spans.slice(1)) {
    if (other.parent instanceof TableCell && other.parent !== paragraph.parent) continue;
    paragraph.inlines.addRange(other.inlines.splice(0, other.inlines[$rawItems].length));
    removeBlock(other);
  }

  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (index > 0) {
      insertAfter(paragraph, (paragraph = cutOff(paragraph, offset) as Paragraph));
      offset = 0;
    }
    insertText(paragraph, offset, line, like);
    offset += line.length;
  }
  return end;
}
