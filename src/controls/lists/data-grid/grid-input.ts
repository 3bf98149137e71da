import {
  ApplicationCommands,
  Clipboard,
  CommandBinding,
  CommandManager,
  KeyboardNavigation,
  type RoutedCommand,
} from '../../../framework/index.js';
import { $canSelectMany, $editing, $pointer } from '../../internals.js';
import type { DataGridEditingUnit } from './data-grid-enums.js';
import type { DataGrid } from './data-grid.js';
import { selectedText } from './grid-clipboard.js';
import { gridKeyDown, gridTyped } from './grid-keys.js';
import { canDeleteRows, deleteSelectedRows } from './grid-source.js';

type GridCommand = [
  command: RoutedCommand,
  can: (grid: DataGrid) => boolean,
  run: (grid: DataGrid, unit?: DataGridEditingUnit) => unknown,
];

const isEditing = (grid: DataGrid): boolean => !!grid[$editing].row;

/** Hands a grid's keys, text, pointer and commands to the parts that deal with each. */
export function listenToGrid(type: typeof DataGrid): void {
  KeyboardNavigation.directionalNavigationProperty.overrideMetadata(type, { default: 'Contained' });
  KeyboardNavigation.controlTabNavigationProperty.overrideMetadata(type, { default: 'Once' });
  type.keyDownEvent.addClassHandler(type, (grid, args) => (args.handled = gridKeyDown(grid, args)));
  type.textInputEvent.addClassHandler(type, (grid, args) => (args.handled = gridTyped(grid, args)));
  type.mouseMoveEvent.addClassHandler(type, (grid, args) => grid[$pointer].moved(args), { handledEventsToo: true });
  type.mouseUpEvent.addClassHandler(type, (grid) => grid[$pointer].released(), { handledEventsToo: true });
  type.lostKeyboardFocusEvent.addClassHandler(
    type,
    (grid) => grid.isKeyboardFocusWithin || grid[$editing].end('Row', 'Commit'),
  );
  bindCommands(type);
}

function bindCommands(type: typeof DataGrid): void {
  const commands: GridCommand[] = [
    [
      type.beginEditCommand,
      (grid) => grid.currentColumn?.isReadOnly === false && !grid[$editing].cell,
      (grid) => grid.beginEdit(),
    ],
    [type.commitEditCommand, isEditing, (grid, unit) => grid.commitEdit(unit)],
    [type.cancelEditCommand, isEditing, (grid, unit) => grid.cancelEdit(unit)],
    [type.deleteCommand, canDeleteRows, deleteSelectedRows],
    [type.selectAllCommand, (grid) => grid[$canSelectMany], (grid) => grid.selectAllCells()],
    [
      ApplicationCommands.copy,
      (grid) => grid.clipboardCopyMode !== 'None' && !grid.selectedCells.isEmpty,
      (grid) => Clipboard.setText(selectedText(grid)),
    ],
  ];
  for (const [command, can, run] of commands) {
    const binding = new CommandBinding<DataGrid>(
      command,
      (grid, { parameter }) => run(grid, parameter === 'Row' || parameter === 'Cell' ? parameter : undefined),
      (grid, args) => (args.canExecute = can(grid)),
    );
    CommandManager.registerClassCommandBinding(type, binding);
  }
}
