import { describe, expect, onTestFinished, test } from 'vitest';
import { CollectionView, ComboBoxItem, Point, PropertyGroupDescription, StackPanel, VisualTreeHelper } from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

const townsOf = (length) => Array.from({ length }, (_, id) => ({ id, name: `Town ${String(id).padStart(5, '0')}` }));
const towns = townsOf(50_000);

describe.each(['None', 'Light'])('with ThemeMode %s, a ComboBox of 50,000 items', (mode) => {
  function showBox(attributes = '', items = towns, content = '') {
    const shown = showXaml(
      `<Window ThemeMode="${mode}"><StackPanel>
        <ComboBox Name="box" ItemsSource="{Binding}" DisplayMemberPath="Name" Width="150" ${attributes}>${content}</ComboBox>
      </StackPanel></Window>`,
      { data: items, height: 500 },
    );
    onTestFinished(() => void (shown.view.themeMode = 'None'));
    const box = shown.find('box');
    box.focus();
    const built = () =>
      box.items.map((_, index) => box.itemContainerGenerator.containerFromIndex(index)).filter(Boolean);
    /** The name of the highlighted item, which must be in view. */
    const highlighted = () => {
      const container = built().find(({ isHighlighted }) => isHighlighted);
      const popup = box.template.findName('PART_Popup', box).child;
      const { y } = container.translatePoint(new Point(0, 0), popup);
      expect(y).toBeGreaterThanOrEqual(0);
      expect(y + container.actualHeight).toBeLessThanOrEqual(popup.actualHeight);
      return container.content.name;
    };
    return { ...shown, box, built, highlighted };
  }

  test('opens with only the items in view, and the keys reach the last', () => {
    const { box, built, press, highlighted, warnings } = showBox();
    press('F4');
    expect(built().length).toBeGreaterThan(5);
    expect(built().length).toBeLessThan(40);
    press('End');
    press('Up');
    expect(highlighted()).toBe('Town 49998');
    press('Enter');
    expect([box.selectedIndex, box.isDropDownOpen, warnings]).toEqual([49_998, false, []]);
  });

  test.each(['False', 'True'])('opens at a selected item far down, with IsEditable %s', (isEditable) => {
    const { box, built, press, highlighted, click } = showBox(`SelectedIndex="43210" IsEditable="${isEditable}"`);
    press('F4');
    expect(highlighted()).toBe('Town 43210');
    expect(built().length).toBeLessThan(40);
    press('Down');
    expect(highlighted()).toBe('Town 43211');
    click(box.itemContainerGenerator.containerFromIndex(43_208));
    expect([box.selectedIndex, box.text]).toEqual([43_208, 'Town 43208']);
    box.selectedIndex = 7;
    press('F4');
    expect(highlighted()).toBe('Town 00007');
  });

  test('follows what is typed', () => {
    const { box, built, press, type, highlighted } = showBox();
    press('F4');
    type('Town 3141');
    expect(highlighted()).toBe('Town 31410');
    expect(built().length).toBeLessThan(40);
    press('Enter');
    expect(box.selectedIndex).toBe(31_410);
  });

  test('completes what is typed into its text, and the keys go on from there', () => {
    const { box, press, type, highlighted } = showBox('IsEditable="True"');
    press('F4');
    type('Town 2718');
    expect([box.text, box.selectedIndex]).toEqual(['Town 27180', 27_180]);
    press('Down');
    expect(highlighted()).toBe('Town 27181');
  });

  test('builds few items when it grows while open, and all of them again when it is short', () => {
    const items = new ObservableCollection(townsOf(100));
    const { box, built, press, update } = showBox('', items);
    let made = 0;
    box.getContainerForItemOverride = () => (made++, new ComboBoxItem());
    press('F4');
    expect(built().length).toBe(100);
    made = 0;
    items.replaceAll(towns);
    update();
    expect(made).toBeGreaterThan(5);
    expect(made).toBeLessThan(40);
    items.replaceAll(townsOf(60));
    update();
    expect(built().length).toBe(60);
    expect(VisualTreeHelper.getParent(built()[0])).toBeInstanceOf(StackPanel);
  });

  test('builds few items when it is grouped', () => {
    const view = new CollectionView(towns.map((town) => ({ ...town, region: Math.floor(town.id / 100) })));
    view.groupDescriptions.add(new PropertyGroupDescription('Region'));
    view.moveCurrentToPosition(43_210);
    const { built, press, highlighted } = showBox('', view, '<ComboBox.GroupStyle><GroupStyle/></ComboBox.GroupStyle>');
    press('F4');
    expect(highlighted()).toBe('Town 43210');
    expect(built().length).toBeLessThan(60);
  });
});
