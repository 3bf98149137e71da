import {
  $createView,
  $openOutside,
  checkedWebAddress,
  Hyperlink,
  WebBrowser,
  type WebView,
} from '../../controls/index.js';
import { AutomationProperties } from '../../framework/index.js';
import { PageFeature } from '../page-feature.js';
import { foreignContainer } from './foreign-container.js';

const SANDBOX = 'allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox';

/** Each page gets a new frame, because navigating an old one would add to the history of the browser's tab. */
function createView(owner: WebBrowser): WebView {
  const node = foreignContainer(owner);
  return {
    node,
    show({ uri, html }, loaded) {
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
      node.replaceChildren(frame);
    },
  };
}

/** A Frame shows web pages too, and a link can send it to one. */
export const webViews = new PageFeature(
  ['WebBrowser', '\\$Frame\\b', 'new Frame\\b', 'NavigationWindow', '\\$Page\\b'],
  () => (WebBrowser[$createView] = createView),
);

export const outsideLinks = new PageFeature(['Hyperlink'], () => {
  Hyperlink[$openOutside] = (uri) => void open(uri, '_blank', 'noopener,noreferrer');
});
