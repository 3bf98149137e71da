import { DataTemplate, dependencyProperty, type ListBox } from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import View from './TwoListPicker.xaml';

export class TwoListPicker extends View {
  static readonly sourceProperty = dependencyProperty(this, 'Source', ObservableCollection);
  static readonly resultProperty = dependencyProperty(this, 'Result', ObservableCollection);
  static readonly itemTemplateProperty = dependencyProperty(this, 'ItemTemplate', DataTemplate);

  declare source: ObservableCollection<unknown>;
  declare result: ObservableCollection<unknown>;

  add(): void {
    move(this.left, this.source, this.result);
  }

  remove(): void {
    move(this.right, this.result, this.source);
  }
}

function move(list: ListBox, from: ObservableCollection<unknown>, to: ObservableCollection<unknown>): void {
  for (const item of list.selectedItems.toArray()) if (from.remove(item)) to.add(item);
}
