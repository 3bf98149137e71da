import type { UIElement } from '../elements/ui-element.js';
import type { Style } from '../styling/style.js';

/** Chooses a style for each item's container. */
export abstract class StyleSelector {
  abstract selectStyle(item: unknown, container: UIElement): Style | null;
}
