import {
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  type GridApi,
  ModuleRegistry,
  RowApiModule,
} from 'ag-grid-community';
import { COLUMN_WIDTH, FIELDS, type Grid, type Row, ROW_HEIGHT } from './data.js';

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, RowApiModule]);

export function create(container: HTMLElement): Grid {
  let api: GridApi<Row>;
  return {
    show(rowData) {
      const columnDefs = FIELDS.map((field) => ({ field, width: COLUMN_WIDTH }));
      api = createGrid(container, {
        rowData,
        columnDefs,
        rowHeight: ROW_HEIGHT,
        headerHeight: ROW_HEIGHT,
        animateRows: false,
      });
    },
    sortBy: (colId) => void api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
    update(updates) {
      for (const { index, field, value } of updates) api.getDisplayedRowAtIndex(index)!.setDataValue(field, value);
    },
  };
}
