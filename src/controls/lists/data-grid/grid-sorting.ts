import { CollectionViewSource, ListCollectionView, SortDescription } from '../../../framework/index.js';
import { $rawItems, batch, Reaction } from '../../../reactive/index.js';
import { $editing } from '../../internals.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { tell } from './data-grid-events.js';
import { DataGrid } from './data-grid.js';
import { viewOf } from './grid-source.js';

/** Sorts a grid's view by its columns, and has the headers show how the view is sorted. */
export class GridSorting {
  #hasShown = false;
  readonly #watcher = new Reaction(
    () => [viewOf(this.grid)?.sortDescriptions.toArray() ?? [], this.grid.columns.toArray()] as const,
    ([descriptions]) => this.#show(descriptions),
  );

  constructor(private readonly grid: DataGrid) {}

  follow(isOn: boolean): void {
    if (isOn) this.#watcher.run();
    else this.#watcher.stop();
  }

  /** Sorts by a column, or turns its direction. With `isAdded`, the columns that it is sorted by already come first. */
  sortBy(column: DataGridColumn, isAdded: boolean): void {
    const { grid } = this;
    if (!column.canUserSort || !grid[$editing].end('Row', 'Commit')) return;
    const path = column.sortMemberPath;
    if (tell(grid, DataGrid.sortingEvent, { column }).handled || !path) return;
    const wanted = new SortDescription(path, column.sortDirection === 'Ascending' ? 'Descending' : 'Ascending');
    if (!grid.itemsSource) {
      const sorted = new ListCollectionView(grid.items.toArray());
      sorted.sortDescriptions.add(wanted);
      grid.items.replaceAll(sorted);
      return this.#show([wanted]);
    }
    const view = CollectionViewSource.getDefaultView(grid.itemsSource);
    const descriptions = isAdded ? view.sortDescriptions.toArray() : [];
    const place = descriptions.findIndex(({ propertyName }) => propertyName === path);
    descriptions[place < 0 ? descriptions.length : place] = wanted;
    batch(() => {
      if (view.customSort) view.customSort = null;
      view.sortDescriptions.replaceAll(descriptions);
    });
  }

  /** Until the view is first sorted, the directions that the columns were given stand. */
  #show(descriptions: readonly SortDescription[]): void {
    if (descriptions.length === 0 && !this.#hasShown) return;
    this.#hasShown = descriptions.length > 0;
    for (const column of this.grid.columns[$rawItems]) {
      const sorted = descriptions.find(({ propertyName }) => propertyName && propertyName === column.sortMemberPath);
      column.setCurrentValue(DataGridColumn.sortDirectionProperty, sorted?.direction ?? null);
    }
  }
}
