import { $rawItems } from '../../reactive/index.js';
import type { Table } from '../flow/table.js';
import { layOutBlocks } from './block-layout.js';
import { type Area, Column, NOT_BEGUN, type Resume } from './column.js';
import { placeOverflows } from './floater-layout.js';
import { FlowBox } from './flow-box.js';
import { borderOf, lineHeightOf, openBorder, paddingOf } from './spacing.js';
import { type GridCell, TableGrid } from './table-grid.js';

/** A cell that was open at a break. With no `rest` its content is done, and only its frame goes on. */
interface BrokenCell {
  readonly place: GridCell;
  readonly rest: Resume | undefined;
  readonly overflows: Column['overflows'];
}

interface OpenCell extends BrokenCell {
  readonly box: FlowBox;
  readonly isContinued: boolean;
  /** How far down its content needs it to reach. */
  readonly end: number;
}

interface TableResume extends Resume {
  readonly grid: TableGrid;
  readonly cells: readonly BrokenCell[];
  /** Whether the row itself was broken, so that its own cells are among those. */
  readonly isWithinRow: boolean;
}

const hasMore = ({ rest, overflows }: BrokenCell): boolean => rest !== undefined || overflows.length > 0;

/** Fills `box` with rows. A row breaks between lines, unless one of its cells would get none. */
export function layOutTable(
  table: Table,
  box: FlowBox,
  area: Area,
  column: Column,
  resume: Resume | undefined,
): Resume | undefined {
  const broken = resume as TableResume | undefined;
  const grid = broken?.grid ?? new TableGrid(table);
  const { margin } = column;
  column.settle();
  // A table does not flow around anything. It starts below what is in its way, and ends above the next such thing.
  const top = column.clearance(area, column.y, lineHeightOf(table));
  const bottom = Math.min(column.bottom, ...column.blocking(area, top, Infinity).map((each) => each.top));
  const rows = new RowStack(grid, box, area, table.cellSpacing, top, bottom);
  const mustTake = column.isEmpty && top === column.y;

  if (broken) rows.repeatHeader(broken.at);
  const rest = rows.fill(broken, mustTake);
  if (rest === NOT_BEGUN) return resume ?? rest;

  const shaded = table.columns[$rawItems].flatMap((each, index) =>
    each.background ? rows.columnBox(each, index, top) : [],
  );
  if (shaded.length > 0) box.children = [...shaded, ...box.children];
  box.y = top;
  column.y = rows.y;
  // In WPF the margin above a table is also the least that follows it.
  column.addMargin(margin);
  column.isEmpty &&= rows.y === top;
  return rest;
}

/** The rows of a table in one column. */
class RowStack {
  readonly #edges: number[];
  #open: OpenCell[] = [];

  constructor(
    private readonly grid: TableGrid,
    private readonly box: FlowBox,
    private readonly area: Area,
    private readonly spacing: number,
    public y: number,
    private bottom: number,
  ) {
    this.#edges = grid.edges(area.x, area.width, spacing);
  }

  columnBox(source: FlowBox['source'], index: number, y: number): FlowBox {
    const [left, right] = [this.#edges[index]!, this.#edges[index + 1]!];
    return Object.assign(new FlowBox(source, left, right - left), { y, height: this.y - y });
  }

  /** A header that takes over half of the column is not repeated, since it would leave too little room for the rest. */
  repeatHeader(before: number): void {
    const { grid, y, bottom } = this;
    if (grid.rows[before]!.isHeader) return;
    this.bottom = Infinity;
    for (const index of grid.headerRows) if (index < before) this.#addRow(index, undefined, true);
    this.bottom = bottom;
    if (this.y - y <= (bottom - y) / 2) return;
    this.box.children = [];
    this.y = y;
  }

  fill(resume: TableResume | undefined, mustTake: boolean): Resume | undefined {
    const { grid } = this;
    const first = resume?.at ?? 0;
    let isOnlyHeader = true;
    for (let at = first; at < grid.rows.length; at++) {
      const fit = this.#addRow(at, at === first ? resume : undefined, mustTake && (at === first || isOnlyHeader));
      if (fit === 'none' && (at === first || isOnlyHeader)) return NOT_BEGUN;
      isOnlyHeader &&= grid.rows[at]!.isHeader;
      if (fit === 'all') continue;
      for (const cell of this.#open) this.y = Math.max(this.y, cell.end + this.spacing / 2);
      for (const cell of this.#open) this.#close(cell, true);
      return { at, grid, cells: this.#open, isWithinRow: fit === 'some' } as TableResume;
    }
    return undefined;
  }

  #addRow(index: number, resume: TableResume | undefined, mustTake: boolean): 'all' | 'some' | 'none' {
    const { row, group, cells, bind } = this.grid.rows[index]!;
    bind?.();
    const top = this.y;
    const continued = resume?.cells.map((cell) => this.#layOutCell(cell.place, cell, mustTake)) ?? [];
    const fresh = resume?.isWithinRow ? [] : cells.map((place) => this.#layOutCell(place, undefined, mustTake));
    if (fresh.some(({ rest }) => rest === NOT_BEGUN)) return 'none';

    const open = [...this.#open, ...continued, ...fresh];
    const ending = open.filter(({ place }) => place.lastRow === index);
    const isBroken = ending.some(hasMore);
    for (const { end } of ending) this.y = Math.max(this.y, end + this.spacing / 2);
    if (!isBroken) for (const cell of ending) this.#close(cell, false);
    this.#open = isBroken ? open : open.filter(({ place }) => place.lastRow > index);

    const rowBox = new FlowBox(row, this.#edges[0]!, this.#edges.at(-1)! - this.#edges[0]!);
    rowBox.y = top;
    rowBox.height = this.y - top;
    rowBox.children = [...continued, ...fresh].map(({ box }) => box);
    let groupBox = this.box.children.at(-1);
    if (groupBox?.source !== group)
      this.box.add((groupBox = Object.assign(new FlowBox(group, rowBox.x, rowBox.width), { y: top })));
    groupBox.add(rowBox);
    groupBox.height = this.y - groupBox.y;
    return isBroken ? 'some' : 'all';
  }

  #close(cell: OpenCell, isBroken: boolean): void {
    const { box, place, isContinued } = cell;
    box.height = this.y - this.spacing / 2 - box.y;
    box.border = openBorder(borderOf(place.cell), isContinued, isBroken);
    if ((place.cell.flowDirection === 'RightToLeft') !== this.area.isRightToLeft) box.mirrorContent();
  }

  #layOutCell(place: GridCell, broken: BrokenCell | undefined, mustTake: boolean): OpenCell {
    const { cell } = place;
    const half = this.spacing / 2;
    const border = borderOf(cell);
    const padding = paddingOf(cell);
    const left = this.#edges[place.column]! + half;
    const box = new FlowBox(cell, left, this.#edges[place.column + place.columnSpan]! - half - left);
    box.y = this.y + half;
    const area = {
      x: left + border.left + padding.left,
      width: Math.max(0, box.width - border.horizontal - padding.horizontal),
      isRightToLeft: cell.flowDirection === 'RightToLeft',
    };
    const below = border.bottom + padding.bottom;
    const column = new Column(box.y + (broken ? 0 : border.top + padding.top), this.bottom - half);
    column.isEmpty = mustTake;

    if (broken) placeOverflows(broken.overflows, box, area, column);
    const blocks = cell.blocks[$rawItems];
    let rest = broken && !broken.rest ? undefined : layOutBlocks(blocks, box, area, column, broken?.rest);
    if (blocks.length === 0 && !broken) column.y += lineHeightOf(cell);
    // As in WPF, lines keep no room for the padding below them, and a row moves on whole if a cell then overhangs.
    const end = column.end + (rest ? 0 : below);
    if (!mustTake && !broken && !column.reaches(end)) rest = NOT_BEGUN;
    return { place, box, rest, overflows: column.overflows, isContinued: !!broken, end };
  }
}
