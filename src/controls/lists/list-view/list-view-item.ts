import { $defaultStyle, $ownSemantics, type Semantics } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $indexOfContainer, $showsColumns } from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { ListBoxItem } from '../list-box/list-box-item.js';
import defaultStyle from './list-view-item.theme.js';

/** The container of an item in a ListView. */
export class ListViewItem extends ListBoxItem {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  /** @internal Whether its list's view is a GridView. */
  static readonly showsColumnsProperty = dependencyProperty(this, 'ShowsColumns', Boolean, { affects: 'render' });

  /** @internal */
  get [$showsColumns](): boolean {
    return this.getValue(ListViewItem.showsColumnsProperty);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const own = super[$ownSemantics]();
    const list = this[$showsColumns] && ItemsControl.itemsControlFromItemContainer(this);
    if (!list) return own;
    const attributes = { 'aria-selected': this.isSelected, 'aria-rowindex': list[$indexOfContainer](this) + 2 };
    return { ...own, role: 'row', attributes };
  }
}
