import { followTemplatedParent, FrameworkElement, ItemsPanelTemplate } from '../../framework/index.js';
import { dependencyProperty, typeNameOf } from '../../properties/index.js';
import { Panel } from '../panels/panel.js';

/** The place of the items panel in an ItemsControl's template. */
export class ItemsPresenter extends FrameworkElement {
  static readonly #panelProperty = dependencyProperty(this, 'PanelTemplate', ItemsPanelTemplate, {
    changed: (presenter) => presenter.discardTemplate(),
  });

  override endInit(): void {
    followTemplatedParent(this, ItemsPresenter.#panelProperty, 'ItemsPanel');
    super.endInit();
  }

  protected override onApplyTemplate(): void {
    const panel = this.templateChild;
    if (!(panel instanceof Panel))
      throw new Error(`An ItemsPanelTemplate must hold a panel, and a ${typeNameOf(panel)} is not one.`);
    panel.isItemsHost = true;
  }

  /** @internal */
  protected override templateToApply(): ItemsPanelTemplate | null {
    return this.getValue(ItemsPresenter.#panelProperty);
  }
}
