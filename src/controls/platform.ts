import type { UIElement, ViewHost } from '../framework/index.js';
import { mediaPlatform } from '../media/index.js';
import type { Player } from './graphics/embeds/media-element.js';
import type { WebView } from './graphics/embeds/web-browser.js';
import type { PenState } from './graphics/ink/ink-tools.js';

/** What controls need of the platform. Where an optional member is missing, its control is laid out and stays empty. */
export interface ControlsPlatform {
  /**
   * Gives a tree the whole page: a window, or the layer that holds a floating one. The host is open when it is returned.
   * The result is undefined if there is nowhere to show a window yet.
   */
  openWindow(root: UIElement): ViewHost | undefined;
  /** Opens an address outside the application. The caller has checked that it is safe to open. */
  openLink?(uri: string): void;
  /** Makes the node that a DomHost hands to foreign code. It is called once for each, maybe before that is shown. */
  createContainer?(owner: UIElement): object;
  /** Makes the player of a MediaElement, as that is constructed. */
  createPlayer?(): Player;
  /** Makes the view of a WebBrowser, when that is first drawn or navigates. */
  createWebView?(owner: UIElement): WebView;
  /** Keeps `state` up to date from now on, before each mouse event. Every InkCanvas calls it, with the same object. */
  followPen?(state: PenState): void;
}

export function controlsPlatform(): ControlsPlatform | undefined {
  return mediaPlatform() as ControlsPlatform | undefined;
}
