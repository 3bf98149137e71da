// The collection behind a grid, and the changes that people make to it.
import { $gatherSourceRemovals, CollectionView, defaultViews } from '../../../framework/index.js';
import { MirroredCollection } from '../../../mvvm/index.js';
import { $rawItems, ObservableCollection, propertyChanged } from '../../../reactive/index.js';
import { $cursorCell, $editing, $rows, $selection } from '../../internals.js';
import type { DataGrid } from './data-grid.js';

/** The view that the grid's items come through, if there is one yet. Tracked. */
export function viewOf({ itemsSource }: DataGrid): CollectionView | undefined {
  const view: unknown = itemsSource && (defaultViews.existing(Object(itemsSource)) ?? itemsSource);
  return view instanceof CollectionView ? view : undefined;
}

/** The list that rows are added to and deleted from, if it can be changed. */
export function listOf(grid: DataGrid): ObservableCollection<unknown> | unknown[] | undefined {
  let source: unknown = grid.itemsSource ?? grid.items;
  while (source instanceof CollectionView) source = source.sourceCollection;
  if (source instanceof MirroredCollection) return undefined;
  return source instanceof ObservableCollection || (Array.isArray(source) && !Object.isFrozen(source))
    ? source
    : undefined;
}

/** Returns the item as the list has it, since a draft keeps a copy. */
export function addItem(grid: DataGrid, item: unknown): unknown {
  const list = listOf(grid);
  if (!Array.isArray(list)) {
    list?.add(item);
    return item;
  }
  const kept = list[list.push(item) - 1];
  propertyChanged(list);
  return kept;
}

/** Takes items out in runs from the end, so that a long selection is few changes. */
export function removeItems(grid: DataGrid, items: readonly unknown[]): void {
  const list = listOf(grid);
  if (!list) return;
  const all = Array.isArray(list) ? list : list[$rawItems];
  const counts = new Map<unknown, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  const isDoomed = all.map((item) => !!counts.get(item) && !!counts.set(item, counts.get(item)! - 1));
  const removeRuns = (): void => {
    for (let end = isDoomed.lastIndexOf(true); end >= 0;) {
      const start = isDoomed.lastIndexOf(false, end) + 1;
      list.splice(start, end + 1 - start);
      end = start === 0 ? -1 : isDoomed.lastIndexOf(true, start - 1);
    }
  };
  const view = viewOf(grid);
  if (view) view[$gatherSourceRemovals](removeRuns);
  else removeRuns();
  if (Array.isArray(list)) propertyChanged(list);
}

export function canDeleteRows(grid: DataGrid): boolean {
  return (
    grid.canUserDeleteRows && !grid.isReadOnly && !grid[$editing].cell && grid.selectedIndex >= 0 && !!listOf(grid)
  );
}

/** The row that moves into the place of the current one is selected next. */
export function deleteSelectedRows(grid: DataGrid): void {
  if (!grid[$editing].end('Row', 'Cancel')) return;
  const { index, column } = grid[$cursorCell];
  const selected = [...grid[$selection]];
  const heir = selected.includes(index) ? selected.reduce((least, each) => Math.min(least, each)) : -1;
  removeItems(
    grid,
    selected.map((each) => grid[$rows].itemAt(each)),
  );
  if (heir >= 0 && column && grid[$rows].count > 0)
    grid[$cursorCell].goTo(Math.min(heir, grid[$rows].count - 1), column);
}
