import { expect, test } from 'vitest';
import { GridViewColumn, GridViewColumnHeader, ViewBase } from 'xamlet';
import { descendants, numbered, showList, someParts, textsIn } from './parts.js';

const VIEW = `<ListView.View><GridView ColumnHeaderStringFormat="[{0}]">
  <GridViewColumn Header="Name" DisplayMemberBinding="{Binding Name}"/>
  <GridViewColumn Header="{Binding Title}" Width="100">
    <GridViewColumn.CellTemplate><DataTemplate><TextBlock Text="{Binding Count}"/></DataTemplate></GridViewColumn.CellTemplate>
  </GridViewColumn>
</GridView></ListView.View>`;

function showColumns({ items = someParts(), members = VIEW, ...options } = {}) {
  const parts = showList(`<ListView ItemsSource="{Binding Items}">${members}</ListView>`, {
    ...options,
    data: { items, title: 'Count' },
  });
  const header = (text) => descendants(parts.list, GridViewColumnHeader).find(({ content }) => content === text);
  return { ...parts, header, row: (index) => parts.list.itemContainerGenerator.containerFromIndex(index) };
}

test('a GridView shows a cell for each column, and follows its columns', () => {
  const { list, shown, row, expectNoWarnings } = showColumns();
  expect(shown.texts.slice(0, 4)).toEqual(['[Name]', '[Count]', 'Bolt', '30']);
  list.view.columns.removeAt(0);
  list.view.columns.add(
    Object.assign(new GridViewColumn(), { header: 'Again', cellTemplate: list.view.columns.at(0).cellTemplate }),
  );
  expect([shown.texts.slice(0, 2), textsIn(row(1))]).toEqual([
    ['[Count]', '[Again]'],
    ['4', '4'],
  ]);
  list.view = null;
  list.displayMemberPath = 'Name';
  expect(shown.texts).toEqual(['Bolt', 'axle', 'Cog']);
  expectNoWarnings();
});

test('a header raises Click, its edge resizes, and a drag reorders', () => {
  const { list, shown, header, drag, row } = showColumns();
  const clicked = [];
  list.addHandler(GridViewColumnHeader.clickEvent, (_, { originalSource }) =>
    clicked.push(originalSource.column.header),
  );
  shown.click(header('Count'));
  drag(header('Count'), 25, 0, [0.97, 0.5]);
  drag(header('Name'), 120, 0);
  expect([clicked, list.view.columns.at(0).actualWidth, textsIn(row(0))]).toEqual([['Count'], 125, ['30', 'Bolt']]);
});

test('a header can be given as an element of its own', () => {
  const members =
    '<ListView.View><GridView><GridViewColumn><GridViewColumnHeader Name="own" Content="Own"/></GridViewColumn></GridView></ListView.View>';
  const { list, shown } = showColumns({ members, items: [] });
  expect([shown.texts, shown.find('own').column]).toEqual([['Own'], list.view.columns.at(0)]);
});

test('the headers scroll sideways with the rows, and a long list builds few of those', () => {
  const { shown, viewer, header, row, list } = showColumns({
    items: numbered(50_000, (count) => ({ name: 'a long enough name', count })),
    width: 150,
  });
  const lefts = () => [header('Count'), row(0)].map((each) => shown.boxOf(each).x);
  const before = lefts();
  viewer().scrollToHorizontalOffset(40);
  expect(lefts()).toEqual(before.map((left) => left - 40));
  list.scrollIntoView(list.items.at(-1));
  expect([shown.texts.at(-1), shown.texts.length < 40]).toEqual(['49999', true]);
});

test("a style that is based on the default one keeps its own template, whose presenter finds the list's columns", () => {
  const members = `${VIEW}<ListView.ItemContainerStyle>
    <Style TargetType="ListViewItem" BasedOn="{StaticResource {x:Type ListViewItem}}">
      <Setter Property="Template"><Setter.Value><ControlTemplate TargetType="ListViewItem">
        <StackPanel><GridViewRowPresenter/><TextBlock Text="own"/></StackPanel>
      </ControlTemplate></Setter.Value></Setter>
    </Style></ListView.ItemContainerStyle>`;
  expect(textsIn(showColumns({ members }).row(0))).toEqual(['Bolt', '30', 'own']);
});

test('a view of your own brings its styles by their keys', () => {
  class Tiles extends ViewBase {
    get defaultStyleKey() {
      return 'tiles';
    }
    get itemContainerDefaultStyleKey() {
      return 'tile';
    }
  }
  const style = (key, type) =>
    `<Style x:Key="${key}" TargetType="${type}"><Setter Property="Tag" Value="${key}"/></Style>`;
  const members = `<ListView.Resources>${style('tiles', 'ListView')}${style('tile', 'ListViewItem')}</ListView.Resources><ListView.View><local:Tiles/></ListView.View>`;
  const { list, row } = showColumns({ members, types: { Tiles } });
  expect([list.tag, row(0).tag]).toEqual(['tiles', 'tile']);
});
