import { Size } from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import { Block } from '../flow/block.js';
import { List, type ListItem } from '../flow/list.js';
import { Paragraph } from '../flow/paragraph.js';
import { BlockUIContainer, type Section } from '../flow/section.js';
import { Table } from '../flow/table.js';
import { type Area, type Column, type ColumnMark, NOT_BEGUN, type Resume } from './column.js';
import { FlowBox } from './flow-box.js';
import { markerBox } from './list-markers.js';
import { layOutParagraph } from './paragraph-layout.js';
import { borderOf, lineHeightOf, marginOf, openBorder, paddingOf } from './spacing.js';
import { layOutTable } from './table-layout.js';

/**
 * Stacks blocks in a column, and adds their boxes to `parent`. Returns where to go on in the next column, or undefined
 * when all are done. Every function that lays out content answers so.
 */
export function layOutBlocks(
  blocks: readonly (Block | ListItem)[],
  parent: FlowBox,
  area: Area,
  column: Column,
  resume: Resume | undefined,
): Resume | undefined {
  const first = resume?.at ?? 0;
  /** The start of the paragraphs so far that must all stay with the next block. */
  let chain: { at: number; mark: ColumnMark; count: number } | undefined;

  for (let at = first; at < blocks.length; at++) {
    const block = blocks[at]!;
    const inner = at === first ? resume?.inner : undefined;
    const count = parent.children.length;
    const mark = column.mark();
    const rest = layOutBlock(block, parent, area, column, inner);
    if (rest === NOT_BEGUN) {
      column.restore(mark);
      if (chain && !column.forcedBreak && !chain.mark.isEmpty) {
        column.restore(chain.mark);
        parent.children = parent.children.slice(0, chain.count);
        ({ at } = chain);
      }
      return at === 0 && !resume ? NOT_BEGUN : { at };
    }
    if (!(block instanceof Block) && !inner) addMarker(parent, at);
    if (rest) return { at, inner: rest };
    chain = column.bottom < Infinity && keepsWithNext(block) ? (chain ?? { at, mark, count }) : undefined;
  }
  return undefined;
}

function keepsWithNext(block: Block | ListItem): boolean {
  return block instanceof Paragraph && block.keepWithNext;
}

function addMarker(listBox: FlowBox, index: number): void {
  const list = listBox.source as List;
  const item = listBox.children.at(-1)!;
  let first = item.children[0];
  while (first && !(first.source instanceof Paragraph || first.source instanceof List)) first = first.children[0];
  if (!first || Number.isNaN(first.baseline)) return;
  const gap = Number.isNaN(list.markerOffset) ? lineHeightOf(list) / 2 : list.markerOffset;
  const marker = markerBox(list, index, first.x - gap, first.baseline);
  if (marker) item.children = [marker, ...item.children];
}

function breaksBefore(block: Block, column: Column): boolean {
  if (column.followsOthers === undefined) return false;
  if (block.breakPageBefore && (!column.isEmpty || column.followsOthers)) column.forcedBreak = 'Page';
  else if (block.breakColumnBefore && !column.isEmpty) column.forcedBreak = 'Column';
  return column.forcedBreak !== undefined;
}

function clearFloaters(side: Block['clearFloaters'], area: Area, column: Column): void {
  const middle = area.x + area.width / 2;
  for (const { left, right, top, bottom } of column.obstacles) {
    const isOnSide = side === 'Both' || side === ((left + right) / 2 <= middle ? 'Left' : 'Right');
    if (isOnSide && top <= column.y && right > area.x && left < area.x + area.width)
      column.addMargin(bottom - column.y);
  }
}

/** A block's margin, border and padding, around whatever its kind puts inside them. */
function layOutBlock(
  block: Block | ListItem,
  parent: FlowBox,
  area: Area,
  column: Column,
  resume: Resume | undefined,
): Resume | undefined {
  const isRightToLeft = block.flowDirection === 'RightToLeft';
  const isTurned = isRightToLeft !== area.isRightToLeft;
  const margin = marginOf(block);
  const border = borderOf(block);
  const padding = paddingOf(block);

  let top = NaN;
  if (!resume) {
    if (block instanceof Block && breaksBefore(block, column)) return NOT_BEGUN;
    column.addMargin(margin.top);
    if (column.obstacles.length > 0)
      clearFloaters(isTurned ? 'Both' : block instanceof Block ? block.clearFloaters : 'None', area, column);
    if (border.top + padding.top > 0) {
      // At the top of a column, the margin of what comes first inside is dropped too.
      top = column.y + column.margin;
      column.y = top + border.top + padding.top;
      column.margin = 0;
    }
  }

  const box = new FlowBox(
    block,
    area.x + (isTurned ? margin.right : margin.left),
    Math.max(0, area.width - margin.horizontal),
  );
  const inside = {
    x: box.x + border.left + padding.left,
    width: Math.max(0, box.width - border.horizontal - padding.horizontal),
    isRightToLeft,
  };
  const rest = layOutContent(block, box, inside, column, resume);
  if (rest === NOT_BEGUN) return rest;

  if (!Number.isNaN(top)) box.y = top;
  else if (Number.isNaN(box.y)) box.y = box.children[0]?.y ?? column.y;
  if (!rest && border.bottom + padding.bottom > 0) {
    column.settle();
    column.y += border.bottom + padding.bottom;
  }
  box.height = column.y - box.y;
  box.border = openBorder(border, !!resume, !!rest);
  column.addMargin(margin.bottom);
  if (isTurned) box.mirrorContent();
  parent.add(box);
  return rest;
}

function layOutContent(
  block: Block | ListItem,
  box: FlowBox,
  area: Area,
  column: Column,
  resume: Resume | undefined,
): Resume | undefined {
  if (block instanceof Paragraph) return layOutParagraph(block, box, area, column, resume);
  if (block instanceof Table) return layOutTable(block, box, area, column, resume);
  if (block instanceof BlockUIContainer) return layOutElement(block, box, area, column);
  const children = block instanceof List ? block.listItems : (block as Section | ListItem).blocks;
  if (children[$rawItems].length > 0) return layOutBlocks(children[$rawItems], box, area, column, resume);
  return leaveRoom(lineHeightOf(block), box, area, column);
}

/** Takes a band that cannot be broken, as an element does, or a block with nothing in it. */
function leaveRoom(height: number, box: FlowBox, area: Area, column: Column): Resume | undefined {
  column.settle();
  const y = column.clearance(area, column.y, height);
  if (!column.reaches(y + height) && !(column.isEmpty && y === column.y)) return NOT_BEGUN;
  box.y = y;
  column.y = y + height;
  column.isEmpty = false;
  return undefined;
}

function layOutElement(container: BlockUIContainer, box: FlowBox, area: Area, column: Column): Resume | undefined {
  const element = container.child;
  if (!element) return leaveRoom(lineHeightOf(container), box, area, column);
  const space = new Size(area.width, Infinity);
  element.measure(space);
  const desired = element.desiredSize;
  const rest = leaveRoom(desired.height, box, area, column);
  box.elements = [{ element, space, desired, x: area.x, y: box.y, width: area.width, height: desired.height }];
  return rest;
}
