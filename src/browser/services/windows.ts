import { Application, Window } from '../../controls/index.js';
import { RoutedEventArgs, type UIElement } from '../../framework/index.js';
import { $url } from '../../media/index.js';
import { Reaction } from '../../reactive/index.js';
import { BrowserHost } from '../browser-host.js';

/** Puts a tree over the whole page. A window names the tab, and a floating one's layer lets the pointer through. */
export function openWindow(root: UIElement, parent: HTMLElement = document.body): BrowserHost {
  const host = new BrowserHost(root);
  host.coversPage = true;
  const isWindow = root instanceof Window;
  host.openIn(parent, `position:fixed;inset:0;${isWindow ? '' : 'pointer-events:none'}`);
  // A floating window takes the keyboard when it is activated, which with ShowActivated="False" is not yet.
  if (!isWindow) return host;
  host.claimFocus();
  host.container.role = 'main';
  const caption = new Reaction(() => [root.title, root.icon?.[$url]] as const, nameTab);
  caption.run();
  host.closed.addEventListener('abort', () => caption.stop());
  return host;
}

/** An application is active while its page has the keyboard. */
export function followPageFocus(): void {
  for (const type of ['focus', 'blur']) addEventListener(type, raiseActivation);
}

function raiseActivation({ type }: Event): void {
  const event = type === 'focus' ? Application.activatedEvent : Application.deactivatedEvent;
  Application.current?.raiseEvent(new RoutedEventArgs(event));
}

function nameTab([title, icon]: readonly [string, string | undefined]): void {
  if (title) document.title = title;
  if (!icon) return;
  const link =
    document.querySelector<HTMLLinkElement>('link[rel=icon]') ??
    document.head.appendChild(document.createElement('link'));
  Object.assign(link, { rel: 'icon', href: icon });
}
