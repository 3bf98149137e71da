import { $defaultStyle } from '../../../framework/index.js';
import { readOnlyProperty } from '../../../properties/index.js';
import { $mustStay } from '../../internals.js';
import { ListBoxItem } from '../list-box/list-box-item.js';
import defaultStyle from './combo-box-item.theme.js';

/** The container of an item in a ComboBox. */
export class ComboBoxItem extends ListBoxItem {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isHighlightedProperty = readOnlyProperty(this, 'IsHighlighted', Boolean).property;

  /** Whether it is the item that Enter would choose. */
  declare readonly isHighlighted: boolean;

  /** @internal The keys go on from it, however far a long list has been scrolled. */
  get [$mustStay](): boolean {
    return this.isHighlighted;
  }
}
