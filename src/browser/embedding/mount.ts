import { AdornerDecorator, Window } from '../../controls/index.js';
import { $viewHost, type UIElement } from '../../framework/index.js';
import { type Subscription, subscription } from '../../reactive/index.js';
import { BrowserHost } from '../browser-host.js';
import { browserPlatform } from '../browser-platform.js';
import { openWindow } from '../services/windows.js';
import { prepareBrowser } from '../start.js';

/** A shadow root keeps the page's rules out, and this keeps out what they would pass down to it. */
const ISOLATION = ['all:initial', 'display:block', 'visibility:inherit', 'pointer-events:inherit'];

/** An element inside `parent` that none of the page's styles reach, and the way to remove it. */
function isolatedIn(parent: ParentNode, style: string): [inside: HTMLElement, remove: () => void] {
  const [edge, inside] = [document.createElement('xamlet-view'), document.createElement('div')];
  edge.style.cssText = [...ISOLATION, style].map((declaration) => `${declaration} !important;`).join('');
  inside.style.height = '100%';
  edge.attachShadow({ mode: 'open' }).append(inside);
  parent.append(edge);
  return [inside, () => edge.remove()];
}

function openIsolatedWindow(root: UIElement): BrowserHost {
  const [inside, remove] = isolatedIn(document.body, 'display:contents');
  inside.style.display = 'contents';
  const host = openWindow(root, inside);
  host.closed.addEventListener('abort', remove);
  return host;
}

/** Gets a page that is not Xamlet's own ready for views. */
export async function prepareForeignPage(): Promise<void> {
  await prepareBrowser(true, { ...browserPlatform, openWindow: openIsolatedWindow });
}

/** Puts a view in the page at once. `shown` resolves when it can be seen. */
export function mountNow(view: UIElement, container: ParentNode): [mounted: Subscription, shown: Promise<void>] {
  if (!container.isConnected) throw new Error('The container is not in the page. Add it before mounting a view in it.');
  if (view[$viewHost]) throw new Error('This view is already shown. Dispose what showed it first.');
  const frame = view instanceof Window ? undefined : new AdornerDecorator();
  if (frame) frame.child = view;
  const [inside, remove] = isolatedIn(container, 'height:100%');
  const host = new BrowserHost(frame ?? view);
  host.closed.addEventListener('abort', remove);
  host.openIn(inside, 'height:100%');
  const mounted = subscription(() => {
    if (!host.closed.aborted) host.close();
    if (frame) frame.child = null;
  });
  return [mounted, host.showFirstFrame()];
}

/**
 * Shows a view in one element of a page, until the result is disposed. An element with no height takes the view's.
 * No styles pass between the page and the view.
 */
export async function mount(view: UIElement, container: HTMLElement): Promise<Subscription> {
  await prepareForeignPage();
  const [mounted, shown] = mountNow(view, container);
  await shown;
  return mounted;
}
