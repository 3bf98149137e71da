import type { UIElement, ViewHost } from '../../framework/index.js';
import { controlsPlatform } from '../platform.js';
import type { Window } from './window.js';

/** The windows that have been shown and not closed, the newest last. */
export const openWindows: Window[] = [];

/** Gives a tree the whole page: a window, or the layer that holds a floating one. */
export function openOnPage(root: UIElement): ViewHost {
  const host = controlsPlatform()?.openWindow(root);
  if (!host) throw new Error('There is nowhere to show a window yet. Call run() or mount() first.');
  return host;
}
