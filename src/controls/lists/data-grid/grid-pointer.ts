import {
  $visualChildren,
  clamp,
  Mouse,
  type MouseButtonEventArgs,
  type MouseEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import {
  $canSelectMany,
  $cellsPresenter,
  $columnLayout,
  $cursorCell,
  $editing,
  $itemsPanelInUse,
  $panel,
  $row,
  $rows,
} from '../../internals.js';
import { heldKeys } from '../selection/held-keys.js';
import { findScrollContext } from '../virtualizing/scroll-context.js';
import type { DataGridCell } from './data-grid-cell.js';
import type { DataGridRow } from './data-grid-row.js';
import type { DataGrid } from './data-grid.js';
import type { Choice } from './selected-cells.js';

/** How often a drag beyond the edge of the grid goes on by a row or a column. */
const CREEP_MILLISECONDS = 50;

/** What presses and drags do to a grid's selection. */
export class GridPointer {
  #drag: Choice | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly grid: DataGrid) {}

  pressedCell(cell: DataGridCell, args: MouseButtonEventArgs): void {
    const { grid } = this;
    const [index, column, choice] = [cell[$row]!.getIndex(), cell.column!, heldChoice()];
    if (args.changedButton === 'Right' && !cell.isSelected && !choice.adds && !choice.extends)
      grid[$cursorCell].goTo(index, column);
    if (args.changedButton !== 'Left' || cell.isEditing) return;
    const isAgain = cell.isKeyboardFocusWithin && !choice.adds && (cell.isSelected || cell[$row]!.isNewItem);
    if (isAgain && (args.handled || cell.isReadOnly)) return;
    const isFree = !args.handled && !Mouse.captured;
    if (!grid[$cursorCell].goTo(index, column, choice)) grid[$editing].refocus();
    else if (isAgain) grid[$editing].begin(args);
    else if (isFree) this.#drag = { ...choice, extends: true };
    args.handled = true;
  }

  pressedRowHeader(row: DataGridRow): void {
    const { grid } = this;
    const column = grid.currentColumn ?? grid[$columnLayout].tracks[0]?.column;
    const choice = { ...heldChoice(), isWholeRow: true };
    if (column && grid.selectionUnit !== 'Cell' && grid[$cursorCell].goTo(row.getIndex(), column, choice))
      this.#drag = { ...choice, extends: true };
  }

  /** The keyboard stays with whatever in the details has taken it. */
  pressedDetails(row: DataGridRow): void {
    const { grid } = this;
    const column = grid.currentColumn ?? grid[$columnLayout].tracks[0]?.column;
    if (!column || row.isSelected || !grid[$cursorCell].moveTo(row.getIndex(), column)) return;
    if (grid.selectionUnit !== 'Cell')
      grid.selectedCells.choose({ index: row.getIndex(), column }, { isWholeRow: true });
  }

  moved({ leftButton }: MouseEventArgs): void {
    if (!this.#drag) return;
    if (leftButton !== 'Pressed') return this.released();
    if (!Mouse.captured) Mouse.capture(this.grid, 'SubTree');
    this.#follow(false);
  }

  released(): void {
    clearTimeout(this.#timer);
    this.#drag = this.#timer = undefined;
    this.grid.releaseMouseCapture();
  }

  /** Goes to the cell under the pointer. Beyond an edge, it creeps that way with time. */
  #follow(isTick: boolean): void {
    const { grid } = this;
    const { index, column } = grid[$cursorCell];
    const { tracks } = grid[$columnLayout];
    const panel = grid[$itemsPanelInUse];
    const view = (panel && findScrollContext(panel, grid)?.presenter) ?? grid;
    if (!this.#drag || !column || Mouse.leftButton !== 'Pressed') return this.released();
    const { x, y } = Mouse.getPosition(view);
    const beyond = (at: number, length: number): number => (at < 0 ? -1 : at > length ? 1 : 0);
    const [across, down] = [beyond(x, view.actualWidth), beyond(y, view.actualHeight)];
    const spans = (part: UIElement, side: 'x' | 'y'): boolean => {
      const at = Mouse.getPosition(part)[side];
      return at >= 0 && at < part.renderSize[side === 'x' ? 'width' : 'height'];
    };
    const place = tracks.findIndex((track) => track.column === column);
    const row = down ? undefined : [...grid[$rows].built()].find((each) => spans(each, 'y'));
    const cell =
      across || this.#drag.isWholeRow
        ? undefined
        : grid[$rows].at(index)?.[$cellsPresenter]?.[$panel]?.[$visualChildren].find((each) => spans(each, 'x'));
    const toIndex = row?.getIndex() ?? clamp(index + (isTick ? down : 0), 0, grid[$rows].count - 1);
    const toColumn =
      (cell as DataGridCell | undefined)?.column ?? tracks[place + (isTick ? across : 0)]?.column ?? column;
    if (toIndex !== index || toColumn !== column)
      grid[$cursorCell].goTo(
        toIndex,
        toColumn,
        grid[$canSelectMany] ? this.#drag : { isWholeRow: !!this.#drag.isWholeRow },
      );
    if (isTick) this.#timer = undefined;
    if (across || down) this.#timer ??= setTimeout(() => this.#follow(true), CREEP_MILLISECONDS);
  }
}

function heldChoice(): Choice {
  const { control, shift } = heldKeys();
  return { adds: control, extends: shift };
}
