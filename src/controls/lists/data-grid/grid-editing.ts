import {
  $holdsBack,
  $reconsider,
  $treeChildren,
  BindingExpression,
  BindingGroup,
  FrameworkElement,
  guarded,
  type LogicalElement,
  newItemPlaceholder,
  readStep,
  reasonsOf,
  replaceErrors,
  Validation,
  type RoutedEventArgs,
  type ValidationError,
  type Replacement,
  writeStep,
} from '../../../framework/index.js';
import { valuesEqual } from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import { Control } from '../../content/control.js';
import { $cursorCell, $newRow, $readyEditor, $row } from '../../internals.js';
import { DataGridCell } from './data-grid-cell.js';
import type { DataGridEditAction, DataGridEditingUnit } from './data-grid-enums.js';
import { tell } from './data-grid-events.js';
import { DataGridRow } from './data-grid-row.js';
import { DataGrid } from './data-grid.js';
import { viewOf } from './grid-source.js';

/**
 * The edit of a row, and inside it that of a cell.
 *
 * The row has a BindingGroup for as long as it is edited. A cell's value goes to the item when the cell is committed, and
 * what the item had is kept until the row is, so that Escape can bring it back.
 */
export class GridEditing {
  row: DataGridRow | undefined;
  cell: DataGridCell | undefined;
  /** True while it changes a cell's IsEditing itself. */
  isSwitching = false;
  #group: BindingGroup | undefined;
  /** What the row's edit has written, and how much of that was before the open cell's. */
  #journal: Replacement[] = [];
  #cellStart = 0;
  #cellBindings: BindingExpression[] = [];
  /** The errors of the cell, which the row shows too. */
  #cellErrors: readonly ValidationError[] = [];
  #isEnding = false;

  constructor(private readonly grid: DataGrid) {}

  /** Edits the current cell. `trigger` is the key, text or click that asks for it. */
  begin(trigger: RoutedEventArgs | null): boolean {
    const { grid } = this;
    const cursorCell = grid[$cursorCell];
    const { column } = cursorCell;
    if (this.cell) return true;
    if (!column || column.isReadOnly || cursorCell.index < 0) return false;
    if (grid.currentItem === newItemPlaceholder && !grid[$newRow].begin()) return false;
    const cell = cursorCell.reveal(cursorCell.index, column);
    const row = cell?.[$row];
    if (!row || tell(grid, DataGrid.beginningEditEvent, { row, column, editingEventArgs: trigger }).cancel) {
      if (!this.row) grid[$newRow].end('Cancel');
      return false;
    }
    if (!this.row) this.#beginRow(row);
    this.show((this.cell = cell), true);
    cell.updateLayout();
    this.#cellStart = this.#journal.length;
    this.#cellBindings = this.#bindingsIn(cell);
    for (const { validation } of this.#cellBindings) validation.journal = this.#journal;
    const editingElement = cell.content;
    if (!(editingElement instanceof FrameworkElement)) return true;
    if (!editingElement.isKeyboardFocusWithin) column[$readyEditor](editingElement, trigger);
    tell(grid, DataGrid.preparingCellForEditEvent, { row, column, editingEventArgs: trigger, editingElement });
    return true;
  }

  /** Ends the edit for work that reads the items, such as an export. Throws the reason if its values are refused. */
  commitOrThrow(): void {
    if (this.end('Row', 'Commit')) return;
    const reasons = reasonsOf(Validation.getErrors(this.row!));
    throw new Error(`Row ${this.row!.getIndex() + 1} is still being edited. ${reasons}`.trim());
  }

  /** Ends an edit that cannot go on, and keeps its values if they are valid. */
  commitOrCancel(): void {
    if (!this.end('Row', 'Commit')) this.end('Row', 'Cancel');
  }

  /** Returns false if a value is not valid or a handler objects, and the edit then goes on. */
  end(unit: DataGridEditingUnit | undefined, action: DataGridEditAction): boolean {
    if (this.#isEnding || !this.row) return true;
    const endsRow = unit === 'Row' || (!unit && !this.cell);
    this.#isEnding = true;
    try {
      return this.#endCell(action) && (!endsRow || this.#endRow(action));
    } finally {
      this.#isEnding = false;
    }
  }

  show(cell: DataGridCell, isEditing: boolean): void {
    this.isSwitching = true;
    cell.setCurrentValue(DataGridCell.isEditingProperty, isEditing);
    this.isSwitching = false;
  }

  /** Takes the keyboard back to the edit that could not be committed. */
  refocus(): void {
    const cell = this.cell ?? this.grid[$cursorCell].cell;
    if (!this.cell?.moveFocus('First')) cell?.focus();
  }

  /** An edit ends with its item, and leaves that as it is. */
  itemsChanged(change: CollectionChange<unknown>): void {
    const { row, cell } = this;
    if (
      !row ||
      this.#isEnding ||
      change.kind === 'move' ||
      !change.removed.includes(row.item) ||
      change.added.includes(row.item)
    )
      return;
    if (cell) this.#closeCell(cell);
    this.#closeRow(row);
    this.grid[$newRow].forget();
  }

  #beginRow(row: DataGridRow): void {
    const { grid } = this;
    const group = (this.#group = grid.itemBindingGroup?.clone() ?? new BindingGroup());
    group[$holdsBack] = false;
    group.validationRules.push(...grid.rowValidationRules);
    row.setCurrentValue(DataGridRow.bindingGroupProperty, group);
    (this.row = row).xamletStore.set(DataGridRow.isEditingProperty, true);
    group.beginEdit();
  }

  #endCell(editAction: DataGridEditAction): boolean {
    const { grid, cell } = this;
    if (!cell) return true;
    const editingElement = cell.content as FrameworkElement;
    if (
      tell(grid, DataGrid.cellEditEndingEvent, { row: this.row!, column: cell.column!, editingElement, editAction })
        .cancel
    )
      return false;
    const bindings = this.#bindingsIn(cell);
    if (editAction === 'Cancel') {
      undo(this.#journal.splice(this.#cellStart));
      for (const binding of bindings) binding.updateTarget();
    } else {
      for (const binding of bindings) binding.writeEntered();
      this.#showCellErrors(bindings.flatMap(({ validationErrors }) => validationErrors));
      if (this.#cellErrors.length > 0) return false;
    }
    this.#closeCell(cell);
    return true;
  }

  #endRow(editAction: DataGridEditAction): boolean {
    const { grid } = this;
    const [row, group] = [this.row!, this.#group!];
    const { item } = row;
    if (tell(grid, DataGrid.rowEditEndingEvent, { row, editAction }).cancel) return false;
    if (editAction === 'Cancel') {
      undo(this.#journal);
      group.cancelEdit();
    } else if (!group.commitEdit()) return false;
    this.#closeRow(row);
    grid[$newRow].end(editAction);
    const hadFocus = row.isKeyboardFocusWithin;
    if (editAction === 'Commit') viewOf(grid)?.[$reconsider](item);
    // In another group the item has another row.
    if (hadFocus && row.getIndex() < 0)
      grid[$cursorCell].reveal(grid[$cursorCell].index, grid[$cursorCell].column)?.focus();
    return true;
  }

  #closeCell(cell: DataGridCell): void {
    this.#showCellErrors([]);
    for (const { validation } of this.#cellBindings.splice(0)) validation.journal = undefined;
    this.cell = undefined;
    if (cell.isKeyboardFocusWithin) cell.focus();
    this.show(cell, false);
  }

  #closeRow(row: DataGridRow): void {
    this.row = this.#group = undefined;
    this.#journal = [];
    row.xamletStore.refresh(DataGridRow.bindingGroupProperty);
    row.xamletStore.set(DataGridRow.isEditingProperty, false);
    row.xamletStore.set(DataGridRow.isNewItemProperty, false);
  }

  #showCellErrors(errors: readonly ValidationError[]): void {
    replaceErrors(this.row!, this.#cellErrors, errors, false);
    this.#cellErrors = errors;
  }

  /** The bindings under an element that write to their sources. */
  #bindingsIn(element: LogicalElement): BindingExpression[] {
    const own = element.xamletStore.entries.flatMap(({ expression }) =>
      expression instanceof BindingExpression && expression.isWritable ? [expression] : [],
    );
    // Those that tie a control's template to the control have nothing to do with the item.
    const isInner = element.templatedParent instanceof Control;
    return [
      ...(isInner || element === this.cell ? [] : own),
      ...element[$treeChildren]().flatMap((child) => this.#bindingsIn(child)),
    ];
  }
}

/** A value that something else has changed since, such as someone else's save, stays. */
function undo(replacements: readonly Replacement[]): void {
  for (const [{ holder, step }, before, after] of replacements.toReversed())
    if (valuesEqual(readStep(holder, step), after)) guarded(() => writeStep(holder, step, before));
}
