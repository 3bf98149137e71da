import { checkedWebAddress, type WebContent } from '../../controls/index.js';
import { AutomationProperties, type UIElement } from '../../framework/index.js';

const SANDBOX = 'allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox';

/** Each page gets a new frame, because navigating an old one would add to the history of the browser's tab. */
export function createFrame(owner: UIElement, { uri, html }: WebContent, loaded: () => void): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  const url = uri === undefined ? undefined : new URL(checkedWebAddress(uri), location.href);
  // Another site may keep its origin, for its cookies. With the application's own, a page could lift its sandbox.
  const isForeign = !!url?.host && url.origin !== location.origin;
  frame.setAttribute('sandbox', isForeign ? `${SANDBOX} allow-same-origin` : SANDBOX);
  frame.title = AutomationProperties.getName(owner) || 'Web page';
  frame.style.cssText = 'display:block;width:100%;height:100%;border:0;background:#fff';
  if (url) frame.src = url.href;
  else frame.srcdoc = html!;
  frame.addEventListener('load', loaded);
  return frame;
}
