import { expect, test } from 'vitest';
import { ObservableCollection } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

test('text and lists have IsEmpty, as their default views do in WPF', () => {
  const data = new ObservableCollection();
  const shown = showXaml(
    `<StackPanel><TextBox Name="box"/>
      <TextBlock Text="{Binding Text.IsEmpty, ElementName=box}"/><TextBlock Text="{Binding IsEmpty}"/></StackPanel>`,
    { data },
  );
  expect(shown.texts).toEqual(['True', 'True']);
  shown.fill('box', 'x');
  data.add(1);
  expect([shown.texts, shown.warnings]).toEqual([['False', 'False'], []]);
});
