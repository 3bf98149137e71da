import { LogicalElement } from '../../../framework/index.js';
import { Window } from '../window.js';
import { Frame } from './frame.js';
import { NavigationService } from './navigation-service.js';

/**
 * The service that navigates for an element. A page that an application starts with is in a plain window, and is given
 * a frame when it first needs one.
 */
export function navigationFor(element: LogicalElement): NavigationService | null {
  const service = NavigationService.getNavigationService(element);
  const window = service ? null : Window.getWindow(element);
  const page = window?.content;
  if (!window || !(page instanceof LogicalElement && 'windowTitle' in page)) return service;
  const frame = new Frame();
  window.content = frame;
  frame.content = page;
  return frame.navigationService;
}
