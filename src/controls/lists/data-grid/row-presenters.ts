import {
  $arrangeCore,
  $defaultStyle,
  $ownAppearance,
  $ownSemantics,
  $templateChild,
  $viewHostChanged,
  type Appearance,
  type LogicalElement,
  type Semantics,
} from '../../../framework/index.js';
import { type Rect, Size, Thickness } from '../../../media/index.js';
import {
  $attach,
  $cellsPresenter,
  $columnLayout,
  $createPart,
  $detailsPresenter,
  $draggedHeight,
  $grid,
  $itemsOwner,
  $pointer,
  $rows,
  $showsHeaders,
} from '../../internals.js';
import { derive, DerivedValues, handDown } from '../columns/derived-values.js';
import { ContentPresenter } from '../../content/content-presenter.js';
import { VirtualizingStackPanel } from '../virtualizing/virtualizing-stack-panel.js';
import { ColumnPresenter } from './column-presenter.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridCell } from './data-grid-cell.js';
import cellsStyle from './data-grid-cells-presenter.theme.js';
import { DataGridRow } from './data-grid-row.js';
import { DataGrid } from './data-grid.js';
import { GridLines } from './grid-lines.js';

/** The row whose template an element is part of. */
export function rowOf(part: LogicalElement): DataGridRow | undefined {
  return part.templatedParent instanceof DataGridRow ? part.templatedParent : undefined;
}

/** The place of the cells in a row's template. */
export class DataGridCellsPresenter extends ColumnPresenter<DataGridCell> {
  /** @internal */
  static override [$defaultStyle] = cellsStyle;

  readonly #derived = new DerivedValues(this);
  readonly #lines = new GridLines(this, () => this[$grid]);

  get item(): unknown {
    return rowOf(this)?.item ?? null;
  }

  /** @internal */
  override get [$grid](): DataGrid | undefined {
    return rowOf(this)?.[$grid];
  }

  /** @internal */
  override get [$showsHeaders](): boolean {
    return false;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    return this.#lines.horizontal;
  }

  /** @internal */
  override [$arrangeCore](slot: Rect): void {
    super[$arrangeCore](slot);
    this[$grid]?.[$columnLayout].noteStart(this);
  }

  /** @internal */
  protected override [$createPart](column: DataGridColumn): DataGridCell {
    return new DataGridCell()[$attach](rowOf(this)!, column);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    const row = rowOf(this);
    if (row && isConnected) row[$cellsPresenter] = this;
    this.#derived.follow(isConnected);
    this.#lines.follow(isConnected);
  }

  static {
    derive(this, this.heightProperty, (presenter, own) => {
      const height = presenter[$grid]?.rowHeight ?? NaN;
      return rowOf(presenter)?.[$draggedHeight] ?? (Number.isNaN(height) ? own : height);
    });
    handDown(this, this.minHeightProperty, ({ [$grid]: grid }) => [[grid, 'MinRowHeight']]);
  }
}

/** The place of the details in a row's template. They are built when they are first shown. */
export class DataGridDetailsPresenter extends ContentPresenter {
  readonly #derived = new DerivedValues(this);
  readonly #lines = new GridLines(this, () =>
    rowOf(this)?.detailsVisibility === 'Visible' ? rowOf(this)![$grid] : undefined,
  );

  protected override measureOverride(availableSize: Size): Size {
    const room = new Thickness(0, 0, 0, this.#lines.room.bottom);
    return room.inflate(super.measureOverride(room.deflate(availableSize)));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this[$templateChild]?.arrange(new Thickness(0, 0, 0, this.#lines.room.bottom).inside(finalSize));
    return finalSize;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    return this.#lines.horizontal;
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'gridcell' };
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    const row = rowOf(this);
    if (row && isConnected) row[$detailsPresenter] = this;
    this.#derived.follow(isConnected);
    this.#lines.follow(isConnected);
  }

  static {
    derive(this, this.contentProperty, (presenter) => {
      const row = rowOf(presenter);
      return row?.detailsTemplate || row?.detailsTemplateSelector ? row.item : null;
    });
    derive(this, this.contentTemplateProperty, (presenter, own) => own ?? rowOf(presenter)?.detailsTemplate ?? null);
    derive(
      this,
      this.contentTemplateSelectorProperty,
      (presenter, own) => own ?? rowOf(presenter)?.detailsTemplateSelector ?? null,
    );
    this.mouseLeftButtonDownEvent.addClassHandler(
      this,
      (presenter) => {
        const row = rowOf(presenter);
        row?.[$grid]?.[$pointer].pressedDetails(row);
      },
      { handledEventsToo: true },
    );
  }
}

/** The panel of a grid's rows. */
export class DataGridRowsPresenter extends VirtualizingStackPanel {
  /** With no rows it is still as wide as the columns, so that their headers can be scrolled to. */
  protected override measureOverride(availableSize: Size): Size {
    const size = super.measureOverride(availableSize);
    const grid = this[$itemsOwner];
    if (!(grid instanceof DataGrid) || grid[$rows].count > 0 || grid[$columnLayout].hasStars) return size;
    return new Size(grid.cellsPanelHorizontalOffset + grid[$columnLayout].total, size.height);
  }
}
