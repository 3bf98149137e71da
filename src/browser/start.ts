import { AdornerDecorator, type Application, setWindowOpener, Window, windowFor } from '../controls/index.js';
import { UIElement } from '../framework/index.js';
import { type Subscription, subscription } from '../reactive/index.js';
import { BrowserHost } from './browser-host.js';
import { useBrowserFonts } from './services/fonts.js';
import { openWindow } from './services/windows.js';

export async function prepareBrowser(usesInstalledFonts = true): Promise<void> {
  setWindowOpener(openWindow);

  await useBrowserFonts(usesInstalledFonts);
}

/** Starts an application, or shows one view, over the whole page. Resolves once the page shows it. */
export async function run(start: Application | UIElement): Promise<void> {
  await prepareBrowser();
  if (start instanceof UIElement) {
    const window = windowFor(start);
    window.show();
    (window.host as BrowserHost).renderNow();
  } else {
    start.start();
    (start.mainWindow?.host as BrowserHost | undefined)?.renderNow();
  }
}

/** Shows a view in one element of a page, until the result is disposed. An element with no height takes the view's. */
export async function mount(view: UIElement, container: HTMLElement): Promise<Subscription> {
  if (view instanceof Window && view.host) throw new Error('This window is already shown.');
  await prepareBrowser();
  const frame = view instanceof Window ? undefined : new AdornerDecorator();
  if (frame) frame.child = view;
  const host = new BrowserHost(frame ?? view);
  host.openIn(container, 'height:100%');
  host.renderNow();
  return subscription(() => {
    if (!host.closed.aborted) host.close();
    if (frame) frame.child = null;
  });
}
