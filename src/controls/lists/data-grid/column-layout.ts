import {
  $arrangement,
  $elementLayout,
  $measureCore,
  $visualParent,
  layoutQueue,
  type UIElement,
} from '../../../framework/index.js';
import { Size } from '../../../media/index.js';
import { $rawItems } from '../../../reactive/index.js';
import { $columnsChanged, $itemsPanelInUse, $panel, $showsHeaders } from '../../internals.js';
import { ScrollContentPresenter } from '../../ranges/scrolling/scroll-content-presenter.js';
import type { ViewportState } from '../../ranges/scrolling/viewport-state.js';
import type { ColumnPresenter } from './column-presenter.js';
import { ColumnSizing } from './column-sizing.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { DataGrid } from './data-grid.js';

/** Unless the grid says otherwise, all the cells of a row are built up to this width, as WPF builds them. */
const NARROW_CONTENT = 2500;
/** Cells this near the viewport are built too, since the device scrolls a frame ahead of layout. */
const MARGIN = 60;

/** A visible column, and where it is in a row. */
export interface ColumnTrack {
  readonly column: DataGridColumn;
  readonly isFrozen: boolean;
  left: number;
  width: number;
}

/** The widths and the places of a grid's columns, which its header and all its rows share. */
export class ColumnLayout {
  tracks: readonly ColumnTrack[] = [];
  total = 0;
  frozenWidth = 0;
  hasStars = false;
  /** The presenters that are shown. */
  readonly presenters = new Set<ColumnPresenter>();
  readonly #sizing = new ColumnSizing();
  #viewport: ViewportState | undefined;
  #seen = { room: 0, offset: 0, first: 0, last: 0 };
  #sample: ColumnPresenter | undefined;

  constructor(private readonly grid: DataGrid) {}

  get offset(): number {
    return this.#viewport?.offsetX ?? 0;
  }

  /** The width of the viewport, less that of the row headers. */
  get room(): number {
    const state = this.#viewport;
    if (!state) return Infinity;
    return (
      (state.space.width < Infinity ? state.space.width : state.viewport.width) - this.grid.cellsPanelHorizontalOffset
    );
  }

  /** The stretch of a row in which cells have to be built. */
  get window(): readonly [from: number, to: number] {
    const { grid, offset } = this;
    const isAsked = grid.getValueSource(DataGrid.enableColumnVirtualizationProperty) !== 'Default';
    const virtualizes = isAsked ? grid.enableColumnVirtualization : this.total > NARROW_CONTENT;
    // The header is measured before the viewport is, and has to go by the grid's own room until then.
    const room = this.#viewport?.space.width ? this.room : (grid[$elementLayout].available?.width ?? Infinity);
    return virtualizes ? [offset - MARGIN, offset + room + MARGIN] : [-Infinity, Infinity];
  }

  follow(viewport: ViewportState | undefined): void {
    this.#viewport?.followers.delete(this.#viewChanged);
    (this.#viewport = viewport)?.followers.add(this.#viewChanged);
  }

  trackOf(column: DataGridColumn | null): ColumnTrack | undefined {
    return this.tracks.find((track) => track.column === column);
  }

  /** Takes in which columns there are, their order, and which are visible or frozen. */
  rearrange(): void {
    const { columns, frozenColumnCount } = this.grid;
    columns.ordered.forEach((column, index) =>
      column.xamletStore.set(DataGridColumn.isFrozenProperty, index < frozenColumnCount),
    );
    this.#sizing.startOver();
    this.tracks = columns.ordered
      .filter(({ visibility }) => visibility === 'Visible')
      .map((column) => ({ column, isFrozen: column.isFrozen, left: 0, width: NaN }));
    this.resolve();
    this.#invalidate();
    layoutQueue.afterLayout(this.#measureHiddenHeaders);
    this.grid[$columnsChanged]();
  }

  /** Forgets how wide a column's content has been. */
  measureAgain(column: DataGridColumn): void {
    if (this.#sizing.isTrading) return;
    this.#sizing.startOver(column);
    layoutQueue.afterLayout(this.#measureHiddenHeaders);
    this.resolve();
    this.#invalidate();
  }

  /** Other items are shown, which every column may make room for. */
  itemsReplaced(): void {
    this.#sizing.startOver();
    this.resolve();
  }

  /** Widens a column for a header or a cell. */
  require(column: DataGridColumn, width: number, isCell: boolean): void {
    if (this.#sizing.require(this.tracks, column, width, this.room, isCell)) this.resolve();
  }

  resolve(): void {
    const { tracks } = this;
    const widths = this.#sizing.widths(tracks, this.room);
    const changed = tracks.filter((track, index) => track.width !== widths[index]);
    this.hasStars = tracks.some(({ column }) => column.width.isStar);
    this.total = this.frozenWidth = 0;
    tracks.forEach((track, index) => {
      track.left = this.total;
      this.total += track.width = widths[index]!;
      if (track.isFrozen) this.frozenWidth = this.total;
    });
    for (const { column, width } of changed) column.xamletStore.set(DataGridColumn.actualWidthProperty, width);
    this.grid.xamletStore.set(
      DataGrid.nonFrozenColumnsViewportHorizontalOffsetProperty,
      this.grid.cellsPanelHorizontalOffset + this.frozenWidth,
    );
    if (changed.length > 0) this.#invalidate();
  }

  /** Gives a column the width that someone has dragged it to. */
  resize(column: DataGridColumn, wanted: number): void {
    this.#sizing.resize(this.tracks, column, wanted, this.room);
    this.resolve();
  }

  /** Scrolls sideways until a column is clear of the frozen ones. */
  reveal(column: DataGridColumn): void {
    const track = this.trackOf(column);
    if (!track || track.isFrozen) return;
    const offset = Math.min(Math.max(this.offset, track.left + track.width - this.room), track.left - this.frozenWidth);
    if (offset !== this.offset) this.#viewport?.scrollTo(offset, undefined);
  }

  /** Has the grid learn from a row, once that is laid out, how far in the cells start. */
  noteStart(presenter: ColumnPresenter | undefined): void {
    this.#sample = presenter ?? this.#sample;
    layoutQueue.afterLayout(this.#findStart);
  }

  readonly #findStart = (): void => {
    const { grid } = this;
    let start = grid.headersVisibility === 'All' || grid.headersVisibility === 'Row' ? grid.rowHeaderActualWidth : 0;
    let element: UIElement | undefined = this.#sample?.isVisible ? this.#sample : undefined;
    if (element) start = 0;
    for (
      ;
      element?.[$visualParent] &&
      element[$visualParent] !== grid &&
      !(element[$visualParent] instanceof ScrollContentPresenter);
      element = element[$visualParent]
    )
      start += element[$arrangement].x;
    if (Math.abs(start - grid.cellsPanelHorizontalOffset) < 0.01) return;
    grid.xamletStore.set(DataGrid.cellsPanelHorizontalOffsetProperty, start);
    this.resolve();
  };

  /** As in WPF, a header makes room for itself even if it is not shown. */
  readonly #measureHiddenHeaders = (): void => {
    if (!this.tracks.some(({ column }) => column.width.isAuto || column.width.isSizeToHeader)) return;
    for (const presenter of this.presenters)
      if (presenter[$showsHeaders] && presenter.visibility === 'Collapsed') presenter[$measureCore](Size.infinite);
  };

  #invalidate(): void {
    // All the way up, so that a measure of the grid which is under way reaches every row.
    for (const { [$panel]: panel } of this.presenters)
      for (
        let part: UIElement | undefined = panel;
        part?.isMeasureValid && part !== this.grid && !part[$elementLayout].isMeasuring;
        part = part[$visualParent]
      )
        part.invalidateMeasure();
    if (this.grid.items[$rawItems].length === 0) this.grid[$itemsPanelInUse]?.invalidateMeasure();
  }

  readonly #viewChanged = (): void => {
    const { room, offset, tracks } = this;
    const before = this.#seen;
    if (room === before.room && offset === before.offset) return;
    if (room !== before.room && this.hasStars) this.resolve();
    const [from, to] = this.window;
    const first = tracks.findIndex(({ left, width }) => left + width > from);
    const last = tracks.findLastIndex(({ left }) => left < to);
    this.#seen = { room, offset, first, last };
    if (first !== before.first || last !== before.last) this.#invalidate();
    for (const { [$panel]: panel, [$showsHeaders]: showsHeaders } of this.presenters)
      if (showsHeaders || this.frozenWidth > 0) panel?.invalidateArrange();
  };
}
