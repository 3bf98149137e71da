import {
  $viewHost,
  $visualParent,
  addDescriber,
  Adorner,
  AdornerLayer,
  type AriaAttributes,
  Feature,
  focusVisualStyleKey,
  FrameworkElement,
  Keyboard,
  type RoutedEventArgs,
  standardFocusVisual,
  type Style,
  UIElement,
} from '../../framework/index.js';
import { Rect, type Size } from '../../media/index.js';
import { Control } from '../content/control.js';
import { $editsText } from '../internals.js';

/** Lays a Control with an element's FocusVisualStyle over that element. */
class FocusAdorner extends Adorner {
  readonly #visual = new Control();

  constructor(element: UIElement, style: Style) {
    super(element);
    Object.assign(this.#visual, { focusable: false, style });
    this.isHitTestVisible = false;
    this.addVisualChild(this.#visual);
  }

  protected override measureOverride(): Size {
    this.#visual.measure(this.adornedElement.renderSize);
    return this.adornedElement.renderSize;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.#visual.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }
}

const { focusVisualStyleProperty } = FrameworkElement;

/** An element that sets no style takes the application's, if that has one. */
function styleOf(element: UIElement): Style | null {
  const isSet = element.getValueSource(focusVisualStyleProperty) !== 'Default';
  return isSet ? element.getValue(focusVisualStyleProperty) : element.tryFindResource<Style>(focusVisualStyleKey);
}

function describeRing(element: UIElement): AriaAttributes {
  return { 'data-ring': styleOf(element) === standardFocusVisual && !($editsText in element) ? '' : undefined };
}

let shown: FocusAdorner | undefined;

function showFor(element: UIElement | null): void {
  (shown?.[$visualParent] as AdornerLayer | undefined)?.remove(shown!);
  shown = undefined;
  if (!element) return;
  const style = styleOf(element);
  if (style !== standardFocusVisual || element.getValue(focusVisualStyleProperty)) addDescriber(element, describeRing);
  if (!style || style === standardFocusVisual || element[$viewHost]?.isPointing) return;
  AdornerLayer.getAdornerLayer(element)?.add((shown = new FocusAdorner(element, style)));
}

/** Shows a FocusVisualStyle in place of the standard ring, when the keyboard has brought the focus. */
export const focusVisuals = new Feature(['FocusVisualStyle'], () => {
  const follow = (element: UIElement, { originalSource }: RoutedEventArgs): unknown =>
    element === originalSource && showFor(Keyboard.focusedElement);
  for (const event of [Keyboard.gotKeyboardFocusEvent, Keyboard.lostKeyboardFocusEvent])
    event.addClassHandler(UIElement, follow, { handledEventsToo: true });
});
