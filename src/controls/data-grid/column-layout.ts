import { clamp, layoutQueue, type UIElement } from '../../framework/index.js';
import { ScrollContentPresenter } from '../scrolling/scroll-content-presenter.js';
import type { ViewportState } from '../scrolling/viewport-state.js';
import type { ColumnPresenter } from './column-presenter.js';
import { shareWidth } from './column-widths.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridLength } from './data-grid-length.js';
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
  /** The widest header or cell so far of each column that is sized by them. As in WPF, scrolling never narrows one. */
  readonly #needs = new WeakMap<DataGridColumn, number>();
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
    const room = this.#viewport?.space.width ? this.room : (grid.elementLayout.available?.width ?? Infinity);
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
      column.valueStore.set(DataGridColumn.isFrozenProperty, index < frozenColumnCount),
    );
    this.tracks = columns.ordered
      .filter(({ visibility }) => visibility === 'Visible')
      .map((column) => ({ column, isFrozen: column.isFrozen, left: 0, width: NaN }));
    this.resolve();
    this.#invalidate();
    this.grid.columnsChanged();
  }

  /** Forgets how wide a column's content has been. */
  measureAgain(column: DataGridColumn): void {
    this.#needs.delete(column);
    this.resolve();
    this.#invalidate();
  }

  /** Widens a column for a header or a cell. */
  require(column: DataGridColumn, width: number): void {
    if (width <= (this.#needs.get(column) ?? 0)) return;
    this.#needs.set(column, width);
    this.resolve();
  }

  resolve(): void {
    const { tracks } = this;
    const claims = tracks.map(({ column }) => {
      const { width, minWidth: min, maxWidth: max } = column;
      return {
        min,
        max,
        weight: width.isStar ? width.value : 0,
        wanted: width.isAbsolute ? width.value : (this.#needs.get(column) ?? 0),
      };
    });
    const widths = shareWidth(claims, this.room);
    const changed = tracks.filter((track, index) => track.width !== widths[index]);
    this.hasStars = claims.some(({ weight }) => weight > 0);
    this.total = this.frozenWidth = 0;
    tracks.forEach((track, index) => {
      track.left = this.total;
      this.total += track.width = widths[index]!;
      if (track.isFrozen) this.frozenWidth = this.total;
    });
    for (const { column, width } of changed) column.valueStore.set(DataGridColumn.actualWidthProperty, width);
    this.grid.valueStore.set(
      DataGrid.nonFrozenColumnsViewportHorizontalOffsetProperty,
      this.grid.cellsPanelHorizontalOffset + this.frozenWidth,
    );
    if (changed.length > 0) this.#invalidate();
  }

  /** Gives a column the width that someone has dragged it to. A star stays one if stars after it can make up for it. */
  resize(column: DataGridColumn, wanted: number): void {
    const track = this.trackOf(column);
    if (!track) return;
    const after = this.tracks.slice(this.tracks.indexOf(track) + 1).filter((other) => other.column.width.isStar);
    const width = clamp(wanted, column.minWidth, column.maxWidth);
    const set = (target: DataGridColumn, length: DataGridLength): void =>
      target.setCurrentValue(DataGridColumn.widthProperty, length);
    if (!column.width.isStar || after.length === 0) return set(column, new DataGridLength(width));
    const rest = after.reduce((sum, other) => sum + other.width, 0);
    const slack = after.reduce((sum, other) => sum + other.width - other.column.minWidth, 0);
    const growth = Math.min(width - track.width, slack);
    const unit = column.width.value / track.width;
    const shares = [
      [column, track.width + growth] as const,
      ...after.map((other) => [other.column, other.width * (1 - growth / rest)] as const),
    ];
    for (const [target, pixels] of shares) set(target, new DataGridLength(pixels * unit, 'Star'));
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
      element?.visualParent &&
      element.visualParent !== grid &&
      !(element.visualParent instanceof ScrollContentPresenter);
      element = element.visualParent
    )
      start += element.arrangement.x;
    if (Math.abs(start - grid.cellsPanelHorizontalOffset) < 0.01) return;
    grid.valueStore.set(DataGrid.cellsPanelHorizontalOffsetProperty, start);
    this.resolve();
  };

  #invalidate(): void {
    for (const { panel } of this.presenters) panel?.invalidateMeasure();
    if (this.grid.items.rawItems.length === 0) this.grid.itemsPanelInUse?.invalidateMeasure();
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
    for (const { panel, showsHeaders } of this.presenters)
      if (showsHeaders || this.frozenWidth > 0) panel?.invalidateArrange();
  };
}
