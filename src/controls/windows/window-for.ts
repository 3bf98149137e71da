import type { UIElement } from '../../framework/index.js';
import type { Page } from './navigation/page.js';
import { Window } from './window.js';

/** The view itself if it is a window, and else a window around it. A page gives the window its title. */
export function windowFor(view: UIElement): Window {
  if (view instanceof Window) return view;
  const { windowTitle, title } = 'windowTitle' in view ? (view as Page) : ({} as Partial<Page>);
  return Object.assign(new Window(), { content: view, title: windowTitle || title || '' });
}
