import { isClose, type UIElement } from '../../../framework/index.js';
import { Size } from '../../../media/index.js';
import type { GridAxis, Span } from './grid-axis.js';
import { growToSpan } from './span-growth.js';

export interface Cell {
  readonly child: UIElement;
  readonly columns: Span;
  readonly rows: Span;
}

interface GroupOptions {
  readonly unboundedHeight?: boolean;
  readonly ignoreWidth?: boolean;
}

/** The sizes that cells over several tracks need. */
type Spanning = Map<Span, number> | undefined;

/** How often the cycle between widths and heights is gone round before the widths are taken as they are. */
const MAX_TURNS = 5;

/**
 * Measures a grid's cells in an order in which each one's room is known when its turn comes.
 *
 * A star's share depends on the Auto tracks of its axis. So cells in no star go first, and cells in stars on both
 * axes go last. Two kinds remain. An Auto-column cell in a star row needs the row heights and decides a column's
 * width; a star-column cell in an Auto row needs the widths and decides a height. With both kinds present that is a
 * cycle, which is gone round until the widths stop changing.
 */
export function measureCells(cells: readonly Cell[], columns: GridAxis, rows: GridAxis): void {
  const { free, widening, heightening, last } = byTurn(cells);
  measureGroup(free);
  if (!heightening.some((cell) => cell.rows.isAuto)) {
    rows.resolveStars();
    measureGroup(widening);
    columns.resolveStars();
    measureGroup(heightening);
  } else if (widening.length === 0) {
    columns.resolveStars();
    measureGroup(heightening);
    rows.resolveStars();
  } else measureCycle(widening, heightening, columns, rows);
  measureGroup(last);
}

function byTurn(cells: readonly Cell[]): Record<'free' | 'widening' | 'heightening' | 'last', Cell[]> {
  const [free, widening, heightening, last]: [Cell[], Cell[], Cell[], Cell[]] = [[], [], [], []];
  for (const cell of cells) {
    if (cell.rows.hasStar) (cell.columns.isAuto ? widening : last).push(cell);
    else (cell.columns.hasStar ? heightening : free).push(cell);
  }
  return { free, widening, heightening, last };
}

function measureCycle(widening: Cell[], heightening: Cell[], columns: GridAxis, rows: GridAxis): void {
  const restoreWidths = remember(widening.map((cell) => cell.columns));
  const restoreHeights = remember(heightening.map((cell) => cell.rows));
  measureGroup(widening, { unboundedHeight: true });
  for (let turn = 0, hasChanged = true; hasChanged && turn <= MAX_TURNS; turn++) {
    if (turn > 0) restoreHeights();
    columns.resolveStars();
    measureGroup(heightening);
    restoreWidths();
    rows.resolveStars();
    const before = widening.map(({ child }) => child.desiredSize.width);
    measureGroup(widening, { ignoreWidth: turn === MAX_TURNS });
    hasChanged = widening.some(({ child }, index) => !isClose(child.desiredSize.width, before[index]!));
  }
}

/** Returns a function that puts the first track of each span back to the minimum that it has now. */
function remember(spans: readonly Span[]): () => void {
  const saved = spans.map(({ tracks: [first] }) => [first!, first!.ownSize] as const);
  return () => saved.forEach(([track, size]) => (track.ownSize = size));
}

/** Nested grids have this on the stack once for each level, so it keeps few variables. */
function measureGroup(cells: readonly Cell[], options?: GroupOptions): void {
  let spanning: Spanning;
  for (let index = 0; index < cells.length; index++) {
    const { child, columns, rows } = cells[index]!;
    child.measure(new Size(columns.offered, options?.unboundedHeight ? Infinity : rows.offered));
    if (!options?.ignoreWidth) spanning = demand(columns, child.desiredSize.width, spanning);
    if (!options?.unboundedHeight) spanning = demand(rows, child.desiredSize.height, spanning);
  }
  spanning?.forEach((size, span) => growToSpan(span.tracks, size));
}

/** A cell that spans tracks only makes up what the cells in single tracks leave it short of, so it waits for them. */
function demand(span: Span, size: number, spanning: Spanning): Spanning {
  const [track] = span.tracks;
  if (span.tracks.length > 1)
    return (spanning ?? new Map<Span, number>()).set(span, Math.max(size, spanning?.get(span) ?? 0));
  track!.require(Math.min(size, track!.max));
  return spanning;
}
