import { Rect, Size } from '../../media/index.js';
import type { XamlDescription } from '../../properties/index.js';
import { FrameworkElement } from '../elements/framework-element.js';
import { UIElement } from '../elements/ui-element.js';
import { $adornedPlaceholder, $replaceVisualChild } from '../internals.js';
import { Adorner } from './adorner.js';

/** Marks where, in an error template, the element with the error is. It takes that element's size. */
export class AdornedElementPlaceholder extends FrameworkElement {
  static override readonly xaml: XamlDescription = { content: 'Child', members: { Child: UIElement } };

  #child: UIElement | null = null;

  get adornedElement(): UIElement | null {
    return this.templatedParent instanceof Adorner ? this.templatedParent.adornedElement : null;
  }

  /** Drawn over the adorned element. */
  get child(): UIElement | null {
    return this.#child;
  }

  set child(child: UIElement | null) {
    this[$replaceVisualChild](this.#child, child);
    this.#child = child;
    this.invalidateMeasure();
  }

  protected override measureOverride(_availableSize: Size): Size {
    if (this.templatedParent instanceof Adorner) this.templatedParent[$adornedPlaceholder] = this;
    const size = this.adornedElement?.renderSize ?? Size.zero;
    this.#child?.measure(size);
    return size;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.#child?.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }
}
