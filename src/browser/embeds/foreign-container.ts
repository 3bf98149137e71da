import type { UIElement } from '../../framework/index.js';
import { ownerOfEmbed } from '../input/focus-input.js';
import { styleSheet } from '../writing/style-sheet.js';

/** The view's listeners would take these for its own, and keep the browser from acting on them. */
const KEPT_INSIDE = ['mousedown', 'click', 'contextmenu', 'wheel', 'keydown', 'keyup'];
const OUTSIDE = ':where(:not([data-embed] *))';

let isSheetLimited = false;

/** Ends the view's own rules at the edge of foreign content. That slows their matching, so it waits until there is some. */
function limitRules(rules: CSSRuleList): void {
  for (const rule of rules) {
    if (rule instanceof CSSMediaRule) limitRules(rule.cssRules);
    if (rule instanceof CSSStyleRule)
      rule.selectorText = rule.selectorText.replaceAll(/\.xamlet (\*|[a-z]+|\[popover\])/g, `$&${OUTSIDE}`);
  }
}

/** An element that fills an embed, and in which the page's own styles and input apply as they do outside the view. */
export function foreignContainer(owner: UIElement): HTMLElement {
  if (!isSheetLimited) limitRules(styleSheet().cssRules);
  isSheetLimited = true;
  const container = document.createElement('div');
  container.dataset.embed = '';
  container.style.cssText =
    'inset:0;overflow:hidden;isolation:isolate;white-space:normal;cursor:auto;-webkit-user-select:text;user-select:text';
  for (const type of KEPT_INSIDE) container.addEventListener(type, (event) => event.stopPropagation());
  ownerOfEmbed.set(container, owner);
  return container;
}
