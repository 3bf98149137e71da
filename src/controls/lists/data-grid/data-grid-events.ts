// What the handlers of a DataGrid's events are told.
import {
  CancelEventArgs,
  type FrameworkElement,
  type LogicalElement,
  type RoutedEvent,
  type RoutedEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import type { Class } from '../../../properties/index.js';
import type { Control } from '../../content/control.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import type { DataGridCellInfo } from './data-grid-cell-info.js';
import type { DataGridEditAction } from './data-grid-enums.js';
import type { DataGridRow } from './data-grid-row.js';

export interface DataGridRowEventArgs extends RoutedEventArgs {
  readonly row: DataGridRow;
}

export interface DataGridRowDetailsEventArgs extends DataGridRowEventArgs {
  readonly detailsElement: UIElement | null;
}

export interface DataGridColumnEventArgs extends RoutedEventArgs {
  readonly column: DataGridColumn;
}

export interface DataGridColumnReorderingEventArgs extends DataGridColumnEventArgs, CancelEventArgs {
  dragIndicator: Control;
  dropLocationIndicator: Control;
}

export interface DataGridAutoGeneratingColumnEventArgs extends CancelEventArgs {
  readonly propertyName: string;
  /** The class of the first value that was found, such as `Number` or `Date`. */
  readonly propertyType: Class;
  /** A handler may put another in its place. */
  column: DataGridColumn;
}

export interface DataGridBeginningEditEventArgs extends DataGridRowEventArgs, DataGridColumnEventArgs, CancelEventArgs {
  /** The key, text or click that asks for the edit. */
  readonly editingEventArgs: RoutedEventArgs | null;
}

export interface DataGridPreparingCellForEditEventArgs extends DataGridRowEventArgs, DataGridColumnEventArgs {
  readonly editingEventArgs: RoutedEventArgs | null;
  readonly editingElement: FrameworkElement;
}

export interface DataGridRowEditEndingEventArgs extends DataGridRowEventArgs, CancelEventArgs {
  readonly editAction: DataGridEditAction;
}

export interface DataGridCellEditEndingEventArgs extends DataGridRowEditEndingEventArgs, DataGridColumnEventArgs {
  readonly editingElement: FrameworkElement;
}

export interface AddingNewItemEventArgs<Item = unknown> extends RoutedEventArgs {
  /** A handler sets it to make the item itself. */
  newItem: Item | null;
}

export interface InitializingNewItemEventArgs<Item = unknown> extends RoutedEventArgs {
  readonly newItem: Item;
}

export interface SelectedCellsChangedEventArgs extends RoutedEventArgs {
  readonly addedCells: readonly DataGridCellInfo[];
  readonly removedCells: readonly DataGridCellInfo[];
}

export interface DataGridClipboardCellContent {
  readonly item: unknown;
  readonly column: DataGridColumn;
  content: unknown;
}

export interface DataGridRowClipboardEventArgs extends RoutedEventArgs {
  /** Null for the row of headers. */
  readonly item: unknown;
  readonly isColumnHeadersRow: boolean;
  /** A handler may change it. */
  readonly clipboardRowContent: DataGridClipboardCellContent[];
}

/** Raises an event with these members, and returns it as the handlers have left it. */
export function tell<Args extends RoutedEventArgs>(
  source: LogicalElement,
  event: RoutedEvent<Args>,
  members: NoInfer<Omit<Args, keyof CancelEventArgs>>,
): Args {
  const args = Object.defineProperties(new CancelEventArgs(event), Object.getOwnPropertyDescriptors(members));
  source.raiseEvent(args);
  return args as RoutedEventArgs as Args;
}
