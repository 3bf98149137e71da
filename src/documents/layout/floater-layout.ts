import { type HorizontalAlignment } from '../../framework/index.js';
import { Thickness } from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import { type AnchoredBlock, Figure, type Floater } from '../flow/anchored-block.js';
import { Paragraph } from '../flow/paragraph.js';
import { BlockUIContainer } from '../flow/section.js';
import { layOutBlocks } from './block-layout.js';
import {
  type Area,
  Column,
  freeStretches,
  nearestEnd,
  NOT_BEGUN,
  type Obstacle,
  type Overflow,
  type Resume,
} from './column.js';
import { FlowBox } from './flow-box.js';
import { borderOf, marginOf, openBorder, paddingOf } from './spacing.js';

const SHARES = { Left: 0, Stretch: 0, Center: 0.5, Right: 1 };

/** How far across the room that is left over an alignment or an anchor puts a box. */
export function shareOf(place: string): number {
  return SHARES[/(Left|Center|Right)?$/.exec(place)![0] as HorizontalAlignment] ?? (place.endsWith('Bottom') ? 1 : 0);
}

function insetOf(block: AnchoredBlock): Thickness {
  const [border, padding] = [borderOf(block), paddingOf(block)];
  return new Thickness(
    border.left + padding.left,
    border.top + padding.top,
    border.right + padding.right,
    border.bottom + padding.bottom,
  );
}

/** With no `inner` its own blocks are done, and only the floaters inside it go on. */
interface AnchoredResume extends Resume {
  readonly overflows: readonly Overflow[];
}

/** Starts a column with the floaters that the one before had no room for. */
export function placeOverflows(overflows: readonly Overflow[], parent: FlowBox, area: Area, column: Column): void {
  for (const { block, resume } of overflows) {
    const floater = placeFloater(block, area, column, resume);
    if (floater) parent.add(floater);
  }
}

/** Lays out the blocks of a floater or a figure, with the corner of its border at the start of `area` and `y`. */
export function layOutAnchored(
  block: AnchoredBlock,
  area: Area,
  y: number,
  {
    bottom = Infinity,
    mustTake = true,
    resume,
  }: { bottom?: number; mustTake?: boolean; resume?: Resume | undefined } = {},
): { box: FlowBox; rest: Resume | undefined } {
  const inset = insetOf(block);
  const box = new FlowBox(block, area.x, area.width);
  const column = new Column(y + (resume ? 0 : inset.top), bottom - inset.bottom);
  column.isEmpty = mustTake;
  const inside = { ...area, x: area.x + inset.left, width: Math.max(0, area.width - inset.horizontal) };
  const broken = resume as AnchoredResume | undefined;
  placeOverflows(broken?.overflows ?? [], box, inside, column);
  const inner =
    broken && !broken.inner ? undefined : layOutBlocks(block.blocks[$rawItems], box, inside, column, broken?.inner);
  const { overflows } = column;
  const isBroken = inner !== NOT_BEGUN && (inner || overflows.length > 0);
  const rest = isBroken ? ({ at: 0, inner, overflows } as AnchoredResume) : inner;
  box.y = y;
  box.height = column.end + (rest ? 0 : inset.bottom) - y;
  box.border = openBorder(borderOf(block), !!resume, !!rest);
  return { box, rest };
}

/** The width of a block that shrinks to its content, with its border. */
export function naturalWidth(block: AnchoredBlock, most: number): number {
  const { box } = layOutAnchored(block, { x: 0, width: most, isRightToLeft: false }, 0);
  const spare = box.children.map(({ source, fragments, elements }) => {
    const inner = most - insetOf(block).horizontal - marginOf(source as Paragraph).horizontal;
    if (!(source instanceof Paragraph || source instanceof BlockUIContainer)) return 0;
    if (new Set(fragments.map(({ baseline }) => Math.round(baseline))).size > 1) return 0;
    const widths = [...fragments.map(({ width }) => width), ...elements.map(({ desired }) => desired.width)];
    const used = widths.reduce((sum, width) => sum + width, source instanceof Paragraph ? source.textIndent : 0);
    return Math.max(0, inner - used - paddingOf(source).horizontal - borderOf(source).horizontal);
  });
  return most - Math.min(most, ...spare);
}

export function obstacleOf(box: FlowBox, { left, top, right, bottom }: Thickness): Obstacle {
  const wrap = box.source instanceof Figure ? box.source.wrapDirection : 'Both';
  return { left: box.x - left, top: box.y - top, right: box.x + box.width + right, bottom: box.bottom + bottom, wrap };
}

function sizeAndSide(block: AnchoredBlock, most: number): [width: number, share: number] {
  if (block instanceof Figure) {
    const { value, figureUnitType: unit } = block.width;
    const width = unit === 'Auto' ? naturalWidth(block, most) : unit === 'Pixel' ? value : value * most;
    return [Math.min(width, most), shareOf(block.horizontalAnchor)];
  }
  const { width, horizontalAlignment } = block as Floater;
  if (!Number.isNaN(width)) return [Math.min(width, most), shareOf(horizontalAlignment)];
  return [horizontalAlignment === 'Stretch' ? most : naturalWidth(block, most), shareOf(horizontalAlignment)];
}

/** Puts a floater as high in the column as there is room. What does not fit is left for the next column. */
export function placeFloater(block: AnchoredBlock, area: Area, column: Column, resume?: Resume): FlowBox | undefined {
  const margin = openBorder(marginOf(block), !!resume, false);
  const [width, share] = sizeAndSide(block, Math.max(0, area.width - margin.horizontal));
  const needed = width + margin.horizontal;

  let { y } = column;
  let room: { x: number; width: number } | undefined;
  for (;;) {
    const blocking = column.blocking(area, y, margin.vertical + 1);
    if (blocking.length === 0) break;
    const wide = freeStretches(area, blocking).filter((each) => each.width >= needed);
    if ((room = share < 1 ? wide[0] : wide.at(-1))) break;
    y = nearestEnd(blocking);
  }
  room ??= area;

  const x = room.x + (room.width - needed) * share + margin.left;
  const mustTake = column.isEmpty && y === column.y;
  const { box, rest } = layOutAnchored(block, { ...area, x, width }, y + margin.top, {
    bottom: column.bottom,
    mustTake,
    resume,
  });
  if (rest) column.overflows = [...column.overflows, { block, resume: rest === NOT_BEGUN ? undefined : rest }];
  if (rest === NOT_BEGUN) return undefined;
  if (block instanceof Figure && block.height.figureUnitType === 'Pixel')
    box.height = Math.max(box.height, block.height.value);
  column.obstacles = [...column.obstacles, obstacleOf(box, margin)];
  return box;
}
