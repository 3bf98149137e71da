import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CollectionViewSource,
  ItemsControl,
  ListBoxItem,
  PropertyGroupDescription,
  ScrollContentPresenter,
  VirtualizingPanel,
  VirtualizingWrapPanel,
} from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { semanticsOf } from '#layers/framework';
import { parse } from '../support/xaml.js';
import { CHECKOUT, linkPackage, runToEnd, writeProject } from '../tooling/projects.js';
import { descendants, numbered, showList, textsIn } from './parts.js';

const MILLION = numbered(1_000_000, (index) => ({ name: `${index}`, width: 50, height: 30 }));
const uneven = (index) => ({ name: `${index}`, width: 20 + ((index * 37) % 90), height: 12 + ((index * 7) % 40) });
const barsFor = (orientation, owner = 'ScrollViewer.') =>
  orientation === 'Vertical'
    ? `${owner}HorizontalScrollBarVisibility="Auto" ${owner}VerticalScrollBarVisibility="Disabled"`
    : `${owner}HorizontalScrollBarVisibility="Disabled" ${owner}VerticalScrollBarVisibility="Auto"`;

/** The ways in which a list comes to scroll. */
const HOSTS = {
  ListBox: (bars, rest) => `<ListBox Name="list" ${bars()} ${rest}</ListBox>`,
  ListView: (bars, rest) => `<ListView Name="list" ${bars()} ${rest}</ListView>`,
  'ListBox without CanContentScroll': (bars, rest) =>
    `<ListBox Name="list" ScrollViewer.CanContentScroll="False" ${bars()} ${rest}</ListBox>`,
  'ItemsControl with a ScrollViewer': (bars, rest) =>
    `<ItemsControl Name="list" ${rest}<ItemsControl.Template><ControlTemplate>
       <ScrollViewer CanContentScroll="True" ${bars('')}><ItemsPresenter/></ScrollViewer>
     </ControlTemplate></ItemsControl.Template></ItemsControl>`,
  'ItemsControl in a ScrollViewer': (bars, rest) =>
    `<ScrollViewer ${bars('')}><ItemsControl Name="list" ${rest}</ItemsControl></ScrollViewer>`,
};

function showTiles(items, options = {}) {
  const { host = 'ListBox', orientation = 'Horizontal', panel = 'xl:VirtualizingWrapPanel' } = options;
  const { attributes = '', sizes = '', members = '', bars = (owner) => barsFor(orientation, owner) } = options;
  const rest = `ItemsSource="{Binding}" TextSearch.TextPath="Name" ${attributes}>${members}
    <ItemsControl.ItemsPanel><ItemsPanelTemplate><${panel} Orientation="${orientation}" ${sizes}/></ItemsPanelTemplate></ItemsControl.ItemsPanel>
    <ItemsControl.ItemTemplate><DataTemplate>
      <TextBlock Text="{Binding Name}" Width="{Binding Width}" Height="{Binding Height}"/>
    </DataTemplate></ItemsControl.ItemTemplate>`;
  const parts = showList(`<Grid Width="400" Height="300">${HOSTS[host](bars, rest)}</Grid>`, {
    data: items,
    width: 600,
    height: 500,
  });
  const { shown, list } = parts;
  const presenter = () => descendants(shown.view, ScrollContentPresenter)[0];
  const built = () => (
    shown.update(),
    descendants(list, VirtualizingWrapPanel).flatMap(({ children }) => [...children])
  );
  const inView = () =>
    built().filter((container) => {
      const [box, view] = [shown.boxOf(container), shown.boxOf(presenter())];
      const overlaps = (axis, side) =>
        box[axis] + box[side] > view[axis] + 0.01 && box[axis] < view[axis] + view[side] - 0.01;
      return overlaps('x', 'width') && overlaps('y', 'height');
    });
  const names = () => inView().map(({ dataContext }) => Number(dataContext.name));
  const viewer = () => presenter().templatedParent;
  const scrollTo = (offset) => {
    viewer()[orientation === 'Vertical' ? 'scrollToHorizontalOffset' : 'scrollToVerticalOffset'](offset);
    shown.update();
  };
  const boxes = () => {
    shown.update();
    return numbered(list.items.length, (index) => list.itemContainerGenerator.containerFromIndex(index))
      .map((container) => shown.boxOf(container))
      .map(({ x, y, width, height }) => [x, y, width, height].map((length) => Math.round(length * 100) + 0));
  };
  return { ...parts, presenter, viewer, built, inView, names, scrollTo, boxes };
}

const anyHost = fc.constantFrom(...Object.keys(HOSTS));
const anyOrientation = fc.constantFrom('Horizontal', 'Vertical');

test('a few items have the boxes that a WrapPanel gives them', () => {
  const side = fc.oneof(fc.constant(40), fc.integer({ min: 0, max: 150 }), fc.constant(450));
  const settings = fc.record({
    host: anyHost,
    orientation: anyOrientation,
    sizes: fc.constantFrom('', 'ItemWidth="70"', 'ItemHeight="45"', 'ItemWidth="33.3" ItemHeight="20"'),
    bars: fc.constantFrom(undefined, () => ''),
    attributes: fc.constantFrom(
      '',
      'HorizontalAlignment="Left" VerticalAlignment="Top"',
      'FlowDirection="RightToLeft"',
    ),
  });
  fc.assert(
    fc.property(
      fc.array(fc.record({ width: side, height: side }), { maxLength: 30, size: 'max' }),
      settings,
      (items, options) => {
        const [ours, plain] = ['xl:VirtualizingWrapPanel', 'WrapPanel'].map((panel) => {
          const tiles = showTiles(items, { ...options, panel });
          const atStart = tiles.boxes();
          tiles.scrollTo(77);
          return [atStart, tiles.boxes()];
        });
        expect(ours).toEqual(plain);
      },
    ),
    { numRuns: 30 },
  );
});

test('many unequal items that are scrolled through in order stand as in a WrapPanel', () => {
  const items = numbered(300, uneven);
  const [ours, plain] = ['xl:VirtualizingWrapPanel', 'WrapPanel'].map((panel) => showTiles(items, { panel }));
  for (let offset = 0; offset < 2000; offset += 250) {
    for (const each of [ours, plain]) each.scrollTo(offset);
    for (const container of ours.inView()) {
      const twin = plain.list.itemContainerGenerator.containerFromItem(container.content);
      expect(ours.shown.boxOf(container)).toEqual(plain.shown.boxOf(twin));
    }
    expect(ours.built().length).toBeLessThan(60);
  }
});

describe.each(Object.keys(HOSTS))('a million items in a %s', (host) => {
  test.each(['Horizontal', 'Vertical'])('%s: only those in view are built, to the last', (orientation) => {
    const sizes = orientation === 'Vertical' ? 'ItemWidth="50" ItemHeight="30"' : '';
    const { built, names, scrollTo, shown, viewer, expectNoWarnings } = showTiles(MILLION, {
      host,
      orientation,
      sizes,
    });
    expect([names()[0], names().length > 40, built().length < 120]).toEqual([0, true, true]);
    scrollTo(Math.max(viewer().extentWidth, viewer().extentHeight) / 2);
    expect(Math.abs(names()[0] - 500_000)).toBeLessThan(20);

    const [first] = names();
    for (const size of [250, 330, 555]) {
      Object.assign(shown.view, { width: size, height: size * 0.75 });
      expect(names().slice(0, 16)).toContain(first);
    }
    Object.assign(shown.view, { width: 400, height: 300 });
    expect(names()[0]).toBe(first);

    scrollTo(Infinity);
    expect([names().at(-1), built().length < 120]).toEqual([999_999, true]);
    expectNoWarnings();
  });
});

test('the items in view follow each other and fill the view, through any changes', () => {
  const step = fc.tuple(
    fc.constantFrom('scroll', 'nudge', 'insert', 'remove', 'move', 'resize', 'end'),
    fc.double({ min: 0, max: 0.999, noNaN: true }),
  );
  fc.assert(
    fc.property(anyHost, anyOrientation, fc.array(step, { minLength: 4, maxLength: 8 }), (host, orientation, steps) => {
      const items = new ObservableCollection(numbered(3000, uneven));
      const attributes = 'VirtualizingPanel.VirtualizationMode="Recycling"';
      const { shown, viewer, presenter, built, scrollTo, names, expectNoWarnings } = showTiles(items, {
        host,
        orientation,
        attributes,
      });
      const [axis, side] = orientation === 'Vertical' ? ['x', 'width'] : ['y', 'height'];
      for (const [kind, share] of steps) {
        const near = Math.min(items.length - 1, items.indexOf(built()[0].dataContext) + Math.floor(share * 20));
        const { horizontalOffset, verticalOffset, extentWidth, extentHeight } = viewer();
        if (kind === 'scroll') scrollTo(share * Math.max(extentWidth, extentHeight));
        if (kind === 'nudge') scrollTo(horizontalOffset + verticalOffset + (share - 0.5) * 300);
        if (kind === 'insert') items.insert(near, uneven(5000 + near));
        if (kind === 'remove') items.splice(near, Math.min(7, items.length - near));
        if (kind === 'move') items.move(near, Math.floor(share * items.length));
        if (kind === 'resize') Object.assign(shown.view, { width: 200 + share * 300, height: 400 - share * 200 });
        if (kind === 'end') {
          scrollTo(Infinity);
          expect(names().at(-1)).toBe(Number(items.at(-1).name));
        }

        const containers = built();
        const first = items.indexOf(containers[0].dataContext);
        expect(containers.map(({ dataContext }) => dataContext)).toEqual(
          items.toArray().slice(first, first + containers.length),
        );
        expect(containers.length).toBeLessThan(150);
        const [view, boxes] = [shown.boxOf(presenter()), containers.map((each) => shown.boxOf(each))];
        expect(boxes[0][axis]).toBeLessThan(view[axis] + 0.01);
        expect(Math.max(...boxes.map((box) => box[axis] + box[side]))).toBeGreaterThan(view[axis] + view[side] - 0.01);
      }
      expectNoWarnings();
    }),
    { numRuns: 20 },
  );
});

describe.each(['ListBox', 'ListBox without CanContentScroll'])('in a %s', (host) => {
  const sizes = 'ItemWidth="75" ItemHeight="50"';

  test.each([
    ['Horizontal', 'ArrowDown', 'ArrowRight', 'ArrowUp'],
    ['Vertical', 'ArrowRight', 'ArrowDown', 'ArrowLeft'],
  ])('%s: the keys go through a million items, with no cache', (orientation, nextLine, nextInLine, lineBefore) => {
    const attributes = 'VirtualizingPanel.CacheLength="0"';
    const { list, shown, keys, built, names, scrollTo } = showTiles(MILLION, { host, orientation, sizes, attributes });
    const after = (...pressed) => {
      keys(...pressed);
      expect(names()).toContain(list.selectedIndex);
      return list.selectedIndex;
    };
    shown.click(built()[0]);
    expect(after(nextInLine, ...numbered(9, () => nextLine))).toBe(46);
    expect(after('PageDown', 'PageDown')).toBeGreaterThan(65);
    expect(after('End')).toBe(999_999);
    expect(after(...numbered(9, () => lineBefore))).toBe(999_954);
    expect(after('PageUp', 'PageUp')).toBeLessThan(999_935);
    expect(after('Home')).toBe(0);

    const focused = built()[0];
    scrollTo(500_000);
    expect([focused.isKeyboardFocused, built().includes(focused), names().includes(0)]).toEqual([true, true, false]);
    expect(after(nextLine)).toBe(5);
    shown.type('4321');
    expect(after()).toBe(4321);
    expect(built().length).toBeLessThan(45);
  });

  test('scrollIntoView shows the whole of an item among unequal ones, and it knows its selection and its place', () => {
    const items = new ObservableCollection(numbered(5000, uneven));
    const { list, shown, presenter } = showTiles(items, { host });
    for (const index of [4000, 1234, 1290, 4999, 0]) {
      list.selectedIndex = index;
      list.scrollIntoView(items.at(index));
      shown.update();
      const container = list.itemContainerGenerator.containerFromIndex(index);
      const [box, view] = [shown.boxOf(container), shown.boxOf(presenter())];
      expect([box.y > view.y - 0.01, box.y + box.height < view.y + view.height + 0.01]).toEqual([true, true]);
      expect(semanticsOf(container).attributes).toEqual({
        'aria-selected': true,
        'aria-posinset': index + 1,
        'aria-setsize': 5000,
      });
    }
  });
});

test('scrolling recycles containers, and a list that is emptied and filled again starts over', () => {
  const items = new ObservableCollection(MILLION.slice(0, 10_000));
  const attributes = 'VirtualizingPanel.VirtualizationMode="Recycling"';
  const { built, scrollTo, names, expectNoWarnings } = showTiles(items, { attributes });
  const seen = new Set();
  for (let offset = 0; offset < 20_000; offset += 777) {
    scrollTo(offset);
    for (const container of built()) seen.add(container);
  }
  expect(seen.size).toBeLessThan(90);
  items.clear();
  expect(built()).toEqual([]);
  items.addRange(numbered(500, (index) => ({ name: `${index}`, width: 150, height: 100 })));
  expect(names()).toEqual([0, 1, 2, 3, 4, 5]);
  expectNoWarnings();
});

test('a line that never wraps is virtualised along its length', () => {
  const { built, names, viewer } = showTiles(MILLION, { bars: () => '' });
  viewer().scrollToRightEnd();
  expect([names().at(-1), built().length < 12]).toEqual([999_999, true]);
});

test('each group has a panel that builds what is in view', () => {
  const items = new ObservableCollection(numbered(20_000, (index) => ({ ...MILLION[index], group: index >> 12 })));
  CollectionViewSource.getDefaultView(items).groupDescriptions.add(new PropertyGroupDescription('Group'));
  const members = '<ListBox.GroupStyle><GroupStyle/></ListBox.GroupStyle>';
  const { list, built, names, expectNoWarnings } = showTiles(items, { members });
  expect(names()[0]).toBe(0);
  list.scrollIntoView(items.at(15_000));
  expect(names()).toContain(15_000);
  expect([names().length > 40, built().length < 120]).toEqual([true, true]);
  expectNoWarnings();
});

test('IsVirtualizing turns it off, and outside a list it wraps its own children', () => {
  const { list, built } = showTiles(MILLION.slice(0, 200));
  VirtualizingPanel.setIsVirtualizing(list, false);
  expect([built().length, built()[199] instanceof ListBoxItem]).toEqual([200, true]);

  const { shown } = showList(`<Grid><xl:VirtualizingWrapPanel Width="100" HorizontalAlignment="Left">
    <Border Width="60" Height="10"/><Border Name="second" Width="60" Height="10"/></xl:VirtualizingWrapPanel></Grid>`);
  expect(shown.boxOf(shown.view.findName('second'))).toMatchObject({ x: 0, y: 10 });
});

test("its source is correct as an application's, against the published types alone", async () => {
  const folder = 'src/controls/lists/virtualizing-wrap-panel';
  const asApplication = (name) =>
    readFileSync(`${folder}/${name}`, 'utf8')
      .replaceAll(/from '[./]*mvvm\/index.js'/g, "from 'xamlet/mvvm'")
      .replaceAll(/from '\.\.\/.*'/g, "from 'xamlet'");
  const root = writeProject({
    ...Object.fromEntries(readdirSync(folder).map((name) => [name, asApplication(name)])),
    'internal.ts': "import { ListBox } from 'xamlet';\nexport const host = new ListBox().itemContainerGenerator.host;",
    'package.json': '{ "type": "module" }',
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "noEmit": true, "module": "nodenext", "skipLibCheck": true } }',
  });
  const { output } = await runToEnd(`${CHECKOUT}/node_modules/typescript/bin/tsc`, [], linkPackage(root));
  expect(output.trim().split('\n')).toEqual([expect.stringMatching(/^internal.ts.*'host'/)]);
});

test.each(['ListBox', 'ListBox without CanContentScroll'])(
  'a %s can change its template, its panel and its way of scrolling',
  (host) => {
    const items = new ObservableCollection(MILLION.slice(0, 10_000));
    const { list, shown, viewer, built, names, scrollTo, expectNoWarnings } = showTiles(items, { host });
    const [tiles, template] = [list.itemsPanel, list.itemTemplate];
    scrollTo(3000);
    const before = names();
    list.itemTemplate = null;
    list.itemTemplate = template;
    expect(names()).toEqual(before);

    list.clearValue(ItemsControl.itemsPanelProperty);
    viewer().scrollToBottom();
    shown.update();
    viewer().scrollToBottom();
    shown.update();
    expect(textsIn(list).at(-1)).toBe('9999');
    list.itemsPanel = tiles;
    shown.update();
    for (const canContentScroll of [true, false, true]) {
      viewer().canContentScroll = canContentScroll;
      shown.update();
      scrollTo(3000);
      expect(names()).toEqual(before);
    }

    descendants(list, VirtualizingWrapPanel)[0].orientation = 'Vertical';
    expect([names().length > 5, built().length < 20]).toEqual([true, true]);
    expectNoWarnings();
  },
);

test('an offset that is asked for before the first layout holds, and an unbounded list builds what the window shows', () => {
  const panel =
    '<ItemsControl.ItemsPanel><ItemsPanelTemplate><xl:VirtualizingWrapPanel ItemWidth="100" ItemHeight="50"/></ItemsPanelTemplate></ItemsControl.ItemsPanel>';
  const { shown, list } = showList(
    `<StackPanel><ListBox Name="list" ItemsSource="{Binding}" ${barsFor('Horizontal')}>${panel}</ListBox></StackPanel>`,
    { data: MILLION },
  );
  expect(descendants(list, ListBoxItem).length).toBe(21);

  const viewer = parse(
    `<ScrollViewer Height="100" CanContentScroll="True"><xl:VirtualizingWrapPanel><Border Height="900"/></xl:VirtualizingWrapPanel></ScrollViewer>`,
  );
  viewer.scrollToVerticalOffset(250);
  shown.view.children.insert(0, viewer);
  shown.update();
  expect(viewer.verticalOffset).toBe(250);
});
