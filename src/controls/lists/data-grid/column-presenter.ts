import { $arrangement, $holds, $viewHost, $viewHostChanged, UIElement, warnOnce } from '../../../framework/index.js';
import { Rect } from '../../../media/index.js';
import { $parts, typeNameOf } from '../../../properties/index.js';
import { $rawItems } from '../../../reactive/index.js';
import type { ContentControl } from '../../content/content-control.js';
import type { $showsHeaders } from '../../internals.js';
import {
  $columnLayout,
  $covered,
  $createPart,
  $editing,
  $grid,
  $itemsOwner,
  $keepOnly,
  $panel,
  $partFor,
  $realize,
  $showItemsIn,
} from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import type { Panel } from '../../panels/panel.js';
import type { ColumnLayout } from './column-layout.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridCellsPanel } from './data-grid-cells-panel.js';
import type { DataGrid } from './data-grid.js';

/** A cell or a header. */
export interface ColumnPart extends ContentControl {
  /** @internal How much of its left side has scrolled under the frozen columns. */
  [$covered]: number;
}

/** @internal Cuts off the side of a part that is under the frozen columns, whose cells may be transparent. */
export function clipCovered({ [$covered]: covered, [$arrangement]: arrangement }: ColumnPart): void {
  const { width, height } = arrangement.size;
  if (covered > 0) arrangement.clip = new Rect(covered, 0, Math.max(0, width - covered), height).corners;
}

/** Shows a part for each column of a grid: the cells of a row, or the headers. */
export abstract class ColumnPresenter<Part extends ColumnPart = ColumnPart> extends ItemsControl {
  /** @internal */
  readonly [$parts] = new Map<DataGridColumn, Part>();
  /** @internal */
  [$panel]: Panel | undefined = undefined;
  #layout: ColumnLayout | undefined;
  #wanted: DataGridColumn | undefined;

  /** @internal */
  abstract get [$grid](): DataGrid | undefined;

  /** @internal */
  abstract get [$showsHeaders](): boolean;

  /** @internal */
  protected abstract [$createPart](column: DataGridColumn): Part;

  /** @internal */
  override [$showItemsIn](panel: Panel): void {
    this[$keepOnly]([]);
    panel[$itemsOwner] = this;
    this[$panel] = panel;
    this.#register(!!this[$viewHost]);
    if (!(panel instanceof DataGridCellsPanel))
      warnOnce(`The cells of a DataGrid need a DataGridCellsPanel, and not a ${typeNameOf(panel)}.`);
  }

  /** @internal The part for a column, made now if need be. It lasts until another is asked for. */
  [$realize](column: DataGridColumn): Part | undefined {
    if (!this[$panel] || !this[$grid]?.[$columnLayout].trackOf(column)) return undefined;
    return this[$partFor]((this.#wanted = column));
  }

  /** @internal Whether a column's part must stay though it is out of view. */
  [$holds](column: DataGridColumn): boolean {
    const part = this[$parts].get(column);
    return (
      !!part &&
      (column === this.#wanted ||
        part.isKeyboardFocusWithin ||
        part.isMouseCaptureWithin ||
        part === (this[$grid]?.[$editing].cell as unknown))
    );
  }

  /** @internal */
  [$partFor](column: DataGridColumn): Part {
    let part = this[$parts].get(column);
    if (!part) {
      this[$parts].set(column, (part = this[$createPart](column)));
      this[$panel]!.children.spliceContainers(this[$parts].size - 1, 0, [part]);
    }
    return part;
  }

  /** @internal Drops all other parts, and puts these in order for Tab and screen readers. */
  [$keepOnly](parts: readonly Part[]): void {
    const children = this[$panel]?.children;
    if (
      !children ||
      (parts.length === this[$parts].size && parts.every((part, index) => part === children[$rawItems][index]))
    )
      return;
    children.spliceContainers(0, this[$parts].size, parts);
    for (const [column, part] of this[$parts]) {
      if (parts.includes(part)) continue;
      this[$parts].delete(column);
      // A header that is an element must be free for the next part of its column.
      if (part.content instanceof UIElement) part.removeLogicalChild(part.content);
    }
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#register(isConnected);
    if (isConnected) this[$panel]?.invalidateMeasure();
  }

  #register(isShown: boolean): void {
    this.#layout?.presenters.delete(this);
    this.#layout = isShown ? this[$grid]?.[$columnLayout] : undefined;
    this.#layout?.presenters.add(this);
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
