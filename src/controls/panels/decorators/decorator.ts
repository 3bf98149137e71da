import {
  $checkNoVisualParent,
  $replaceVisualChild,
  $setLogicalParent,
  FrameworkElement,
  UIElement,
} from '../../../framework/index.js';
import { Rect, Size } from '../../../media/index.js';
import type { XamlDescription } from '../../../properties/index.js';
import { $childChanged } from '../../internals.js';

/** An element around one child. */
export class Decorator extends FrameworkElement {
  static override readonly xaml: XamlDescription = { content: 'Child', members: { Child: UIElement } };

  #child: UIElement | null = null;

  get child(): UIElement | null {
    return this.#child;
  }

  set child(child: UIElement | null) {
    const previous = this.#child;
    if (child === previous) return;
    child?.[$checkNoVisualParent]();
    child?.[$setLogicalParent](this);
    previous?.[$setLogicalParent](null);
    this.#child = child;
    this[$childChanged](previous, child);
    this.invalidateMeasure();
  }

  /** @internal */
  protected [$childChanged](previous: UIElement | null, child: UIElement | null): void {
    this[$replaceVisualChild](previous, child);
  }

  protected override measureOverride(availableSize: Size): Size {
    this.#child?.measure(availableSize);
    return this.#child?.desiredSize ?? Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.#child?.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }
}
