import { Binding, type DataGrid, DataGridTextColumn } from 'xamlet';
import { SENSORS } from './readings-view-model.js';
import View from './ReadingsPage.xaml';

export class ReadingsPage extends View {
  addSensors(table: DataGrid): void {
    for (let sensor = 0; sensor < SENSORS; sensor++) {
      const column = new DataGridTextColumn();
      column.header = `Sensor ${sensor + 1}`;
      column.binding = new Binding(`Values[${sensor}]`, { mode: 'OneWay', stringFormat: 'N1' });
      table.columns.add(column);
    }
  }
}
