import {
  $convertFrom,
  $memberTypes,
  type ConvertingType,
  CultureInfo,
  declareTypes,
  isExactValue,
  type MemberTypes,
} from '../../../format/index.js';
import {
  $hasHandlerFor,
  $isShaped,
  isXmlSource,
  LogicalElement,
  newItemPlaceholder,
} from '../../../framework/index.js';
import { untracked } from '../../../reactive/index.js';
import { today } from '../../dates/days.js';
import { $cursorCell, $rows, $setTrailingItem, $trailingItem } from '../../internals.js';
import type { DataGridEditAction } from './data-grid-enums.js';
import { tell } from './data-grid-events.js';
import { DataGridRow } from './data-grid-row.js';
import { DataGrid } from './data-grid.js';
import { addItem, listOf, removeItems, viewOf } from './grid-source.js';

/** The blank row at the end of a grid, and the item that is added through it. */
export class NewRow {
  /** Makes an item like those that the grid has had. */
  #create: (() => unknown) | undefined;
  #adding: { readonly item: unknown } | undefined;

  constructor(private readonly grid: DataGrid) {}

  sourceChanged(): void {
    this.#create = undefined;
    this.review();
  }

  /** Shows the blank row if an item can be made and added, and else hides it. */
  review(): void {
    const { grid } = this;
    if (this.#adding) return;
    const list = grid.itemsSource && grid.canUserAddRows && !grid.isReadOnly && listOf(grid);
    if (list) this.#create ??= untracked(() => factoryFor(list.at(0)));
    grid[$setTrailingItem](
      list && (this.#create || grid[$hasHandlerFor](DataGrid.addingNewItemEvent)) ? newItemPlaceholder : undefined,
    );
  }

  /**
   * Puts a new item in the place of the blank row. As in WPF it joins the collection at once, unless the view would then
   * move or hide it under the person's hands. In that case it joins when its row is committed.
   */
  begin(): boolean {
    const { grid } = this;
    const item = tell(grid, DataGrid.addingNewItemEvent, { newItem: null }).newItem ?? this.#create?.();
    if (item === undefined) return false;
    const { index, column } = grid[$cursorCell];
    this.#adding = { item };
    tell(grid, DataGrid.initializingNewItemEvent, { newItem: item });
    const waits = viewOf(grid)?.[$isShaped];
    grid[$setTrailingItem](waits ? item : undefined);
    if (!waits) this.#adding = { item: addItem(grid, item) };
    grid[$cursorCell].index = -1;
    grid[$cursorCell].goTo(index, column!);
    grid[$rows].at(index)?.xamletStore.set(DataGridRow.isNewItemProperty, true);
    return true;
  }

  /** Keeps or drops the item that is being added, if there is one. */
  end(action: DataGridEditAction): void {
    const { grid } = this;
    if (!this.#adding) return;
    const { item } = this.#adding;
    const { index, column } = grid[$cursorCell];
    const [waits, hadFocus] = [grid[$trailingItem] === item, grid.isKeyboardFocusWithin];
    grid[$setTrailingItem](undefined);
    const kept = waits && action === 'Commit' ? addItem(grid, item) : item;
    if (!waits && action === 'Cancel') removeItems(grid, [item]);
    this.forget();
    const place = action === 'Commit' ? grid[$rows].indexOf(kept) : index;
    if (!waits && action === 'Commit') return;
    grid[$cursorCell].index = -1;
    if (hadFocus && column) grid[$cursorCell].goTo(place < 0 ? grid[$rows].count - 1 : place, column);
    else grid[$cursorCell].publish();
  }

  forget(): void {
    this.#adding = undefined;
    this.review();
  }
}

/** A class whose constructor needs no arguments makes its own. For a plain object, one with blank members is made. */
function factoryFor(sample: unknown): (() => unknown) | undefined {
  if (typeof sample !== 'object' || sample === null || sample instanceof LogicalElement || isXmlSource(sample))
    return undefined;
  const type = Object.getPrototypeOf(sample)?.constructor as (new () => unknown) | undefined;
  if (type && type !== Object) return type.length === 0 ? () => new type() : undefined;
  const members = Object.entries(sample);
  const types = Reflect.get(sample, $memberTypes) as MemberTypes | undefined;
  return () => {
    const item = Object.fromEntries(members.map(([key, value]) => [key, blankFor(value)]));
    return types ? declareTypes(item, types) : item;
  };
}

function blankFor(value: unknown): unknown {
  const blanks: Record<string, unknown> = { string: '', number: 0, boolean: false };
  if (!isExactValue(value)) return value instanceof Date ? today() : (blanks[typeof value] ?? null);
  const type = value.constructor as unknown as ConvertingType & { zero?: unknown; minValue: unknown };
  return type.zero ?? type[$convertFrom](today(), CultureInfo.invariantCulture) ?? type.minValue;
}
