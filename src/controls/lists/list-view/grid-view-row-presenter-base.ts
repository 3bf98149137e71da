import {
  $markForFrame,
  $replaceVisualChild,
  $viewHostChanged,
  $visualChildren,
  $visualParent,
  CHILDREN_CHANGED,
  FrameworkElement,
  LogicalElement,
  type UIElement,
} from '../../../framework/index.js';
import { Rect, Size } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $rawItems, Reaction } from '../../../reactive/index.js';
import { $cells, $claimWidth, $createCell, $isSizing, $lookOf } from '../../internals.js';
import { type GridViewColumn, GridViewColumnCollection } from './grid-view-column.js';

/** The least width of the blank header after the last column. */
const PADDING_WIDTH = 2;

/** Shows one part for each column of a GridView: the cells of a row, or the headers. */
export abstract class GridViewRowPresenterBase extends FrameworkElement {
  static readonly columnsProperty = dependencyProperty(this, 'Columns', GridViewColumnCollection);

  declare columns: GridViewColumnCollection | null;

  /** @internal In the order of the columns. */
  protected [$cells]: ReadonlyMap<GridViewColumn, FrameworkElement> = new Map();
  #isStale = true;
  readonly #looks = new Reaction(
    () => this.columns?.map((column) => this[$lookOf](column)),
    () => {
      this.#isStale = true;
      this.invalidateMeasure();
    },
  );
  readonly #widths = new Reaction(
    () => this.columns?.map(({ actualWidth, [$isSizing]: isSizing }) => [actualWidth, isSizing]),
    () => this.invalidateMeasure(),
  );
  readonly #madeFor = new WeakMap<FrameworkElement, unknown>();

  protected override measureOverride({ width, height }: Size): Size {
    if (this.#isStale) this.#rebuild();
    let [total, tallest] = [0, 0];
    for (const [column, cell] of this[$cells]) {
      const room = Math.max(0, width - total);
      cell.measure(new Size(column[$isSizing] ? room : Math.min(room, column.actualWidth), height));
      if (column[$isSizing]) this[$claimWidth](column, cell.desiredSize.width);
      total += column.actualWidth;
      tallest = Math.max(tallest, cell.desiredSize.height);
    }
    return new Size(total + PADDING_WIDTH, tallest);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    let left = 0;
    for (const [column, cell] of this[$cells]) {
      const width = Math.min(finalSize.width - left, column.actualWidth);
      cell.arrange(new Rect(left, 0, width, finalSize.height));
      left += width;
    }
    return finalSize;
  }

  /** @internal What a column's part is made from, tracked. When that changes, it is made again. */
  protected abstract [$lookOf](column: GridViewColumn): unknown;

  /** @internal */
  protected abstract [$createCell](column: GridViewColumn): FrameworkElement;

  /** @internal */
  protected abstract [$claimWidth](column: GridViewColumn, width: number): void;

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    for (const watcher of [this.#looks, this.#widths]) {
      if (isConnected) watcher.run();
      else watcher.stop();
    }
  }

  #rebuild(): void {
    const before = this[$cells];
    const columns = this.columns?.[$rawItems] ?? [];
    const fits = (column: GridViewColumn, cell: FrameworkElement): boolean =>
      columns.includes(column) && this.#madeFor.get(cell) === this[$lookOf](column);
    for (const [column, cell] of before) {
      if (fits(column, cell)) continue;
      this.removeVisualChild(cell);
      // A header that is an element must be free for the next part of its column.
      if (cell !== column.header && column.header instanceof LogicalElement) cell.removeLogicalChild(column.header);
    }
    const cells = new Map<GridViewColumn, FrameworkElement>();
    for (const column of columns) {
      const kept = before.get(column);
      const cell = kept?.[$visualParent] === this ? kept : this[$createCell](column);
      if (cell[$visualParent] !== this) {
        cell[$visualParent]?.[$replaceVisualChild](cell, null);
        this.addVisualChild(cell);
      }
      cells.set(column, cell);
      this.#madeFor.set(cell, this[$lookOf](column));
    }
    // The order of the children is that of Tab and of screen readers.
    const ordered: UIElement[] = [...cells.values()];
    this[$visualChildren] = [...this[$visualChildren].filter((child) => !ordered.includes(child)), ...ordered];
    this[$markForFrame](CHILDREN_CHANGED);
    this[$cells] = cells;
    this.#isStale = false;
  }
}
