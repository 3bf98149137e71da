import {
  $adoptVisual,
  $checkNoOtherParent,
  $checkNoVisualParent,
  $markForFrame,
  $releaseVisual,
  $setLogicalParent,
  $visualParent,
  CHILDREN_CHANGED,
  UIElement,
} from '../../framework/index.js';
import { describeValue } from '../../properties/index.js';
import { $rawItems, type CollectionChange, ObservableCollection } from '../../reactive/index.js';
import { $forgetDrawingOrder, $itemsOwner } from '../internals.js';
import type { Panel } from './panel.js';

/** The children of a panel. */
export class UIElementCollection extends ObservableCollection<UIElement> {
  readonly #panel: Panel;

  /** @internal */
  constructor(panel: Panel) {
    super();
    this.#panel = panel;
  }

  override splice(index: number, count: number, items: Iterable<UIElement> = []): UIElement[] {
    if (this.#panel[$itemsOwner]) throw new Error("This panel shows an ItemsControl's items. Change those instead.");
    return this.spliceContainers(index, count, [...items]);
  }

  /** @internal */
  spliceContainers(index: number, count: number, added: readonly UIElement[]): UIElement[] {
    const staying = count > 0 && added.length > 0 ? new Set(this[$rawItems].slice(index, index + count)) : undefined;
    for (const child of added) {
      if (!(child instanceof UIElement))
        throw new TypeError(`A panel holds elements, and ${describeValue(child)} is not one.`);
      if (staying?.has(child)) continue;
      child[$checkNoVisualParent]();
      if (!this.#panel[$itemsOwner]) child[$checkNoOtherParent](this.#panel);
    }
    return super.splice(index, count, added);
  }

  protected override onChanged(change: CollectionChange<UIElement>): void {
    const panel = this.#panel;
    if (change.kind === 'splice') {
      const staying = change.removed.length > 0 ? new Set(change.added) : undefined;
      for (const child of change.removed) {
        if (staying!.has(child)) continue;
        if (child.parent === panel) child[$setLogicalParent](null);
        panel[$releaseVisual](child);
      }
      for (const child of change.added) {
        if (child[$visualParent] === panel) continue;
        if (!panel[$itemsOwner]) child[$setLogicalParent](panel);
        panel[$adoptVisual](child);
      }
    }
    panel[$forgetDrawingOrder]();
    panel[$markForFrame](CHILDREN_CHANGED);
    panel.invalidateMeasure();
  }
}
