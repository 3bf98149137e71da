import { expect, test } from 'vitest';
import {
  AdornerLayer,
  DatePicker,
  gridToCsv,
  gridToXlsx,
  Point,
  Validation,
  ValidationResult,
  ValidationRule,
  VisualTreeHelper,
} from 'xamlet';
import { command, hasInputErrors, observable, ObservableValidator, range } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

class Line extends ObservableValidator {
  @range(1, 9) @observable accessor count = 1;
}

class Voyage {
  @observable accessor crates = 1;
  @observable accessor due = new Date(2026, 2, 4);
  lines = [new Line()];
  sailed = [];
  sailCommand = command(() => this.sailed.push(this.crates), { canExecute: () => !hasInputErrors(this) });
}

class NeverFive extends ValidationRule {
  validate(group) {
    return new ValidationResult(group.getValue(group.items[0], 'Count') !== 5, 'Never five.');
  }
}

const PICKER = '<DatePicker Name="due" SelectedDate="{Binding Due}"/><TextBox/>';

function showVoyage(content) {
  const data = new Voyage();
  const shown = showXaml(
    `<StackPanel Width="200" HorizontalAlignment="Left">
      ${content}<Button Name="sail" Content="Sail" Command="{Binding SailCommand}" IsDefault="True"/>
    </StackPanel>`,
    { data, types: { NeverFive } },
  );
  const notesIn = (visual) =>
    Array.from({ length: VisualTreeHelper.getChildrenCount(visual) }, (_, at) =>
      VisualTreeHelper.getChild(visual, at),
    ).flatMap((child) => (child.adornedElement && child.text ? [child.text] : notesIn(child)));
  return { ...shown, data, notes: () => (shown.update(), notesIn(shown.view.parent)) };
}

test('a command that asks hasInputErrors never runs on the old value, and can run as soon as the text is right', () => {
  const { data, fill, press, click, find } = showVoyage('<TextBox Name="box" Text="{Binding Crates}"/>');
  fill('box', '1O');
  press('Enter');
  click('sail');
  expect([data.sailed, find('sail').isEnabled]).toEqual([[], false]);
  fill('box', '10');
  click('sail');
  expect(data.sailed).toEqual([10]);
});

test('a view model knows of the input of its rows, until that leaves the view, and a validator is not valid meanwhile', () => {
  const { data, fill, view, update } = showVoyage(`
    <ItemsControl ItemsSource="{Binding Lines}">
      <ItemsControl.ItemTemplate>
        <DataTemplate><TextBox Name="box" Text="{Binding Count, UpdateSourceTrigger=PropertyChanged}"/></DataTemplate>
      </ItemsControl.ItemTemplate>
    </ItemsControl>`);
  fill('box', 'x');
  expect([hasInputErrors(data), data.lines[0].isValid, hasInputErrors(new Voyage())]).toEqual([true, false, false]);
  view.children.removeAt(0);
  update();
  expect([hasInputErrors(data), data.lines[0].isValid]).toEqual([false, true]);
});

test('a bound date picker keeps a mistyped date as an error, until it is typed rightly', () => {
  const { data, fill, press, find, notes } = showVoyage(PICKER);
  fill('due', '2/30/2026');
  press('Tab');
  expect([hasInputErrors(data), notes(), data.due.getDate()]).toEqual([true, ["'2/30/2026' is not a date."], 4]);
  fill('due', '3/4/2026');
  expect([hasInputErrors(data), Validation.getHasError(find('due')), notes()]).toEqual([false, false, []]);
});

test('with a handler of DateValidationError, the text goes back to the date as it does in WPF', () => {
  const { data, fill, press, find } = showVoyage(PICKER);
  const told = [];
  find('due').addHandler(DatePicker.dateValidationErrorEvent, (_, { text }) => told.push(text));
  fill('due', 'soon');
  press('Tab');
  expect([told, hasInputErrors(data), Validation.getHasError(find('due'))]).toEqual([['soon'], false, false]);
});

test.each([
  ['', '', ["Value 'x' could not be converted."]],
  ['Validation.ErrorTemplate="{x:Null}"', '', []],
  ['', '<TextBlock Text="{Binding (Validation.Errors)/ErrorContent, ElementName=box}"/>', []],
])('a note gives the reason only if the view does not: %s %s', (attribute, other, expected) => {
  const { fill, press, notes } = showVoyage(
    `<TextBox Name="box" Text="{Binding Crates}" ${attribute}/>${other}<TextBox/>`,
  );
  fill('box', 'x');
  press('Tab');
  expect(notes()).toEqual(expected);
});

test('a note moves out of the way of the element that has the focus', () => {
  const { fill, press, find, update } = showVoyage(`<StackPanel Orientation="Horizontal">
    <TextBox Name="box" Width="40" Text="{Binding Crates}"/><TextBox Name="next" Width="40"/></StackPanel>`);
  const box = find('box');
  const placeOfNote = () => {
    update();
    const { x, y } = AdornerLayer.getAdornerLayer(box).getAdorners(box).at(-1).translatePoint(new Point(0, 0), box);
    return x >= box.actualWidth ? 'after' : y >= box.actualHeight ? 'below' : 'elsewhere';
  };
  fill('box', 'x');
  press('Tab');
  expect([find('next').isKeyboardFocused, placeOfNote()]).toEqual([true, 'below']);
  press('Shift+Tab');
  expect(placeOfNote()).toBe('after');
});

test('an error that was not entered has its note only under the pointer or the focus', () => {
  const { data, hover, update, notes } = showVoyage('<TextBox Name="box" Text="{Binding Lines[0].Count}"/>');
  hover('sail');
  data.lines[0].count = 0;
  update();
  expect(notes()).toEqual([]);
  hover('box');
  expect(notes()).toEqual(data.lines[0].errors);
});

test('a grid gives the reason for a refused cell or row, and is not exported until that is mended', async () => {
  const { data, click, findByText, find, type, press, notes } = showVoyage(`
    <DataGrid Name="grid" ItemsSource="{Binding Lines}" CanUserAddRows="False">
      <DataGrid.RowValidationRules><local:NeverFive ValidationStep="UpdatedValue"/></DataGrid.RowValidationRules>
    </DataGrid>`);
  click(findByText('1'));
  type('-3');
  press('Enter');
  const [reason] = data.lines[0].errors;
  expect(notes()).toEqual([reason]);
  expect(() => gridToCsv(find('grid'))).toThrow(`Row 1 is still being edited. ${reason}`);
  press('Control+a');
  type('5');
  press('Enter');
  expect(notes()).toEqual(['Never five.']);
  await expect(gridToXlsx(find('grid'))).rejects.toThrow('Never five.');
  type('6');
  expect([gridToCsv(find('grid')), notes()]).toEqual(['\uFEFFCount\r\n6\r\n', []]);
});

test("a date that is typed into a grid's cell is written by Tab, and a mistyped one keeps the cell open", () => {
  const row = new Voyage();
  const { view, click, findByText, press, type } = showXaml(
    `<DataGrid AutoGenerateColumns="False" ItemsSource="{Binding}" CanUserAddRows="False">
      <DataGrid.Columns>
        <DataGridTemplateColumn Width="150">
          <DataGridTemplateColumn.CellTemplate><DataTemplate><TextBlock Text="day"/></DataTemplate></DataGridTemplateColumn.CellTemplate>
          <DataGridTemplateColumn.CellEditingTemplate>
            <DataTemplate><DatePicker SelectedDate="{Binding Due}"/></DataTemplate>
          </DataGridTemplateColumn.CellEditingTemplate>
        </DataGridTemplateColumn>
      </DataGrid.Columns>
    </DataGrid>`,
    { data: [row] },
  );
  click(findByText('day'));
  press('F2');
  click(view.columns.at(0).getCellContent(row));
  press('Control+a');
  type('2/30/2026');
  expect([view.commitEdit('Row'), row.due.getDate()]).toEqual([false, 4]);
  press('Control+a');
  type('2/20/2026');
  expect([view.commitEdit('Row'), row.due.getDate()]).toEqual([true, 20]);
});
