import {
  $defaultStyle,
  $ownSemantics,
  $viewHostChanged,
  Mouse,
  type Semantics,
  UIElement,
  Visibility,
} from '../../../framework/index.js';
import { Brush, Size } from '../../../media/index.js';
import { dependencyProperty, type DependencyProperty, readOnlyProperty } from '../../../properties/index.js';
import { Reaction } from '../../../reactive/index.js';
import { ButtonBase } from '../../buttons/button-base.js';
import { $cellsPresenter, $grid, $pointer, $restoreState, $rows } from '../../internals.js';
import { derive, DerivedValues, handDown } from '../columns/derived-values.js';
import { Thumb } from '../../ranges/thumb.js';
import defaultStyle from './data-grid-row-header.theme.js';
import { DataGrid } from './data-grid.js';
import { rowOf } from './row-presenters.js';

/** Too low a row could not be taken hold of again. */
const LEAST_HEIGHT = 8;

/** The header at the left of a row. A press selects the row, and its edges resize it. */
export class DataGridRowHeader extends ButtonBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly separatorBrushProperty = dependencyProperty(this, 'SeparatorBrush', Brush);
  static readonly separatorVisibilityProperty = dependencyProperty(this, 'SeparatorVisibility', Visibility);
  static readonly isRowSelectedProperty = readOnlyProperty(this, 'IsRowSelected', Boolean).property;

  declare separatorBrush: Brush | null;
  declare separatorVisibility: Visibility;
  declare readonly isRowSelected: boolean;

  readonly #derived = new DerivedValues(this);
  readonly #watcher = new Reaction(
    () => {
      const grid = rowOf(this)?.[$grid];
      return [grid?.rowHeaderActualWidth, grid?.canUserResizeRows];
    },
    () => this.invalidateMeasure(),
  );

  /** All the headers are as wide as the widest so far. */
  protected override measureOverride(availableSize: Size): Size {
    const size = super.measureOverride(availableSize);
    const grid = rowOf(this)?.[$grid];
    if (!grid) return size;
    for (const name of ['PART_TopHeaderGripper', 'PART_BottomHeaderGripper'])
      this.getTemplateChild(name)?.setCurrentValue(
        UIElement.visibilityProperty,
        grid.canUserResizeRows ? 'Visible' : 'Collapsed',
      );
    if (Number.isNaN(grid.rowHeaderWidth) && size.width > grid.rowHeaderActualWidth)
      grid.xamletStore.set(DataGrid.rowHeaderActualWidthProperty, size.width);
    return new Size(grid.rowHeaderActualWidth, size.height);
  }

  protected override onClick(): void {
    super.onClick();
    const row = rowOf(this);
    this.releaseMouseCapture();
    row?.[$grid]?.[$pointer].pressedRowHeader(row);
  }

  /** @internal A blank header is only a handle for the pointer. */
  override [$ownSemantics](): Semantics | undefined {
    return this.content === null ? undefined : { role: 'rowheader' };
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#derived.follow(isConnected);
    if (isConnected) this.#watcher.run();
    else this.#watcher.stop();
  }

  /** The top edge belongs to the row above. With no distance, the row goes back to its own height. */
  #resize(gripper: unknown, distance: number | undefined): void {
    const own = rowOf(this);
    const isTop = gripper === this.getTemplateChild('PART_TopHeaderGripper');
    const row = isTop
      ? own?.[$grid]?.[$rows].at(own.getIndex() - 1)
      : gripper === this.getTemplateChild('PART_BottomHeaderGripper')
        ? own
        : undefined;
    if (!row?.[$cellsPresenter]) return;
    const height =
      distance === undefined ? undefined : Math.max(LEAST_HEIGHT, row[$cellsPresenter].actualHeight + distance);
    row[$grid]![$rows].states.entryFor(row.item).height = height;
    row[$restoreState]();
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.clickModeProperty.overrideMetadata(this, { default: 'Press' });
    handDown(this, this.contentProperty, (header) => [[rowOf(header), 'Header']]);
    for (const [property, name] of [
      [this.styleProperty, 'Style'],
      [this.contentTemplateProperty, 'Template'],
      [this.contentTemplateSelectorProperty, 'TemplateSelector'],
    ] as [DependencyProperty, string][])
      handDown(this, property, (header) => [
        [rowOf(header), `Header${name}`],
        [rowOf(header)?.[$grid], `RowHeader${name}`],
      ]);
    handDown(this, this.widthProperty, (header) => [[rowOf(header)?.[$grid], 'RowHeaderWidth']]);
    derive(this, this.isRowSelectedProperty, (header) => !!rowOf(header)?.isSelected);
    Thumb.dragDeltaEvent.addClassHandler(this, (header, args) =>
      header.#resize(args.originalSource, args.verticalChange),
    );
    this.mouseDoubleClickEvent.addClassHandler(this, (header) => header.#resize(Mouse.captured, undefined));
  }
}
