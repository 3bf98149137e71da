import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fillDocument, onProblem } from 'xamlet';
import { toPdf, toXps } from 'xamlet/documents';
import { observable, ObservableCollection } from 'xamlet/mvvm';
import { isFreed } from '../support/garbage.js';
import { parse } from '../support/xaml.js';
import { flow, pagesOf, READERS, saved } from './support.js';

class Line {
  @observable accessor name = '';
}

const line = (name) => Object.assign(new Line(), { name });
const newOrder = () => Object.assign(line('Ada'), { lines: new ObservableCollection([line('rope'), line('tar')]) });

const NAME = '<Paragraph><Run Text="{Binding Name}"/></Paragraph>';
const repeated = (tag, part) =>
  `<${tag} xl:Repeat.ItemsSource="{Binding Lines}"><xl:Repeat.ItemTemplate><DataTemplate>${part}</DataTemplate></xl:Repeat.ItemTemplate></${tag}>`;
const panel = (list) => `<StackPanel Width="300" Height="200"><Button Content="{Binding Name}"/>${list}</StackPanel>`;
const LIST = '<ItemsControl ItemsSource="{Binding Lines}" DisplayMemberPath="Name"/>';

const SOURCES = {
  'a document with repeated paragraphs': () => flow(NAME + repeated('Section', NAME)),
  'a document with a header and a table': () =>
    flow(`<xl:Pagination.Header><DataTemplate><TextBlock Text="{Binding Data.Name}"/></DataTemplate></xl:Pagination.Header>
      <Table>${repeated('TableRowGroup', `<TableRow><TableCell>${NAME}</TableCell></TableRow>`)}</Table>`),
  'a document with an embedded element': () => flow(`<BlockUIContainer>${panel(LIST)}</BlockUIContainer>`),
  'a fixed document': () =>
    parse(`<FixedDocument><PageContent><FixedPage>${panel(LIST)}</FixedPage></PageContent></FixedDocument>`),
  'an element': () => parse(panel(LIST)),
  'a list box': () => parse(panel(LIST.replace('ItemsControl', 'ListBox'))),
  'a grid': () => parse(panel('<DataGrid ItemsSource="{Binding Lines}" HeadersVisibility="None"/>')),
};

const wordsOf = async (source) =>
  READERS.pdftotext(saved('a.pdf', await toPdf(source)))
    .join()
    .split(' ')
    .toSorted()
    .join(' ');

describe.each(Object.entries(SOURCES))('%s', (_, make) => {
  test('is freed once it has been written, while its data lives', async () => {
    const order = newOrder();
    const write = async () => {
      const source = fillDocument(make(), order);
      await Promise.all([toPdf(source), toXps(source)]);
      return new WeakRef(source);
    };
    expect([await isFreed(await write()), order.lines.length]).toEqual([true, 2]);
  });

  test('is written again with what has changed since', async () => {
    const problems = [];
    const listening = onProblem(({ message }) => problems.push(message));
    onTestFinished(() => listening.dispose());
    const order = newOrder();
    const source = fillDocument(make(), order);
    expect(await wordsOf(source)).toBe('Ada rope tar');
    order.name = 'Bob';
    order.lines.at(0).name = 'sail';
    expect(await wordsOf(source)).toBe('Bob sail tar');
    order.lines.splice(1, 1, [line('oar')]);
    expect(await wordsOf(source)).toBe('Bob oar sail');
    source.dataContext = newOrder();
    expect([await wordsOf(source), problems]).toEqual(['Ada rope tar', []]);
  });
});

test("a written document's own paginator has what has changed since", async () => {
  const order = newOrder();
  const document = fillDocument(flow(NAME + repeated('Section', NAME)), order);
  await toPdf(document);
  order.name = 'Bob';
  order.lines.add(line('oar'));
  expect(pagesOf(document, 300, 400)).toEqual(['Bob rope tar oar']);
});

test.each([
  ['an element', (content) => parse(`<Border Width="300" Height="300">${content}</Border>`)],
  ['a document', (content) => flow(`<BlockUIContainer>${content}</BlockUIContainer>`)],
])('controls in %s that was never shown are written whole the first time', async (_, make) => {
  const source = make(`<StackPanel>
    <ComboBox ItemsSource="{Binding Lines}" DisplayMemberPath="Name" SelectedIndex="1"/>
    <DataGrid ItemsSource="{Binding Lines}" AutoGenerateColumns="False">
      <DataGrid.Columns><DataGridTextColumn Header="Goods" Binding="{Binding Name}"/></DataGrid.Columns>
    </DataGrid>
  </StackPanel>`);
  expect(await wordsOf(fillDocument(source, newOrder()))).toBe('Goods rope tar tar');
});

test('a progress bar that was never shown is written the first time as it is the second', async () => {
  const bar = parse('<ProgressBar Width="100" Height="20" Value="40"/>');
  const page = async () => strFromU8(unzipSync(await toXps(bar))['Documents/1/Pages/1.fpage']);
  expect(await page()).toBe(await page());
});

test("a table's repeated rows share one row through two jobs, and are built when code asks for them", async () => {
  const document = fillDocument(SOURCES['a document with a header and a table'](), newOrder());
  const group = document.blocks.at(0).rowGroups.at(0);
  await toPdf(document);
  await toPdf(document);
  expect(group.xamletStore.inheritance.children.size).toBe(1);
  expect(group.rows.length).toBe(2);
  expect(await wordsOf(document)).toBe('Ada rope tar');
});
