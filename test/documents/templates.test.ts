import { expect, onTestFinished, test } from 'vitest';
import { fillDocument, onProblem } from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { toPdf } from 'xamlet/documents';
import { flow, READERS, saved, textOf } from './support.js';

const filled = (content, data) =>
  textOf(fillDocument(flow(content), data))
    .trim()
    .split('\r\n');
const repeat = (path, template) =>
  `<Section xl:Repeat.ItemsSource="{Binding ${path}}"><xl:Repeat.ItemTemplate><DataTemplate>${template}</DataTemplate></xl:Repeat.ItemTemplate></Section>`;

test('a placeholder takes a path and a format, and [[ is a bracket', () => {
  const data = { customer: { name: 'Ada' }, total: 1234.5, note: null };
  expect(filled('<Paragraph>[Customer.Name] owes [Total:C][Note] [[sic] [1]</Paragraph>', data)).toEqual([
    'Ada owes $1,234.50 [sic] [1]',
  ]);
});

test('a value stays text, whatever it contains', () => {
  const value = '<Bold>{Binding Secret}</Bold> &amp; [Secret] $&';
  const parts = '<Paragraph>[Value]|<Run Text="{Binding Value}"/></Paragraph>';
  const data = { value, secret: 'no', items: [{ value }] };
  expect(filled(parts + repeat('Items', parts), data)).toEqual([`${value}|${value}`, `${value}|${value}`]);
});

test('a key that the data lacks stays, with a warning, and none reaches a prototype', () => {
  const warnings = [];
  const listening = onProblem(({ message }) => warnings.push(message));
  onTestFinished(() => listening.dispose());
  expect(filled('<Paragraph>[Nmae] [constructor.name]</Paragraph>', { name: 'Ada' })).toEqual([
    '[Nmae] [constructor.name]',
  ]);
  expect(warnings[0]).toContain("The data has no 'Nmae'");
});

test('repeats nest, and a key is looked up from the nearest item outwards', () => {
  const data = {
    shop: 'S',
    orders: [
      { id: 1, lines: [{ item: 'a' }, { item: 'b' }] },
      { id: 2, lines: [{ item: 'c' }] },
    ],
  };
  expect(filled(repeat('Orders', repeat('Lines', '<Paragraph>[Shop][Id][Item]</Paragraph>')), data)).toEqual([
    'S1a',
    'S1b',
    'S2c',
  ]);
});

test('repeated blocks follow an observable collection', () => {
  const items = new ObservableCollection(['a', 'b', 'c']);
  const document = fillDocument(flow(repeat('Items', '<Paragraph><Run Text="{Binding}"/></Paragraph>')), { items });
  items.move(0, 2);
  items.removeAt(0);
  items.insert(1, 'x');
  expect(textOf(document)).toBe('c\r\nx\r\na\r\n');
});

test.each([
  ['bound text', '<Run Text="{Binding Text}"/>'],
  ['placeholders', '[Text]'],
  ['bound sizes', '<Run Text="{Binding Text}" FontSize="{Binding Size}"/>'],
])('rows with %s give the same file whether or not they have been built', async (_, inline) => {
  const items = Array.from({ length: 9 }, (_item, index) => ({
    text: `r${index} `.repeat(index * 9 + 1),
    size: 9 + index,
  }));
  const cell = `<TableCell><Paragraph>${inline}</Paragraph><Paragraph>${inline}</Paragraph></TableCell>`;
  const template = `<xl:Repeat.ItemTemplate><DataTemplate><TableRow>${cell}</TableRow></DataTemplate></xl:Repeat.ItemTemplate>`;
  const make = () =>
    fillDocument(
      flow(`<Table><TableRowGroup xl:Repeat.ItemsSource="{Binding}">${template}</TableRowGroup></Table>`),
      items,
    );
  const pages = async (document) =>
    READERS.pdftotext(saved('rows.pdf', await toPdf(document, { pageSize: '300x110' })));
  const built = make();
  expect(built.blocks.at(0).rowGroups.at(0).rows.length).toBe(9);
  const expected = await pages(built);
  expect(expected.join(' ')).toBe(
    items
      .map(({ text }) => text + text)
      .join('')
      .trim(),
  );
  expect(await pages(make())).toEqual(expected);
});

test('a document cannot be filled twice, since its values would be read as placeholders', () => {
  const document = fillDocument(flow('<Paragraph>[A]</Paragraph>'), { a: '[B]' });
  expect(() => fillDocument(document, { b: 1 })).toThrow('has been filled already');
});
