import { clamp, Dispatcher, isClose, layoutQueue } from '../../../framework/index.js';
import type { ColumnTrack } from './column-layout.js';
import { shareWidth, spread, tradeWidth, type WidthClaim } from './column-widths.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridLength } from './data-grid-length.js';

/**
 * What decides the widths of a grid's columns, beyond their Width.
 *
 * When rows first appear, stars share what the other columns leave. From then on a column that grows, for a longer text
 * or under the pointer, takes only from the columns after it, and what they have lost comes back as the grid widens.
 */
export class ColumnSizing {
  /** True while it sets the Width of columns itself. */
  isTrading = false;
  /** The widest header or cell so far of each column that is sized by them. As in WPF, scrolling never narrows one. */
  readonly #needs = new WeakMap<DataGridColumn, number>();
  /** How much wider than it wants to be a column is, after a trade. */
  readonly #balances = new Map<DataGridColumn, number>();
  #isSettled = false;
  #room = Infinity;

  /** Forgets the trades, and how wide one column's content has been. */
  startOver(column?: DataGridColumn): void {
    if (column) this.#needs.delete(column);
    this.#balances.clear();
    this.#isSettled = false;
  }

  /** Returns whether that is more than the column has needed so far. */
  require(
    tracks: readonly ColumnTrack[],
    column: DataGridColumn,
    width: number,
    room: number,
    isCell: boolean,
  ): boolean {
    if (isCell && !this.#isSettled) layoutQueue.afterLayout(this.#settleSoon);
    if (width <= (this.#needs.get(column) ?? 0)) return false;
    this.#needs.set(column, width);
    const widths = this.#isSettled && this.#trade(tracks, column, width, room);
    if (widths) this.#keep(tracks, widths);
    return true;
  }

  /** A star stays one, so that the columns go on filling the grid. */
  resize(tracks: readonly ColumnTrack[], column: DataGridColumn, wanted: number, room: number): void {
    const widths = this.#trade(tracks, column, wanted, room);
    const place = tracks.findIndex((track) => track.column === column);
    const staysStar = column.width.isStar && widths && place < tracks.length - 1;
    if (!staysStar)
      this.#setWidth(column, new DataGridLength(widths?.[place] ?? clamp(wanted, column.minWidth, column.maxWidth)));
    if (widths) this.#keep(tracks, widths);
  }

  widths(tracks: readonly ColumnTrack[], room: number): number[] {
    const claims = tracks.map(({ column }) => this.#claimOf(column));
    const wanted = claims.map((claim, index) => claim.wanted + (this.#balances.get(tracks[index]!.column) ?? 0));
    if (room > this.#room && this.#balances.size > 0) {
      spread(
        wanted,
        claims.map(({ wanted: max, min }) => ({ min, max })),
        [...claims.keys()],
        room - this.#room,
      );
      tracks.forEach(({ column }, index) => this.#balances.set(column, wanted[index]! - claims[index]!.wanted));
    }
    this.#room = room;
    return shareWidth(
      claims.map((claim, index) => ({ ...claim, wanted: wanted[index]! })),
      room,
    );
  }

  #claimOf(column: DataGridColumn): WidthClaim {
    const { width, minWidth: min, maxWidth: max } = column;
    const wanted = width.isAbsolute ? width.value : (this.#needs.get(column) ?? 0);
    return { min, max, weight: width.isStar ? width.value : 0, wanted: clamp(wanted, min, max) };
  }

  /** Undefined where there is no room to share. */
  #trade(tracks: readonly ColumnTrack[], column: DataGridColumn, wanted: number, room: number): number[] | undefined {
    const claims = tracks.map((track) => this.#claimOf(track.column));
    const place = tracks.findIndex((track) => track.column === column);
    if (place < 0 || room === Infinity || claims.every(({ weight }) => weight === 0)) return undefined;
    const change = clamp(wanted, column.minWidth, column.maxWidth) - tracks[place]!.width;
    return tradeWidth(
      claims,
      tracks.map(({ width }) => width),
      place,
      change,
      room,
    );
  }

  /** Makes these the widths that come out. */
  #keep(tracks: readonly ColumnTrack[], widths: readonly number[]): void {
    const stars = tracks.filter(({ column }) => column.width.isStar);
    const unit = stars.length > 1 && stars[0]!.column.width.value / stars[0]!.width;
    tracks.forEach(({ column, width }, index) => {
      if (!column.width.isStar) this.#balances.set(column, widths[index]! - this.#claimOf(column).wanted);
      else if (unit && unit < Infinity && !isClose(width, widths[index]!))
        this.#setWidth(column, new DataGridLength(widths[index]! * unit, 'Star'));
    });
  }

  #setWidth(column: DataGridColumn, width: DataGridLength): void {
    this.isTrading = true;
    column.setCurrentValue(DataGridColumn.widthProperty, width);
    this.isTrading = false;
  }

  /** The first layout goes on for a few rounds, as the bars and the row headers take their room. */
  readonly #settleSoon = (): void => Dispatcher.current.post(this.#settle, 'Loaded');
  readonly #settle = (): void => void (this.#isSettled = true);
}
