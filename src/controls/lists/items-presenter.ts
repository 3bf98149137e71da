import {
  $discardTemplate,
  $templateChild,
  $templateToApply,
  $visualParent,
  followTemplatedParent,
  FrameworkElement,
  ItemsPanelTemplate,
  TemplateBindingExtension,
} from '../../framework/index.js';
import { attachedProperty, type DependencyProperty, typeNameOf } from '../../properties/index.js';
import { Panel } from '../panels/panel.js';

/** It is attached, and its owner is hidden, so that no element gets an accessor whose name a subclass may want. */
function panelProperty(name: string): DependencyProperty<ItemsPanelTemplate | null> {
  return attachedProperty(class ItemsPresenter {}, name, ItemsPanelTemplate, {
    changed(element) {
      if (!(element instanceof ItemsPresenter)) return;
      element[$discardTemplate]();
      // A viewport has to see whether the new panel scrolls by itself.
      element[$visualParent]?.invalidateMeasure();
    },
  });
}

const itemsPanelProperty = panelProperty('ItemsPanel');

/** On a grouped list or a GroupItem: the panel that its ItemsPresenter shows in place of the ItemsPanel. */
export const groupPanelProperty: DependencyProperty<ItemsPanelTemplate | null> = panelProperty('GroupPanel');

/** The place of the items panel in an ItemsControl's template. */
export class ItemsPresenter extends FrameworkElement {
  override endInit(): void {
    followTemplatedParent(this, itemsPanelProperty);
    this.setValue<unknown>(groupPanelProperty, new TemplateBindingExtension(groupPanelProperty));
    super.endInit();
  }

  protected override onApplyTemplate(): void {
    const panel = this[$templateChild];
    if (!(panel instanceof Panel))
      throw new Error(`An ItemsPanelTemplate must hold a panel, and a ${typeNameOf(panel)} is not one.`);
    panel.isItemsHost = true;
  }

  /** @internal */
  protected override [$templateToApply](): ItemsPanelTemplate | null {
    return this.getValue(groupPanelProperty) ?? this.getValue(itemsPanelProperty);
  }
}
