import { $visualStates } from '../../../animation/index.js';
import {
  $arrangeCore,
  $defaultStyle,
  $ownSemantics,
  $viewHost,
  $viewHostChanged,
  findProperty,
  Keyboard,
  ListSortDirection,
  Mouse,
  type ResourceKey,
  type Semantics,
  UIElement,
  Visibility,
} from '../../../framework/index.js';
import { Brush, type Rect } from '../../../media/index.js';
import { dependencyProperty, integerType, nullable, readOnlyProperty } from '../../../properties/index.js';
import { Reaction } from '../../../reactive/index.js';
import { ButtonBase } from '../../buttons/button-base.js';
import { $columnLayout, $covered, $grid, $sorting } from '../../internals.js';
import { derive, DerivedValues, handDown } from '../columns/derived-values.js';
import { styleKeyOf } from '../../content/keyed-styles.js';
import { Thumb } from '../../ranges/thumb.js';
import { clipCovered } from './column-presenter.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import defaultStyle from './data-grid-column-header.theme.js';
import { DataGridLength } from './data-grid-length.js';
import type { DataGrid } from './data-grid.js';

/** The header of a column. A click sorts, a drag reorders, and its edges resize. */
export class DataGridColumnHeader extends ButtonBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly separatorBrushProperty = dependencyProperty(this, 'SeparatorBrush', Brush);
  static readonly separatorVisibilityProperty = dependencyProperty(this, 'SeparatorVisibility', Visibility);
  static readonly columnProperty = readOnlyProperty(this, 'Column', DataGridColumn).property;
  static readonly displayIndexProperty = readOnlyProperty(this, 'DisplayIndex', integerType, {
    default: -1,
    affects: 'render',
  }).property;
  static readonly canUserSortProperty = readOnlyProperty(this, 'CanUserSort', Boolean, { default: true }).property;
  static readonly sortDirectionProperty = readOnlyProperty(this, 'SortDirection', nullable(ListSortDirection), {
    affects: 'render',
  }).property;
  static readonly isFrozenProperty = readOnlyProperty(this, 'IsFrozen', Boolean).property;
  static readonly columnFloatingHeaderStyleKey: ResourceKey = styleKeyOf(
    this,
    () => defaultStyle(),
    'ColumnFloatingHeader',
  );
  static readonly columnHeaderDropSeparatorStyleKey: ResourceKey = styleKeyOf(
    this,
    () => defaultStyle(),
    'ColumnHeaderDropSeparator',
  );

  declare separatorBrush: Brush | null;
  declare separatorVisibility: Visibility;
  /** Null in the blank header after the last column. */
  declare readonly column: DataGridColumn | null;
  declare readonly displayIndex: number;
  declare readonly canUserSort: boolean;
  declare readonly sortDirection: ListSortDirection | null;
  declare readonly isFrozen: boolean;

  /** @internal */
  [$covered] = 0;
  readonly #derived = new DerivedValues(this);
  readonly #grippers = new Reaction(
    () => [this.#columnBefore?.canUserResize, this.column?.canUserResize],
    (resizes) => {
      if (!this.column) return;
      ['PART_LeftHeaderGripper', 'PART_RightHeaderGripper'].forEach((name, side) =>
        this.getTemplateChild(name)?.setCurrentValue(
          UIElement.visibilityProperty,
          resizes[side] ? 'Visible' : 'Collapsed',
        ),
      );
    },
  );

  protected override onApplyTemplate(): void {
    if (this[$viewHost]) this.#grippers.run();
  }

  protected override onClick(): void {
    super.onClick();
    this.column?.[$grid]?.[$sorting].sortBy(this.column, Keyboard.modifiers.includes('Shift'));
  }

  /** @internal */
  override [$arrangeCore](slot: Rect): void {
    super[$arrangeCore](slot);
    clipCovered(this);
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    const { column } = this;
    if (!column) return undefined;
    const place = column[$grid]?.[$columnLayout].tracks.findIndex((track) => track.column === column) ?? 0;
    const attributes = { 'aria-sort': this.sortDirection?.toLowerCase(), 'aria-colindex': place + 1 };
    return { role: 'columnheader', attributes, activate: () => this.onClick() };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [...super[$visualStates](), this.sortDirection ? `Sort${this.sortDirection}` : 'Unsorted'];
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#derived.follow(isConnected);
    if (isConnected) this.#grippers.run();
    else this.#grippers.stop();
  }

  get #grid(): DataGrid | undefined {
    return this.column?.[$grid] ?? (this.templatedParent as { [$grid]?: DataGrid } | null)?.[$grid];
  }

  get #columnBefore(): DataGridColumn | undefined {
    const { column } = this;
    return column?.[$grid]?.columns.ordered
      .slice(0, Math.max(0, column.displayIndex))
      .findLast(({ visibility }) => visibility === 'Visible');
  }

  /** The left edge belongs to the column before. */
  #columnOf(gripper: unknown): DataGridColumn | undefined {
    if (gripper && gripper === this.getTemplateChild('PART_LeftHeaderGripper')) return this.#columnBefore;
    return gripper && gripper === this.getTemplateChild('PART_RightHeaderGripper')
      ? (this.column ?? undefined)
      : undefined;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    handDown(this, this.styleProperty, (header) => [
      [header.column, 'HeaderStyle'],
      [header.#grid, 'ColumnHeaderStyle'],
    ]);
    handDown(this, this.heightProperty, (header) => [[header.#grid, 'ColumnHeaderHeight']]);
    for (const part of ['', 'Template', 'TemplateSelector', 'StringFormat'])
      handDown(this, findProperty(this, `Content${part}`)!, ({ column }) => [[column, `Header${part}`]]);
    derive(this, this.dataContextProperty, ({ column }, own) =>
      !column || column.header instanceof UIElement ? own : column.header,
    );
    for (const name of ['DisplayIndex', 'CanUserSort', 'SortDirection', 'IsFrozen']) {
      const ofColumn = findProperty(DataGridColumn, name)!;
      derive(this, findProperty(this, name)!, ({ column }, own) => (column ? column.getValue(ofColumn) : own));
    }
    Thumb.dragDeltaEvent.addClassHandler(this, (header, { originalSource, horizontalChange }) => {
      const column = header.#columnOf(originalSource);
      column?.[$grid]?.[$columnLayout].resize(column, column.actualWidth + horizontalChange);
    });
    this.mouseDoubleClickEvent.addClassHandler(this, (header) => {
      const column = header.#columnOf(Mouse.captured);
      if (!column) return;
      column.width = DataGridLength.auto;
      column[$grid]?.[$columnLayout].measureAgain(column);
    });
  }
}
