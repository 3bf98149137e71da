// Between the editor's positions and offsets in a document's text.
import type { Node } from 'prosemirror-model';
import { $plainText, type Inline } from '../../controls/index.js';
import { schema, sourceOf } from './editor-schema.js';
import { PARAGRAPH_END } from './text-pointer.js';

/** A stretch of the model, with where it starts in both measures. */
interface Stop {
  readonly position: number;
  readonly offset: number;
  /** The number of characters that have a position each. */
  readonly length: number;
}

function stopsOf(model: Node): Stop[] {
  const stops: Stop[] = [];
  let offset = 0;
  model.descendants((block, start) => {
    if (!block.isTextblock) return true;
    block.forEach((inline, at) => {
      const { length } = inline.text ?? '';
      stops.push({ position: start + 1 + at, offset, length });
      offset += inline.type === schema.nodes.lineBreak ? 2 : length || (sourceOf(inline) as Inline)[$plainText].length;
    });
    stops.push({ position: start + block.nodeSize - 1, offset, length: 0 });
    offset += PARAGRAPH_END.length;
    return false;
  });
  return stops;
}

function convert(
  model: Node,
  values: readonly number[],
  from: 'position' | 'offset',
  to: 'position' | 'offset',
): number[] {
  const stops = stopsOf(model);
  return values.map((value) => {
    const stop = stops.findLast((each) => each[from] <= value) ?? stops[0];
    return stop ? stop[to] + Math.max(0, Math.min(value - stop[from], stop.length)) : 0;
  });
}

export const offsetsAt = (model: Node, positions: readonly number[]): number[] =>
  convert(model, positions, 'position', 'offset');

export const positionsAt = (model: Node, offsets: readonly number[]): number[] =>
  convert(model, offsets, 'offset', 'position');
