import {
  $defaultStyle,
  $ownSemantics,
  $routeParent,
  $visualChildren,
  captionOf,
  Mouse,
  type RoutedEvent,
  type Semantics,
} from '../../../framework/index.js';
import { $columnLayout, $createPart, $grid, $panel, $showsHeaders } from '../../internals.js';
import { ColumnDrag } from '../columns/column-drag.js';
import { ContentControl } from '../../content/content-control.js';
import { Separator } from '../../content/separator.js';
import { ThumbDragEventArgs } from '../../ranges/thumb.js';
import { ColumnPresenter } from './column-presenter.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridColumnHeader } from './data-grid-column-header.js';
import defaultStyle from './data-grid-column-headers-presenter.theme.js';
import { tell } from './data-grid-events.js';
import { DataGrid } from './data-grid.js';

/** The row of headers in a grid's template. */
export class DataGridColumnHeadersPresenter extends ColumnPresenter<DataGridColumnHeader> {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  /** @internal */
  override get [$grid](): DataGrid | undefined {
    let owner = this[$routeParent];
    while (owner && !(owner instanceof DataGrid)) owner = owner[$routeParent];
    return owner;
  }

  /** @internal */
  override get [$showsHeaders](): boolean {
    return true;
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    return this[$grid]?.[$columnLayout].tracks.length ? { role: 'row', attributes: { 'aria-rowindex': 1 } } : undefined;
  }

  /** @internal */
  protected override [$createPart](column: DataGridColumn): DataGridColumnHeader {
    const header = new DataGridColumnHeader();
    header.xamletStore.set(DataGridColumnHeader.columnProperty, column);
    this.invalidateVisual();
    return header;
  }

  #startDrag(header: DataGridColumnHeader, column: DataGridColumn, grid: DataGrid): ColumnDrag {
    const raise = (event: RoutedEvent, distance: number, isCanceled = false): void =>
      grid.raiseEvent(new ThumbDragEventArgs(event, distance, 0, isCanceled));
    return new ColumnDrag(header, this, {
      // Frozen columns stay among the frozen.
      peers: () =>
        (this[$panel]![$visualChildren] as DataGridColumnHeader[]).filter(
          ({ isFrozen }) => isFrozen === column.isFrozen,
        ),
      begin: () => {
        const [ghost, mark] = [new ContentControl(), new Separator()];
        ghost.content = captionOf(header) ?? null;
        ghost.style = column.dragIndicatorStyle ?? this.findResource(DataGridColumnHeader.columnFloatingHeaderStyleKey);
        mark.style =
          grid.dropLocationIndicatorStyle ?? this.findResource(DataGridColumnHeader.columnHeaderDropSeparatorStyleKey);
        const args = tell(grid, DataGrid.columnReorderingEvent, {
          column,
          dragIndicator: ghost,
          dropLocationIndicator: mark,
        });
        if (args.cancel) return undefined;
        raise(DataGrid.columnHeaderDragStartedEvent, 0);
        return [args.dragIndicator, args.dropLocationIndicator];
      },
      moved: (distance) => raise(DataGrid.columnHeaderDragDeltaEvent, distance),
      end: (target, distance) => {
        raise(DataGrid.columnHeaderDragCompletedEvent, distance, !target);
        if (!target) return;
        column.setCurrentValue(DataGridColumn.displayIndexProperty, (target as DataGridColumnHeader).displayIndex);
        tell(grid, DataGrid.columnReorderedEvent, { column });
      },
    });
  }

  static {
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
    this.mouseLeftButtonDownEvent.addClassHandler(
      this,
      (presenter) => {
        const header = Mouse.captured;
        const column = header instanceof DataGridColumnHeader ? header.column : null;
        if (column?.canUserReorder && column[$grid] === presenter[$grid])
          presenter.#startDrag(header as DataGridColumnHeader, column, column[$grid]!);
      },
      { handledEventsToo: true },
    );
  }
}
