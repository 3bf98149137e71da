import type { WebView } from '../../controls/index.js';
import { OnDemand, type UIElement } from '../../framework/index.js';
import { foreignContainer } from './foreign-container.js';

const frames = new OnDemand('web pages', () => import('./web-frame.js'));

export function createWebView(owner: UIElement): WebView {
  const node = foreignContainer(owner);
  return {
    node,
    show: (content, loaded) =>
      frames.use(({ createFrame }) => node.replaceChildren(createFrame(owner, content, loaded))),
  };
}
