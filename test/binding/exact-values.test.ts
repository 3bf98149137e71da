import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CollectionView, gridToCsv, gridToXlsx, PropertyGroupDescription, SortDescription } from 'xamlet';
import {
  DateOnly,
  DateTime,
  DateTimeOffset,
  Decimal,
  type int,
  MemberNode,
  observable,
  ObservableCollection,
  ObservableValidator,
  range,
  TimeOnly,
  TimeSpan,
} from 'xamlet/mvvm';
import { showGrid, textsIn } from '../lists/parts.js';
import { showXaml } from '../support/xaml.js';

const money = (text) => Decimal.from(text);

class Invoice extends ObservableValidator {
  @range(0, 100) @observable accessor price = money('12.50');
  @observable accessor discount: Decimal | null = null;
  @observable accessor count: int = 1;
  @observable accessor sent: DateTime | null = new DateTime(2024, 3, 4, 17, 30, 0, 0, 'Utc');
  @range(new DateOnly(2024, 1, 1), new DateOnly(2024, 12, 31)) @observable accessor due: DateOnly | null = null;
  @observable accessor paid = new DateTimeOffset(new DateTime(2024, 3, 4, 23, 0), TimeSpan.fromHours(-8));
  @observable accessor opens = new TimeOnly(9, 30);
}

const showInvoice = (xaml, data = new Invoice()) => ({ data, shown: showXaml(xaml, { data, height: 600 }) });

test("values show in the element's culture, as content, in a format and in a run of text", () => {
  const { shown } = showInvoice(`
    <StackPanel xml:lang="de-DE">
      <Label Content="{Binding Price}"/>
      <TextBlock Text="{Binding Price, StringFormat={}{0:N3} kg}"/>
      <TextBlock Text="{Binding Paid}"/>
      <TextBlock Text="{Binding Opens}"/>
      <TextBlock><Run Name="run" Text="{Binding Sent, StringFormat=d, Mode=OneWay}"/></TextBlock>
    </StackPanel>`);
  expect(textsIn(shown.view).slice(0, 4)).toEqual(['12,50', '12,500 kg', '04.03.2024 23:00:00 -08:00', '09:30']);
  expect([shown.find('run').text, shown.warnings]).toEqual(['04.03.2024', []]);
});

test('a DatePicker and a Calendar show a day, and write one of the same type', () => {
  const { data, shown } = showInvoice(`
    <StackPanel>
      <DatePicker Name="sent" SelectedDate="{Binding Sent}"/>
      <DatePicker Name="paid" SelectedDate="{Binding Paid}"/>
      <Calendar Name="due" SelectedDate="{Binding Due}"/>
    </StackPanel>`);
  expect([shown.find('sent').text, shown.find('paid').text, data.sent.hour]).toEqual(['3/4/2024', '3/4/2024', 17]);
  for (const name of ['sent', 'paid', 'due']) shown.find(name).selectedDate = new Date(2024, 5, 7);
  expect(JSON.stringify([data.sent, data.paid, data.due])).toBe(
    '["2024-06-07T00:00:00","2024-06-07T00:00:00-08:00","2024-06-07"]',
  );
  for (const name of ['sent', 'paid']) shown.find(name).selectedDate = null;
  expect([data.sent, data.paid.day, shown.warnings]).toEqual([null, 7, []]);
});

test('a trigger compares by value', () => {
  const { data, shown } = showInvoice(`
    <TextBlock><TextBlock.Style><Style TargetType="TextBlock"><Style.Triggers>
      <DataTrigger Binding="{Binding Price}" Value="12.5"><Setter Property="Text" Value="usual"/></DataTrigger>
      <DataTrigger Binding="{Binding Due}" Value="2024-06-07"><Setter Property="Text" Value="due"/></DataTrigger>
    </Style.Triggers></Style></TextBlock.Style></TextBlock>`);
  expect(shown.view.text).toBe('usual');
  data.due = new DateOnly(2024, 6, 7);
  expect(shown.view.text).toBe('due');
});

test('range is exact for a Decimal, and takes days', () => {
  const invoice = Object.assign(new Invoice(), { price: money('100.00'), due: new DateOnly(2024, 12, 31) });
  expect(invoice.hasErrors).toBe(false);
  Object.assign(invoice, { price: money('100.0000000000000000001'), due: new DateOnly(2025, 1, 1) });
  expect([[...invoice.getErrors('price')], [...invoice.getErrors('due')].length]).toEqual([
    ['Enter a number from 0 to 100.'],
    1,
  ]);
});

test('sorting and grouping go by every digit and tick, and not by the text', () => {
  const grouped = (values) => {
    const view = new CollectionView(values.map((value) => ({ value })));
    view.sortDescriptions.add(new SortDescription('Value'));
    view.groupDescriptions.add(new PropertyGroupDescription('Value'));
    return [...view.groups].map(({ name, itemCount }) => [values.indexOf(name), itemCount].join(' × '));
  };
  expect(grouped([...['10', '9.00000000000000000001', '9.0', '9'].map(money), null])).toEqual([
    '4 × 1',
    '2 × 2',
    '1 × 1',
    '0 × 1',
  ]);
  const noon = new DateTime(2024, 1, 1, 12);
  expect(grouped([noon.addTicks(1), noon, noon.addDays(0)])).toEqual(['1 × 2', '0 × 1']);
});

const lines = () =>
  new ObservableCollection([
    { price: money('1234.50'), due: new DateOnly(2020, 3, 4), at: new DateTime(2021, 7, 1, 18) },
    { price: money('0.1234567890123456789'), due: null, at: new DateTime(1800, 1, 1) },
  ]);

test("generated columns edit these values, and a grid's blank row has them", () => {
  const items = lines();
  const { shown, cell, keys, grid } = showGrid({ items, columns: '' });
  grid.autoGenerateColumns = true;
  shown.update();
  shown.click(cell(2, 0));
  keys('7', '.', '0', 'Enter');
  expect(items.at(2)).toEqual({
    price: money('7.0'),
    due: DateOnly.fromDateTime(DateTime.today),
    at: new DateTime(DateTime.today.ticks),
  });
});

test('exports keep every digit, and a workbook has numbers and dates where Excel can hold them', async () => {
  const columns = ['Price', 'Due', 'At'].map((name) => `<DataGridTextColumn Binding="{Binding ${name}}"/>`).join('');
  const { grid } = showGrid({ items: lines(), columns });
  expect(gridToCsv(grid).split('\r\n').slice(1, 3)).toEqual([
    '1234.50,2020-03-04,2021-07-01 18:00:00',
    '0.1234567890123456789,,1800-01-01',
  ]);
  const files = unzipSync(new Uint8Array(await (await gridToXlsx(grid)).arrayBuffer()));
  expect(strFromU8(files['xl/worksheets/sheet1.xml'])).toMatch(/>1234\.5<.*>43894<.*>44378\.75</s);
  expect(strFromU8(files['xl/sharedStrings.xml'])).toMatch(/>0\.1234567890123456789<.*>1800-01-01</s);
});

test('the ObjectEditor picks its editors by the declared types, and a new day keeps the time', () => {
  const { data, shown } = showInvoice('<Border><xl:ObjectEditor Source="{Binding}"/></Border>');
  expect(
    MemberNode.of(data)
      .children.map(({ kind }) => kind)
      .join(' '),
  ).toBe('Number Number Number Date Date Date Text');
  for (const [label, text] of Object.entries({
    Discount: '0.10',
    Count: '1.5',
    Sent: '6/7/2024',
    Due: '6/7/2024',
    Opens: '5 PM',
  })) {
    shown.fill(shown.findByLabel(label), text);
    shown.press(label === 'Opens' ? 'Shift+Tab' : 'Tab');
  }
  expect(JSON.stringify([data.discount, data.count, data.sent, data.due, data.opens])).toBe(
    '["0.10",1,"2024-06-07T17:30:00Z","2024-06-07","17:00:00"]',
  );
});
