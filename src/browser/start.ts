import { $runStartup, type Application, setWindowOpener, windowFor } from '../controls/index.js';
import { $viewHost, UIElement } from '../framework/index.js';
import type { BrowserHost } from './browser-host.js';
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
    (window[$viewHost] as BrowserHost).renderNow();
  } else {
    start[$runStartup]();
    (start.mainWindow?.[$viewHost] as BrowserHost | undefined)?.renderNow();
  }
}
