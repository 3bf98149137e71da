// What an application needs to write a panel that scrolls or virtualises, and to wait for containers.
import { expect, test } from 'vitest';
import {
  Button,
  ItemsControl,
  Panel,
  Rect,
  RecyclingItemContainerGenerator,
  ScrollViewer,
  Size,
  VirtualizingPanel,
  VirtualizingStackPanel,
} from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { show } from 'xamlet/testing';
import { $ownAppearance, $viewHost, Mouse } from '#layers/framework';
import { Point } from '#layers/media';
import { descendants, numbered, showList, textsIn } from './parts.js';

const STEPS = ['line', 'page', 'mouseWheel'].flatMap((unit) =>
  ['Up', 'Down', 'Left', 'Right'].map((way) => unit + way),
);

class Recorder extends Panel {
  calls = [];
  extentWidth = 50;
  extentHeight = 1000;
  viewportWidth = 0;
  viewportHeight = 0;
  horizontalOffset = 0;
  verticalOffset = 0;
  #owner = null;

  constructor() {
    super();
    for (const step of STEPS) this[step] = () => this.calls.push(step);
  }

  get scrollOwner() {
    return this.#owner;
  }

  set scrollOwner(owner) {
    this.calls.push(`owner ${!!(this.#owner = owner)}`);
  }

  setHorizontalOffset(offset) {
    this.calls.push(`x ${offset}`);
  }

  setVerticalOffset(offset) {
    this.calls.push(`y ${offset}`);
    this.verticalOffset = Math.max(0, Math.min(offset, 800));
    this.scrollOwner.invalidateScrollInfo();
  }

  makeVisible(visual, { width, height }) {
    this.calls.push(`show ${visual.constructor.name} ${width} ${height}`);
  }

  measureOverride({ width, height }) {
    this.calls.push(`measure ${width} ${height}`);
    [this.viewportWidth, this.viewportHeight] = [width, height];
    this.scrollOwner?.invalidateScrollInfo();
    return new Size(50, 1000);
  }

  arrangeOverride(size) {
    this.calls.push(`arrange ${size.width} ${size.height}`);
    for (const child of this.children) child.arrange(new Rect(5, 300, 40, 20));
    return size;
  }
}

// Real WPF made these calls of the same panel, except that for the start it passes minus infinity in place of 0.
test('a ScrollViewer calls a ScrollInfo as WPF does', () => {
  const [panel, button] = [new Recorder(), new Button()];
  panel.children.add(button);
  const viewer = Object.assign(new ScrollViewer(), { width: 200, height: 100, canContentScroll: true, content: panel });
  viewer.verticalScrollBarVisibility = 'Auto';
  using shown = show(viewer, 200, 100);
  const callsAfter = (action) => (action(), shown.update(), panel.calls.splice(0));
  expect(callsAfter(() => {})).toEqual(['owner true', 'measure 200 100', 'measure 183 100', 'arrange 183 1000']);
  expect([panel.canHorizontallyScroll, panel.canVerticallyScroll]).toEqual([false, true]);

  expect(callsAfter(() => (viewer.lineDown(), expect(panel.calls).toEqual([])))).toEqual(['lineDown']);
  expect(callsAfter(() => viewer.scrollToVerticalOffset(5000))).toEqual(['y 5000']);
  expect([viewer.verticalOffset, viewer.scrollableHeight, shown.boxOf(button).y]).toEqual([800, 900, 300]);
  expect(callsAfter(() => viewer.scrollToEnd())).toEqual(['x 0', 'y Infinity']);
  expect(callsAfter(() => button.bringIntoView())).toEqual(['show Button 40 20']);
  expect(callsAfter(() => panel.bringIntoView())).toEqual(['show Recorder 183 1000']);
  viewer.focus();
  const keys = ['ArrowDown', 'ArrowRight', 'PageDown', 'End'];
  expect(callsAfter(() => keys.forEach((key) => shown.press(key)))).toEqual([
    'lineDown',
    'lineRight',
    'pageDown',
    'x Infinity',
  ]);

  Mouse.moved(viewer[$viewHost], new Point(20, 20));
  expect(callsAfter(() => expect(Mouse.wheeled(-360)).toBe(true))).toEqual(['mouseWheelDown']);
  expect(callsAfter(() => numbered(24, () => Mouse.wheeled(10)))).toEqual(['mouseWheelUp', 'mouseWheelUp']);

  expect(callsAfter(() => (viewer.canContentScroll = false))).toEqual([
    'owner false',
    'measure 183 Infinity',
    'arrange 183 1000',
  ]);
  expect(shown.warnings).toEqual([]);
});

/** Rows of 20 pixels that scroll by whole items. As is usual in WPF, it cleans up after it has generated. */
class Rows extends VirtualizingPanel {
  generator = new RecyclingItemContainerGenerator(this);
  heard = [];
  scrollOwner = null;
  extentWidth = 0;
  viewportWidth = 0;
  horizontalOffset = 0;
  viewportHeight = 0;
  verticalOffset = 0;

  get extentHeight() {
    return this.generator.itemCount;
  }

  setVerticalOffset(offset) {
    this.verticalOffset = Math.max(0, Math.min(Math.floor(offset), this.extentHeight - this.viewportHeight));
    this.invalidateMeasure();
  }

  lineUp() {
    this.setVerticalOffset(this.verticalOffset - 1);
  }

  lineDown() {
    this.setVerticalOffset(this.verticalOffset + 1);
  }

  makeVisible(visual) {
    const index = this.generator.indexFromContainer(visual);
    this.setVerticalOffset(Math.min(index, Math.max(this.verticalOffset, index + 1 - this.viewportHeight)));
  }

  onItemsChanged(change) {
    this.heard.push(change.kind);
  }

  bringIndexIntoView(index) {
    this.heard.push(index);
    super.bringIndexIntoView(index);
  }

  measureOverride(size) {
    this.viewportHeight = Math.floor(size.height / 20);
    this.setVerticalOffset(this.verticalOffset);
    const [first, end] = [this.verticalOffset, Math.min(this.extentHeight, this.verticalOffset + this.viewportHeight)];
    for (let index = first; index < end; index++) this.generator.generate(index).measure(new Size(size.width, 20));
    for (const child of this.children) {
      const index = this.generator.indexFromContainer(child);
      if (index < first || index >= end) this.generator.remove(index);
    }
    this.scrollOwner?.invalidateScrollInfo();
    return size;
  }

  arrangeOverride(size) {
    for (const child of this.children)
      child.arrange(new Rect(0, (this.generator.indexFromContainer(child) - this.verticalOffset) * 20, size.width, 20));
    return size;
  }
}

function showIn(OwnPanel, items) {
  const parts = showList(
    `<ListBox ItemsSource="{Binding}" Height="104" VirtualizingPanel.VirtualizationMode="Recycling">
       <ListBox.ItemsPanel><ItemsPanelTemplate><local:OwnPanel/></ItemsPanelTemplate></ListBox.ItemsPanel>
     </ListBox>`,
    { data: items, types: { OwnPanel } },
  );
  const texts = () => (parts.shown.update(), textsIn(parts.list).join(' '));
  return { ...parts, panel: descendants(parts.list, OwnPanel)[0], texts };
}

test("an application's panel virtualises, scrolls by items, and hears of changes", () => {
  const items = new ObservableCollection(numbered(100_000, String));
  const { list, panel, viewer, shown, keys, texts, expectNoWarnings } = showIn(Rows, items);
  expect([texts(), viewer().viewportHeight, viewer().extentHeight]).toEqual(['0 1 2 3 4', 5, 100_000]);
  const seen = new Set();
  for (let page = 1; page <= 10; page++) {
    viewer().scrollToVerticalOffset(page * 100);
    shown.update();
    for (const child of panel.children) seen.add(child);
  }
  expect([texts(), seen.size]).toEqual(['1000 1001 1002 1003 1004', 10]);

  items.insert(1001, 'new');
  items.move(1000, 1003);
  expect(texts()).toBe('new 1001 1002 1000 1003');
  list.scrollIntoView('50000');
  expect([texts(), panel.heard]).toEqual(['49996 49997 49998 49999 50000', ['splice', 'move', 50_001]]);
  shown.click(panel.children.at(4));
  keys('ArrowDown', 'ArrowDown');
  expect([list.selectedItem, texts()]).toEqual(['50002', '49998 49999 50000 50001 50002']);

  items.add('last');
  viewer().scrollToBottom();
  expect(texts()).toBe('50002 99996 99997 99998 99999 last');
  expect(() => panel.generator.generate(100_002)).toThrow('The Rows has 100002 items, and none at the index 100002.');
  expectNoWarnings();
});

test('a finger scrolls a panel that counts items, however slowly it moves', () => {
  const { list, viewer, shown } = showIn(Rows, numbered(1000, String));
  const scroller = () =>
    descendants(list)
      .map((each) => each[$ownAppearance]?.()?.scroller)
      .find(Boolean);
  for (let move = 0; move < 15; move++) {
    scroller().scrolled(0, scroller().offsetY + 3);
    shown.update();
  }
  expect([scroller().offsetY, viewer().verticalOffset]).toEqual([45, 2]);
  viewer().lineDown();
  shown.update();
  expect(scroller().offsetY).toBe(60);
});

test('a VirtualizingPanel without a generator gets every container, and one cannot have two', () => {
  const { panel } = showIn(class Plain extends VirtualizingPanel {}, numbered(30, String));
  expect(panel.children.length).toBe(30);
  for (const other of [new Rows(), new VirtualizingStackPanel()])
    expect(() => new RecyclingItemContainerGenerator(other)).toThrow('gets its containers in another way already');
});

test('a generator tells of new containers and of changed items', () => {
  const items = new ObservableCollection(['a']);
  const list = Object.assign(new ItemsControl(), { itemsSource: items });
  const generator = list.itemContainerGenerator;
  const heard = [generator.status];
  const listening = generator.onStatusChanged(() =>
    heard.push(generator.status, !!generator.containerFromItem(items.at(-1))),
  );
  generator.onItemsChanged(({ added, removed }) => heard.push(`+${added} -${removed}`));
  using shown = show(list);
  const after = (action) => (action(), shown.update(), heard.splice(0));
  expect(after(() => {})).toEqual(['NotStarted', 'ContainersGenerated', true]);
  expect(after(() => items.add('b'))).toEqual(['+b -', 'ContainersGenerated', true]);
  expect(after(() => items.removeAt(0))).toEqual(['+ -a']);
  listening.dispose();
  expect(after(() => items.add('c'))).toEqual(['+c -']);
});

/** WPF's usual recipe. */
function withContainer(list, item, use) {
  const generator = list.itemContainerGenerator;
  if (generator.status === 'ContainersGenerated') return use(generator.containerFromItem(item));
  const waiting = generator.onStatusChanged(() => {
    if (generator.status !== 'ContainersGenerated') return;
    waiting.dispose();
    use(generator.containerFromItem(item));
  });
}

test.each([3, 400])('waiting for containers leads down a tree of %i nodes a level', (count) => {
  const level = (prefix, depth) =>
    numbered(count, (index) => ({
      name: `${prefix}${index}`,
      parts: depth > 0 && index >= count - 2 ? level(`${prefix}${index}.`, depth - 1) : [],
    }));
  const roots = level('', 2);
  const { list, shown, expectNoWarnings } = showList(
    `<TreeView ItemsSource="{Binding}" Height="200" VerticalAlignment="Top"><TreeView.ItemTemplate>
       <HierarchicalDataTemplate ItemsSource="{Binding Parts}"><TextBlock Text="{Binding Name}"/></HierarchicalDataTemplate>
     </TreeView.ItemTemplate></TreeView>`,
    { data: roots },
  );
  const reached = [];
  const descend = (owner, items) => {
    for (const item of items.slice(-2))
      withContainer(owner, item, (node) => {
        if (item.parts.length === 0) return void (reached.push(node), (node.isSelected = true), node.bringIntoView());
        node.isExpanded = true;
        descend(node, item.parts);
      });
  };
  descend(list, roots);
  shown.update();
  const { y } = shown.boxOf(reached.at(-1));
  expect([reached.length, list.selectedItem, y >= 0 && y < 200]).toEqual([8, reached.at(-1).dataContext, true]);
  expectNoWarnings();
});
