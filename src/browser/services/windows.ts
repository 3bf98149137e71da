import { openWindows, type Window } from '../../controls/index.js';
import { Reaction } from '../../reactive/index.js';
import { BrowserHost } from '../browser-host.js';

/** Puts a window over the whole page. While it is the newest, it has the keyboard and names the tab. */
export function openWindow(window: Window): BrowserHost {
  const host = new BrowserHost(window);
  host.openIn(document.body, 'position:fixed;inset:0');
  const caption = new Reaction(() => [window.title, window.icon?.url], bringNewestForward);
  caption.run();
  host.claimFocus();
  host.closed.addEventListener('abort', () => {
    caption.stop();
    bringNewestForward();
    (openWindows.at(-1)?.host as BrowserHost | undefined)?.claimFocus();
  });
  return host;
}

function bringNewestForward(): void {
  const newest = openWindows.at(-1);
  for (const window of openWindows)
    if (window.host instanceof BrowserHost) window.host.container.inert = window !== newest;
  if (newest?.title) document.title = newest.title;
  const icon = newest?.icon?.url;
  if (!icon) return;
  const link =
    document.querySelector<HTMLLinkElement>('link[rel=icon]') ??
    document.head.appendChild(document.createElement('link'));
  Object.assign(link, { rel: 'icon', href: icon });
}
