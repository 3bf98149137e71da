import { $runStartup, type Application, windowFor } from '../controls/index.js';
import { $viewHost, UIElement } from '../framework/index.js';
import { usePlatform } from '../platform/index.js';
import type { BrowserHost } from './browser-host.js';
import { browserPlatform } from './browser-platform.js';
import { prepareFonts } from './services/fonts.js';
import { followPageTheme } from './services/page-theme.js';
import { followPageFocus } from './services/windows.js';

/** Gets the page ready for views. */
export async function prepareBrowser(usesInstalledFonts = true, platform = browserPlatform): Promise<void> {
  usePlatform(platform);
  followPageFocus();
  followPageTheme();
  await prepareFonts(usesInstalledFonts);
}

/** Starts an application, or shows one view, over the whole page. Resolves once the page shows it. */
export async function run(start: Application | UIElement): Promise<void> {
  await prepareBrowser();
  if (start instanceof UIElement) {
    const window = windowFor(start);
    window.show();
    await (window[$viewHost] as BrowserHost).showFirstFrame();
  } else {
    const showMainWindow = async (): Promise<void> =>
      (start.mainWindow?.[$viewHost] as BrowserHost | undefined)?.showFirstFrame();
    // The start may wait for a theme, both with a window that onStartup has shown and before it makes one.
    await Promise.all([start[$runStartup]().then(showMainWindow), showMainWindow()]);
  }
}
