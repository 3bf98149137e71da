import {
  $adornerLayer,
  $drawingOrder,
  $ownSemantics,
  $replaceVisualChild,
  $routeParent,
  $setTreeParent,
  $updateTreeParent,
  $visualChildren,
  AdornerLayer,
  FrameworkElement,
  KeyboardNavigation,
  type Semantics,
  type UIElement,
} from '../../framework/index.js';
import { Rect, Size } from '../../media/index.js';

/** The root of the tree that an open popup draws above its view. */
export class PopupRoot extends FrameworkElement {
  readonly [$adornerLayer] = new AdornerLayer();
  fades = false;

  #child: UIElement | null = null;

  constructor(private readonly popup: UIElement) {
    super();
    this.addVisualChild(this[$adornerLayer]);
  }

  show(child: UIElement | null): void {
    this[$replaceVisualChild](this.#child, child);
    this.#child = child;
    this.invalidateMeasure();
  }

  protected override measureOverride(availableSize: Size): Size {
    this.#child?.measure(availableSize);
    return this.#child?.desiredSize ?? Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    for (const part of this[$visualChildren]) part.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }

  /** Events still reach the popup once it has closed, as the Click of the menu item that closed it must. */
  override get [$routeParent](): UIElement {
    return this.popup;
  }

  override [$updateTreeParent](): void {
    this[$setTreeParent](this.parent ?? undefined);
  }

  override get [$drawingOrder](): readonly UIElement[] {
    return this[$visualChildren].toReversed();
  }

  override [$ownSemantics](): Semantics {
    return { attributes: { popover: 'manual', 'data-motion': this.fades ? 'fade' : undefined } };
  }

  static {
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
  }
}
