// What keys do in a DataGrid. Each function returns whether it has used the key.
import {
  ApplicationCommands,
  clamp,
  isArrow,
  type Key,
  type KeyEventArgs,
  type RoutedCommand,
  type TextCompositionEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import {
  $columnLayout,
  $cursorCell,
  $editing,
  $isEditedBy,
  $itemsPanelInUse,
  $row,
  $rows,
  $sorting,
} from '../../internals.js';
import { heldKeys } from '../selection/held-keys.js';
import { findScrollContext } from '../virtualizing/scroll-context.js';
import type { DataGridRow } from './data-grid-row.js';
import { DataGrid } from './data-grid.js';

/** How much Alt and an arrow widen or narrow the current column. */
const RESIZE_STEP = 10;

export function gridKeyDown(grid: DataGrid, args: KeyEventArgs): boolean {
  const { key, modifiers } = args;
  const { control, shift } = heldKeys();
  const source = args.originalSource as UIElement;
  const command = commandFor(args, control);
  if (command) {
    const can = command.canExecute(null, grid);
    if (can) command.execute(null, grid);
    return can;
  }
  const { cell, index, column } = grid[$cursorCell];
  if (source === grid && (isArrow(key) || key === 'Home' || key === 'End'))
    return move(grid, key === 'End' ? Infinity : Math.max(0, index), 0, false);
  if (!column || !cell?.isAncestorOf(source)) return false;
  if (source === cell && column[$isEditedBy](args))
    return grid[$editing].begin(args) && args.key !== 'ImeProcessed' && args.key !== 'DeadCharProcessed';
  if (modifiers === 'Alt' && (key === 'Left' || key === 'Right') && column.canUserResize) {
    grid[$columnLayout].resize(column, column.actualWidth + (key === 'Left' ? -RESIZE_STEP : RESIZE_STEP));
    return true;
  }
  if (modifiers.includes('Alt')) return false;

  const place = grid[$columnLayout].tracks.findIndex((track) => track.column === column);
  const far = control ? Infinity : 1;
  const forwards = grid.flowDirection === 'RightToLeft' ? -far : far;
  switch (key) {
    case 'Up':
    case 'Down':
      return move(grid, index + (key === 'Up' ? -far : far), place, shift);
    case 'Left':
    case 'Right':
      return move(grid, index, place + (key === 'Left' ? -forwards : forwards), shift);
    case 'Home':
      return move(grid, control ? 0 : index, 0, shift, true);
    case 'End':
      return move(grid, control ? Infinity : index, Infinity, shift, true);
    case 'PageUp':
    case 'PageDown':
      return move(grid, index + (key === 'PageUp' ? -1 : 1) * rowsInView(grid), place, shift);
    case 'Enter':
      return enter(grid, place, control ? 0 : shift ? -1 : 1);
    case 'Tab':
      return !control && tab(grid, source, place, shift ? -1 : 1);
    case 'F3':
      grid[$sorting].sortBy(column, shift);
      grid[$cursorCell].reveal(grid[$cursorCell].index, column);
      return true;
    case 'Space':
      if (source !== cell || !(control || shift)) return false;
      grid.selectedCells.choose(
        { index, column },
        { adds: control, isWholeRow: shift && grid.selectionUnit !== 'Cell' },
      );
      return true;
    default:
      return false;
  }
}

export function gridTyped(grid: DataGrid, args: TextCompositionEventArgs): boolean {
  const { cell, column } = grid[$cursorCell];
  return args.originalSource === cell && !!column?.[$isEditedBy](args) && grid[$editing].begin(args);
}

function commandFor({ key, modifiers }: KeyEventArgs, control: boolean): RoutedCommand | undefined {
  if (control && !/Alt|Shift/.test(modifiers))
    return key === 'A'
      ? DataGrid.selectAllCommand
      : key === 'C' || key === 'Insert'
        ? ApplicationCommands.copy
        : undefined;
  const plain: Partial<Record<Key, RoutedCommand>> = {
    F2: DataGrid.beginEditCommand,
    Escape: DataGrid.cancelEditCommand,
    Delete: DataGrid.deleteCommand,
  };
  return modifiers === 'None' ? plain[key] : undefined;
}

/** Goes to a row and a place among the columns, or to the nearest that there are. An edit goes along within its row. */
function move(grid: DataGrid, row: number, place: number, extend: boolean, selectsInPlace = false): boolean {
  const { tracks } = grid[$columnLayout];
  const cursorCell = grid[$cursorCell];
  const editing = grid[$editing];
  const from = cursorCell.index;
  const column = tracks[clamp(place, 0, tracks.length - 1)]?.column;
  let index = clamp(row, 0, grid[$rows].count - 1);
  const step = index < from ? -1 : 1;
  while (index !== from && !canReach(grid[$rows].at(index))) index += step;
  if (
    !column ||
    index < 0 ||
    index >= grid[$rows].count ||
    (index === from && column === cursorCell.column && !selectsInPlace)
  )
    return true;
  const goesOn = !!editing.cell && index === from;
  if (cursorCell.goTo(index, column, { extends: extend }) && goesOn) editing.begin(null);
  return true;
}

function canReach(row: DataGridRow | undefined): boolean {
  return !row || (row.isEnabled && row.visibility === 'Visible');
}

function enter(grid: DataGrid, place: number, step: number): boolean {
  // The commit may sort the row to another place, or bring back the blank row.
  return !grid[$editing].end('Row', 'Commit') || step === 0 || move(grid, grid[$cursorCell].index + step, place, false);
}

/** Tab goes by the usual order, which can only find the next cell once that is built. */
function tab(grid: DataGrid, source: UIElement, place: number, step: 1 | -1): boolean {
  const cursorCell = grid[$cursorCell];
  const editing = grid[$editing];
  const { tracks } = grid[$columnLayout];
  const cell = cursorCell.cell!;
  const direction = step > 0 ? 'Next' : 'Previous';
  const inner = source.predictFocus(direction);
  if (inner && cell.isAncestorOf(inner) && !(cell.isEditing && inner === cell)) return inner.focus();

  const wasEditing = cell.isEditing;
  const neighbour = tracks[place + step];
  // Otherwise the row is committed as the focus leaves it, so that where it is sorted to has no say in what comes next.
  const isLast = !neighbour && grid[$rows].itemAt(cursorCell.index + step) === null;
  if (!editing.end(isLast ? 'Row' : 'Cell', 'Commit')) return true;
  const row = cursorCell.index;
  cursorCell.realize(neighbour ? row : row + step, (neighbour ?? tracks.at(step > 0 ? 0 : -1))!.column);
  const next = (wasEditing ? (cursorCell.cell ?? grid) : source).predictFocus(direction);
  if (!next) return false;
  next.focus();
  const { index, column } = cursorCell;
  if (!column || !cursorCell.cell?.isKeyboardFocusWithin) return true;
  cursorCell.goTo(index, column);
  if (wasEditing && neighbour && cursorCell.cell?.[$row] === cell[$row]) editing.begin(null);
  return true;
}

function rowsInView(grid: DataGrid): number {
  const panel = grid[$itemsPanelInUse];
  const height = (panel && findScrollContext(panel, grid)?.state.viewport.height) ?? grid.actualHeight;
  return Math.max(1, Math.floor(height / (grid[$cursorCell].cell?.actualHeight || 1)) - 1);
}
