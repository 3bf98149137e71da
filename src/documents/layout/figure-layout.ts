import type { Rect } from '../../media/index.js';
import type { Figure } from '../flow/anchored-block.js';
import type { FigureLength } from '../flow/figure-length.js';
import type { Obstacle } from './column.js';
import { layOutAnchored, naturalWidth, obstacleOf, shareOf } from './floater-layout.js';
import type { FlowBox } from './flow-box.js';
import { marginOf } from './spacing.js';

/** What a figure's anchors and lengths refer to. */
export interface FigureFrames {
  readonly page: Rect;
  readonly content: Rect;
  readonly column: Rect;
  readonly columnGap: number;
  readonly isRightToLeft: boolean;
}

export interface PlacedFigure {
  readonly box: FlowBox;
  readonly obstacle: Obstacle;
  /** Whether it had to move up to stay on the page. */
  readonly isShifted: boolean;
}

function pixels({ value, figureUnitType: unit }: FigureLength, frames: FigureFrames, side: 'width' | 'height'): number {
  if (unit === 'Auto') return NaN;
  if (unit === 'Pixel') return value;
  if (unit !== 'Column') return value * (unit === 'Page' ? frames.page : frames.content)[side];
  return value * frames.column[side] + (side === 'width' ? (Math.ceil(value) - 1) * frames.columnGap : 0);
}

function frameOf(anchor: string, frames: FigureFrames): Rect {
  return anchor.startsWith('Page') ? frames.page : anchor.startsWith('Content') ? frames.content : frames.column;
}

/** Puts a figure at its anchors. Its margins keep it from the edges that it is anchored to, and text from it. */
export function placeFigure(figure: Figure, frames: FigureFrames, paragraphTop: number): PlacedFigure {
  const { horizontalAnchor, verticalAnchor } = figure;
  const { content, page, isRightToLeft } = frames;
  const [across, down] = [frameOf(horizontalAnchor, frames), frameOf(verticalAnchor, frames)];
  const limit = across === page ? page : content;
  const given = pixels(figure.width, frames, 'width');
  const width = Math.min(Number.isNaN(given) ? naturalWidth(figure, across.width) : given, limit.width);
  const margin = marginOf(figure);
  const wanted = across.x + margin.left + (across.width - width - margin.horizontal) * shareOf(horizontalAnchor);
  const x = Math.max(limit.x, Math.min(wanted, limit.right - width)) + figure.horizontalOffset;
  const area = { x, width, isRightToLeft };

  const height = Math.max(pixels(figure.height, frames, 'height') || 0, layOutAnchored(figure, area, 0).box.height);
  const spare = down.height - height - margin.vertical;
  const top =
    margin.top + (verticalAnchor === 'ParagraphTop' ? paragraphTop : down.y + spare * shareOf(verticalAnchor));
  const y = Math.max(down.y, Math.min(top, down.bottom - height));
  const { box } = layOutAnchored(figure, area, y + figure.verticalOffset);
  box.height = height;
  return { box, obstacle: obstacleOf(box, margin), isShifted: y < top };
}
