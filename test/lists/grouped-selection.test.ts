import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CollectionViewSource, DataGridCell, PropertyGroupDescription, Selector, VisualTreeHelper } from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { show } from 'xamlet/testing';
import { parse } from '../support/xaml.js';

const fields = fc.record({ city: fc.constantFrom('X', 'Y', 'Z'), kind: fc.constantFrom('a', 'b') });
const edit = fc.record({
  kind: fc.constantFrom('remove', 'remove', 'insert', 'regroup', 'select'),
  at: fc.nat(),
  fields,
});
const scenario = fc.record({
  start: fc.array(fields, { minLength: 3, maxLength: 6 }),
  groupBy: fc.constantFrom(['city'], ['city', 'kind']),
  rounds: fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 }),
});

const under = (element) => [element, ...VisualTreeHelper.getChildren(element).flatMap(under)];
const isSelected = (element) =>
  element.getValue(element instanceof DataGridCell ? DataGridCell.isSelectedProperty : Selector.isSelectedProperty);

test.each(['ListBox', 'DataGrid'])(
  'however its groups change, a %s shows its selected item as selected, and no other',
  (type) => {
    const check = ({ start, groupBy, rounds }) => {
      const items = new ObservableCollection(start.map((each) => ({ ...each })));
      const view = CollectionViewSource.getDefaultView(items);
      view.groupDescriptions.addRange(groupBy.map((name) => new PropertyGroupDescription(name)));
      const list = parse(
        `<${type} IsSynchronizedWithCurrentItem="True"><${type}.GroupStyle><GroupStyle/></${type}.GroupStyle></${type}>`,
      );
      list.itemsSource = items;
      using shown = show(list, 300, 900);
      for (const edits of rounds) {
        for (const { kind, at, fields } of edits) {
          const index = at % items.length;
          if (kind === 'insert') items.insert(index, { ...fields });
          else if (kind === 'select') list.selectedIndex = index;
          else if (kind === 'remove' && items.length > 1) items.removeAt(index);
          else if (Object.assign(items.at(index), fields)) view.refresh();
        }
        shown.view.updateLayout();
        const parts = under(list).filter(({ constructor: { name } }) =>
          /^(ListBoxItem|DataGridRow|DataGridCell)$/.test(name),
        );
        expect(parts.map(isSelected)).toEqual(parts.map(({ dataContext }) => dataContext === list.selectedItem));
      }
    };
    fc.assert(fc.property(scenario, check), { numRuns: 8 });
  },
);
