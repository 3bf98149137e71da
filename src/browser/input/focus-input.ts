import { $viewHost, Keyboard, Mouse, type UIElement } from '../../framework/index.js';
import { elementOfNode } from '../../rendering/index.js';
import type { BrowserHost } from '../browser-host.js';

/** The element that each container of foreign content belongs to. */
export const ownerOfEmbed = new WeakMap<Element, UIElement>();

/** The focused node of the tree that a node is in. A document knows only the shadow root that the focus is in. */
export const focusedNodeNear = (node: Node): Element | null => (node.getRootNode() as Document).activeElement;

/** Seen from outside a mounted view, each of its nodes is the element that has the view's shadow root. */
function holds({ container }: BrowserHost, node: Element | null): boolean {
  return container.contains(node) || !!node?.shadowRoot?.contains(container);
}

/** Makes the view's focus follow the page's, when the browser or a script has moved that. `hosts` are all that are open. */
export function listenToFocus(host: BrowserHost, hosts: ReadonlySet<BrowserHost>): void {
  const { container } = host;

  const entered = (node: Element): void => {
    const embed = node.closest('[data-embed]');
    const owner = embed && container.contains(embed) ? ownerOfEmbed.get(embed) : undefined;
    const isRefused = owner ? Keyboard.offerTo(owner) !== owner : elementOfNode.get(node)?.focus() === false;
    if (isRefused) host.focusChanged(Keyboard.focusedElement);
  };

  const left = (next: Element | null): void => {
    const other = [...hosts].find((each) => holds(each, next));
    const isToOtherWindow = host.isBlocked || (!!other && (other.coversPage || host.coversPage));
    if (!isToOtherWindow) Keyboard.leftHost(host);
    else if (Keyboard.focusedElement?.[$viewHost] === host) Keyboard.clearFocus();
  };

  host.listen('focusin', ({ target }) => {
    if (!host.isRendering) entered(target as Element);
  });
  host.listen('focusout', ({ target, relatedTarget }) => {
    if (host.isRendering || container.contains(relatedTarget as Node | null)) return;
    Keyboard.releaseKeys();
    Mouse.pressed(null);
    const follow = (next: Element | null): boolean => {
      const node = focusedNodeNear(container);
      // The node stays the active one when the whole page loses the keyboard, and its element keeps the focus too.
      if (node === target) return false;
      if (container.contains(node)) entered(node!);
      else left(next ?? node);
      return true;
    };
    const hasFollowed = follow(relatedTarget as Element | null);
    // No event tells that an iframe has the focus, and the page knows it only afterwards.
    if (relatedTarget) return;
    setTimeout(() => {
      if (!host.closed.aborted && (!hasFollowed || container.contains(focusedNodeNear(container)))) follow(null);
    });
  });
}
