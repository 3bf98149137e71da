import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemsControl, TextBlock } from 'xamlet';
import { ObservableCollection, propertyChanged } from 'xamlet/mvvm';
import { textsIn } from '../binding/models.js';
import { showXaml } from '../support/xaml.js';

const LIST = '<ItemsControl ItemsSource="{Binding}" AlternationCount="2"/>';

test('the rows follow any series of changes, and those that stay keep their containers', () => {
  const shown = showXaml(LIST);
  const generator = shown.view.itemContainerGenerator;
  const steps = fc.array(
    fc.tuple(fc.constantFrom('splice', 'move', 'reverse', 'clear'), fc.nat(), fc.nat(2), fc.nat(2)),
  );
  let next = 0;
  const property = fc.property(steps, (changes) => {
    const items = (shown.view.dataContext = new ObservableCollection(['a', 'b', 'c']));
    shown.update();
    for (const [kind, place, count, added] of changes) {
      const before = new Map(items.map((item) => [item, generator.containerFromItem(item)]));
      const at = place % (items.length || 1);
      if (kind === 'splice')
        items.splice(
          at,
          Math.min(count, items.length - at),
          Array.from({ length: added }, () => `n${next++}`),
        );
      else if (kind === 'reverse') items.replaceAll(items.toArray().reverse());
      else if (kind === 'clear') items.clear();
      else if (items.length > 0) items.move(at, count % items.length);
      shown.update();
      expect([textsIn(shown.view), shown.view.hasItems]).toEqual([items.toArray(), items.length > 0]);
      items.toArray().forEach((item, index) => {
        const container = generator.containerFromIndex(index);
        expect(container === (before.get(item) ?? container)).toBe(true);
        expect(container.getValue(ItemsControl.alternationIndexProperty)).toBe(index % 2);
      });
    }
  });
  fc.assert(property, { numRuns: 40 });
});

test('an array is read again at propertyChanged, and null empties the list', () => {
  const data = ['a'];
  const shown = showXaml(LIST, { data });
  data.push('b');
  propertyChanged(data);
  shown.update();
  expect(textsIn(shown.view)).toEqual(['a', 'b']);
  shown.view.dataContext = null;
  expect(shown.view.hasItems).toBe(false);
});

test('items cannot be both written and bound', () => {
  expect(() => showXaml(LIST, { data: ['a'] }).view.items.add('b')).toThrow('Change that collection instead.');
  const { view } = showXaml('<ItemsControl><TextBlock/></ItemsControl>');
  expect(() => (view.itemsSource = ['a'])).toThrow('both items of its own and an ItemsSource');
});

test('a HierarchicalDataTemplate gives containers that are lists their items, at every depth', () => {
  class Tree extends ItemsControl {
    getContainerForItemOverride() {
      return new Tree();
    }
  }
  const data = [{ children: [{ children: [{ children: [new TextBlock()] }] }] }];
  data[0].children[0].children[0].children[0].text = 'leaf';
  const { view } = showXaml(
    `<local:Tree ItemsSource="{Binding}"><local:Tree.ItemTemplate>
      <HierarchicalDataTemplate ItemsSource="{Binding Children}" AlternationCount="3"/>
    </local:Tree.ItemTemplate></local:Tree>`,
    { data, types: { Tree } },
  );
  expect([textsIn(view), view.itemContainerGenerator.containerFromIndex(0).alternationCount]).toEqual([['leaf'], 3]);
});
