import { expect, test } from 'vitest';
import { BindingGroup, TextBox, Validation, ValidationResult, ValidationRule } from 'xamlet';
import { watch } from 'xamlet/mvvm';
import { $visualChildren } from '#layers/framework';
import { showXaml } from '../support/xaml.js';

class InOrder extends ValidationRule {
  validate(group) {
    const [range] = group.items;
    return new ValidationResult(group.getValue(range, 'Low') <= group.getValue(range, 'High'), 'out of order');
  }
}

function form(data, content = '<TextBox Text="{Binding Low}"/><TextBox Text="{Binding High}"/>') {
  const shown = showXaml(`<StackPanel>${content}</StackPanel>`, { data });
  const group = Object.assign(new BindingGroup(), { name: 'range' });
  group.validationRules.push(new InOrder());
  shown.view.bindingGroup = group;
  return {
    shown,
    group,
    boxes: shown.view.children.toArray(),
    errors: () => Validation.getErrors(shown.view).map(String),
  };
}

test('a group writes all its values or none, after its rules have seen them together', () => {
  const data = { low: 1, high: 2 };
  const { group, boxes, errors } = form(data);
  boxes[0].text = '5';
  expect([group.commitEdit(), errors(), data]).toEqual([false, ['out of order'], { low: 1, high: 2 }]);
  boxes[1].text = '9';
  expect([group.validateWithoutUpdate(), errors(), data]).toEqual([true, [], { low: 1, high: 2 }]);
  expect([group.commitEdit(), data, group.isDirty]).toEqual([true, { low: 5, high: 9 }, false]);
});

test('one field that cannot be converted holds back the rest', () => {
  const data = { low: 1, high: 2 };
  const { group, boxes } = form(data);
  boxes[0].text = '0';
  boxes[1].text = 'x';
  expect([group.updateSources(), group.hasValidationError, data.low]).toEqual([false, true, 1]);
});

test('cancelEdit shows the source again, and the item hears of each stage', () => {
  const calls = [];
  const hooks = ['beginEdit', 'endEdit', 'cancelEdit'].map((name) => [name, () => calls.push(name)]);
  const { group, boxes, errors } = form({ low: 1, high: 2, ...Object.fromEntries(hooks) });
  watch(
    () => group.isDirty,
    (isDirty) => calls.push(isDirty),
  );
  group.beginEdit();
  boxes[0].text = '5';
  group.commitEdit();
  group.cancelEdit();
  expect([boxes[0].text, errors()]).toEqual(['1', []]);
  group.beginEdit();
  group.commitEdit();
  expect(calls).toEqual(['beginEdit', true, 'cancelEdit', false, 'beginEdit', 'endEdit']);
});

test('a binding joins by its data context or by name, and leaves with its element', () => {
  const { group, boxes, shown } = form(
    { low: 1, other: { low: 2 } },
    `<TextBox Text="{Binding Low}"/>
    <TextBox DataContext="{Binding Other}" Text="{Binding Low, BindingGroupName=range}"/>
    <TextBox DataContext="{Binding Other}" Text="{Binding Low}"/>
    <TextBox Text="{Binding Low, BindingGroupName={x:Null}}"/>
    <TextBlock Text="{Binding Low}"/>`,
  );
  const members = () => group.bindingExpressions.map(({ target }) => boxes.indexOf(target));
  expect(members()).toEqual([0, 1]);
  shown.view.children.removeAt(0);
  expect(members()).toEqual([1]);
});

test('ItemBindingGroup gives each row a group of its own', () => {
  const data = [{ low: 1 }, { low: 2 }];
  const { view } = showXaml(
    `<ItemsControl ItemsSource="{Binding}">
      <ItemsControl.ItemBindingGroup><BindingGroup/></ItemsControl.ItemBindingGroup>
      <ItemsControl.ItemTemplate><DataTemplate><TextBox Text="{Binding Low}"/></DataTemplate></ItemsControl.ItemTemplate>
    </ItemsControl>`,
    { data },
  );
  const rows = [0, 1].map((index) => view.itemContainerGenerator.containerFromIndex(index));
  for (const row of rows) row[$visualChildren][0].setCurrentValue(TextBox.textProperty, '7');
  rows[1].bindingGroup.commitEdit();
  expect(data).toEqual([{ low: 1 }, { low: 7 }]);
});
