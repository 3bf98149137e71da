import {
  $defaultStyle,
  $ownSemantics,
  $viewHostChanged,
  findProperty,
  Mouse,
  type Semantics,
} from '../../../framework/index.js';
import { enumeration, readOnlyProperty, type ValueOf } from '../../../properties/index.js';
import { ButtonBase } from '../../buttons/button-base.js';
import { $attach, $isInGrid, $measureAgain } from '../../internals.js';
import { derive, DerivedValues, handDown } from '../columns/derived-values.js';
import { Thumb } from '../../ranges/thumb.js';
import defaultStyle from './grid-view-column-header.theme.js';
import { GridViewColumn } from './grid-view-column.js';
import type { GridViewHeaderRowPresenter } from './grid-view-header-row-presenter.js';

/** `Padding` is the blank header after the last column, and `Floating` the one that is being dragged. */
export const GridViewColumnHeaderRole = enumeration('Normal', 'Floating', 'Padding');
export type GridViewColumnHeaderRole = ValueOf<typeof GridViewColumnHeaderRole>;

/** The header of a column in a GridView. It raises Click, a drag reorders, and its right edge resizes. */
export class GridViewColumnHeader extends ButtonBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly columnProperty = readOnlyProperty(this, 'Column', GridViewColumn).property;
  static readonly roleProperty = readOnlyProperty(this, 'Role', GridViewColumnHeaderRole).property;

  declare readonly column: GridViewColumn | null;
  declare readonly role: GridViewColumnHeaderRole;

  #presenter: GridViewHeaderRowPresenter | undefined;
  readonly #derived = new DerivedValues(this);

  /** @internal */
  [$attach](
    presenter: GridViewHeaderRowPresenter,
    column: GridViewColumn | null,
    role: GridViewColumnHeaderRole,
  ): this {
    this.#presenter = presenter;
    this.xamletStore.set(GridViewColumnHeader.columnProperty, column);
    this.xamletStore.set(GridViewColumnHeader.roleProperty, role);
    return this;
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    if (!this.column) return undefined;
    return { role: this.#presenter?.[$isInGrid] ? 'columnheader' : 'button', activate: () => this.onClick() };
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#derived.follow(isConnected);
  }

  #columnOf(gripper: unknown): GridViewColumn | null {
    return gripper && gripper === this.getTemplateChild('PART_HeaderGripper') ? this.column : null;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    // A template binds the presenter's style whether or not the view has one, and null must not hide an implicit style.
    derive(this, this.styleProperty, (header, own) =>
      header.getValueSource(this.styleProperty) === 'Local'
        ? own
        : (header.column?.headerContainerStyle ?? header.#presenter?.columnHeaderContainerStyle ?? own),
    );
    for (const part of ['Template', 'TemplateSelector', 'StringFormat'])
      handDown(this, findProperty(this, `Content${part}`)!, (header) =>
        header.column
          ? [
              [header.column, `Header${part}`],
              [header.#presenter, `ColumnHeader${part}`],
            ]
          : [],
      );
    for (const name of ['ContextMenu', 'ToolTip'])
      handDown(this, findProperty(this, name)!, (header) => [[header.#presenter, `ColumnHeader${name}`]]);
    derive(this, this.contentProperty, (header, own) =>
      !header.column || header.column.header === header ? own : header.column.header,
    );

    Thumb.dragDeltaEvent.addClassHandler(this, (header, { originalSource, horizontalChange }) => {
      const column = header.#columnOf(originalSource);
      column?.setCurrentValue(GridViewColumn.widthProperty, Math.max(0, column.actualWidth + horizontalChange));
    });
    this.mouseDoubleClickEvent.addClassHandler(this, (header) => {
      const column = header.#columnOf(Mouse.captured);
      column?.setCurrentValue(GridViewColumn.widthProperty, NaN);
      column?.[$measureAgain]();
    });
  }
}
