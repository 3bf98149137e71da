import {
  $defaultStyle,
  $ownSemantics,
  $viewHostChanged,
  type Semantics,
  type Style,
  type UIElement,
} from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $rawItems, type CollectionChange } from '../../../reactive/index.js';
import { $groupSemantics, $itemsChanged, $itemsVaryInBreadth, $regenerate, $showsColumns } from '../../internals.js';
import { ListBox } from '../list-box/list-box.js';
import { GridView } from './grid-view.js';
import { ListViewItem } from './list-view-item.js';
import defaultStyle from './list-view.theme.js';
import { ViewBase } from './view-base.js';

/** A ListBox whose View can show its items in columns. */
export class ListView extends ListBox {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly viewProperty = dependencyProperty(this, 'View', ViewBase, {
    changed: (list, { oldValue, newValue }) => {
      if (oldValue) list.removeLogicalChild(oldValue);
      // A view in a style is shared by all the lists that have the style.
      if (newValue && !newValue.parent) list.addLogicalChild(newValue);
      list.setValue(ListView.showsColumnsProperty, newValue instanceof GridView);
      list.coerceValue(this.styleProperty);
      list[$regenerate]();
    },
  });
  /** @internal Whether its view is a GridView. */
  static readonly showsColumnsProperty = dependencyProperty(this, 'ShowsColumns', Boolean, { affects: 'render' });

  declare view: ViewBase | null;
  /** @internal */
  get [$showsColumns](): boolean {
    return this.getValue(ListView.showsColumnsProperty);
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ListViewItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ListViewItem();
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    super.prepareContainerForItemOverride(container, item);
    if (!(container instanceof ListViewItem)) return;
    const style = container.style ? null : this.#styleAt(this.view?.itemContainerDefaultStyleKey);
    if (style) container.style = style;
    container.setValue(ListViewItem.showsColumnsProperty, this[$showsColumns]);
    this.view?.prepareItem?.(container);
  }

  /** @internal */
  override get [$itemsVaryInBreadth](): boolean {
    return !this[$showsColumns];
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const own = super[$ownSemantics]();
    return this[$showsColumns]
      ? { role: 'grid', attributes: { ...own.attributes, 'aria-rowcount': this.items[$rawItems].length + 1 } }
      : own;
  }

  /** @internal */
  override [$groupSemantics](name: string): Semantics {
    return { role: this[$showsColumns] ? 'rowgroup' : 'group', label: name };
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    super[$itemsChanged](change);
    this.invalidateVisual();
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) this.coerceValue(ListView.styleProperty);
  }

  #styleAt(key: unknown): Style | null {
    return key ? this.tryFindResource<Style>(key) : null;
  }

  static {
    this.selectionModeProperty.overrideMetadata(this, { default: 'Extended' });
    this.styleProperty.overrideMetadata(this, {
      coerce: (list, style) => style ?? list.#styleAt(list.view?.defaultStyleKey),
    });
  }
}
