import {
  $viewHost,
  $visualParent,
  addDescriber,
  AdornerLayer,
  type AriaAttributes,
  focusVisualStyleKey,
  FrameworkElement,
  Keyboard,
  OnDemand,
  standardFocusVisual,
  type Style,
  type UIElement,
} from '../../framework/index.js';
import { $editsText } from '../internals.js';
import type { FocusAdorner } from './focus-adorner.js';

export const focusAdorners: OnDemand<typeof FocusAdorner> = new OnDemand(
  'a FocusVisualStyle',
  async () => (await import('./focus-adorner.js')).FocusAdorner,
);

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
  // By the time that the adorner's code has come, the focus may be elsewhere.
  if (!focusAdorners.isHere) return focusAdorners.use(() => showFocusVisual(createControl));
  const visual = Object.assign(createControl(), { focusable: false, style });
  AdornerLayer.getAdornerLayer(element)?.add((shown = new focusAdorners.current!(element, visual)));
}
