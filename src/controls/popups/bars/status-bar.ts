import { $defaultStyle, $ownSemantics, type Semantics, type UIElement } from '../../../framework/index.js';
import { $containerFromTemplate } from '../../internals.js';
import {
  containerFromTemplate,
  ContainerTemplates,
  type ItemContainerTemplateSelector,
} from '../../lists/container-templates/item-container-template.js';
import { ContentControl } from '../../content/content-control.js';
import { styleByKey, styleKeyOf } from '../../content/keyed-styles.js';
import { Separator } from '../../content/separator.js';
import { ItemsControl } from '../../lists/items-control.js';
import itemStyle from './status-bar-item.theme.js';
import defaultStyle from './status-bar.theme.js';

/** The container of an item in a StatusBar. */
export class StatusBarItem extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = itemStyle;

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}

/** A strip of items at the foot of a window. They dock as in a DockPanel. */
export class StatusBar extends ItemsControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly usesItemContainerTemplateProperty =
    ContainerTemplates.usesItemContainerTemplateProperty.addOwner(this);
  static readonly itemContainerTemplateSelectorProperty =
    ContainerTemplates.itemContainerTemplateSelectorProperty.addOwner(this);
  static readonly separatorStyleKey = styleKeyOf(this, defaultStyle, 'Separator');

  /** Whether an ItemContainerTemplate makes the container of each item. */
  declare usesItemContainerTemplate: boolean;
  declare itemContainerTemplateSelector: ItemContainerTemplateSelector | null;

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof StatusBarItem || item instanceof Separator;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new StatusBarItem();
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    super.prepareContainerForItemOverride(container, item);
    if (container instanceof Separator) styleByKey(container, StatusBar.separatorStyleKey);
  }

  /** @internal */
  protected override [$containerFromTemplate](item: unknown): UIElement | undefined {
    return containerFromTemplate(this, item, [StatusBarItem, Separator]);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'status' };
  }
}
