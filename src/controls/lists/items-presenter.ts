import {
  $discardTemplate,
  $templateChild,
  $templateToApply,
  followTemplatedParent,
  FrameworkElement,
  ItemsPanelTemplate,
} from '../../framework/index.js';
import { dependencyProperty, typeNameOf } from '../../properties/index.js';
import { $rebuild } from '../internals.js';
import { Panel } from '../panels/panel.js';

const REBUILD = { changed: (presenter: ItemsPresenter): void => presenter[$rebuild]() };

/** The place of the items panel in an ItemsControl's template. */
export class ItemsPresenter extends FrameworkElement {
  static readonly #panelProperty = dependencyProperty(this, 'PanelTemplate', ItemsPanelTemplate, REBUILD);
  static readonly #groupPanelProperty = dependencyProperty(this, 'GroupPanel', ItemsPanelTemplate, REBUILD);

  override endInit(): void {
    followTemplatedParent(this, ItemsPresenter.#panelProperty, 'ItemsPanel');
    followTemplatedParent(this, ItemsPresenter.#groupPanelProperty);
    super.endInit();
  }

  protected override onApplyTemplate(): void {
    const panel = this[$templateChild];
    if (!(panel instanceof Panel))
      throw new Error(`An ItemsPanelTemplate must hold a panel, and a ${typeNameOf(panel)} is not one.`);
    panel.isItemsHost = true;
  }

  /** @internal */
  [$rebuild](): void {
    this[$discardTemplate]();
  }

  /** @internal */
  protected override [$templateToApply](): ItemsPanelTemplate | null {
    return this.getValue(ItemsPresenter.#groupPanelProperty) ?? this.getValue(ItemsPresenter.#panelProperty);
  }
}
