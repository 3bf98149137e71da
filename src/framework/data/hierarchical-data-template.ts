import { integerType, type XamlDescription } from '../../properties/index.js';
import { BindingBase } from '../binding/binding-base.js';
import { $containerValues } from '../internals.js';
import { Style } from '../styling/style.js';
import { DataTemplate, DataTemplateSelector } from '../styling/templates.js';
import { BindingGroup } from '../validation/binding-group.js';
import { StyleSelector } from './style-selector.js';

/** The template of an item that has items of its own, as in a tree or a menu. Elsewhere it is a plain DataTemplate. */
export class HierarchicalDataTemplate extends DataTemplate {
  static override readonly xaml: XamlDescription = {
    members: {
      ItemsSource: BindingBase,
      ItemTemplate: DataTemplate,
      ItemTemplateSelector: DataTemplateSelector,
      ItemContainerStyle: Style,
      ItemContainerStyleSelector: StyleSelector,
      ItemStringFormat: String,
      AlternationCount: integerType,
      ItemBindingGroup: BindingGroup,
    },
  };

  /** Finds an item's children. Like the other members, it goes to the item's container if that is an ItemsControl. */
  itemsSource: BindingBase | null = null;
  itemTemplate: DataTemplate | null = null;
  itemTemplateSelector: DataTemplateSelector | null = null;
  itemContainerStyle: Style | null = null;
  itemContainerStyleSelector: StyleSelector | null = null;
  itemStringFormat: string | null = null;
  alternationCount: number | null = null;
  itemBindingGroup: BindingGroup | null = null;

  /** @internal What it sets on a container, by the name of the property. */
  get [$containerValues](): [name: string, value: unknown][] {
    return Object.entries({
      ItemTemplate: this.itemTemplate,
      ItemTemplateSelector: this.itemTemplateSelector,
      ItemContainerStyle: this.itemContainerStyle,
      ItemContainerStyleSelector: this.itemContainerStyleSelector,
      ItemStringFormat: this.itemStringFormat,
      AlternationCount: this.alternationCount,
      ItemBindingGroup: this.itemBindingGroup,
      ItemsSource: this.itemsSource,
    }).filter(([, value]) => value !== null);
  }
}
