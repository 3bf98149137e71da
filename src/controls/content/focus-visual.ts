import {
  $viewHost,
  $visualParent,
  addDescriber,
  Adorner,
  AdornerLayer,
  type AriaAttributes,
  focusVisualStyleKey,
  FrameworkElement,
  Keyboard,
  standardFocusVisual,
  type Style,
  type UIElement,
} from '../../framework/index.js';
import { Rect, type Size } from '../../media/index.js';
import { $editsText } from '../internals.js';

/** Lays a Control with an element's FocusVisualStyle over that element. */
class FocusAdorner extends Adorner {
  readonly #visual: UIElement;

  constructor(element: UIElement, visual: UIElement) {
    super(element);
    this.#visual = visual;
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

/** Shows the focused element's FocusVisualStyle in place of the standard ring, when the keyboard has brought the focus. */
export function showFocusVisual(createControl: () => UIElement): void {
  const element = Keyboard.focusedElement;
  (shown?.[$visualParent] as AdornerLayer | undefined)?.remove(shown!);
  shown = undefined;
  if (!element) return;
  const style = styleOf(element);
  if (style !== standardFocusVisual || element.getValue(focusVisualStyleProperty)) addDescriber(element, describeRing);
  if (!style || style === standardFocusVisual || element[$viewHost]?.isPointing) return;
  const visual = Object.assign(createControl(), { focusable: false, style });
  AdornerLayer.getAdornerLayer(element)?.add((shown = new FocusAdorner(element, visual)));
}
