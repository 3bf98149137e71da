import { $defaultStyle } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  navigatingEvent,
  navigationFailedEvent,
} from './history/navigation-events.js';
import { Window } from '../window.js';
import { Navigation, NavigationService } from './navigation-service.js';
import defaultStyle from './navigation-window.theme.js';
import { makeNavigator, type NavigatorMembers } from './navigator.js';
import { Page } from './page.js';

// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- makeNavigator supplies them.
export interface NavigationWindow extends NavigatorMembers {}

/** A window that shows one page after another, as a Frame does. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- see the interface.
export class NavigationWindow extends Window {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly sourceProperty = Navigation.sourceProperty.addOwner(this);
  static readonly canGoBackProperty = Navigation.canGoBackProperty.addOwner(this);
  static readonly canGoForwardProperty = Navigation.canGoForwardProperty.addOwner(this);
  static readonly showsNavigationUIProperty = dependencyProperty(this, 'ShowsNavigationUI', Boolean, { default: true });
  static readonly navigatingEvent = navigatingEvent;
  static readonly navigatedEvent = navigatedEvent;
  static readonly loadCompletedEvent = loadCompletedEvent;
  static readonly navigationFailedEvent = navigationFailedEvent;

  declare showsNavigationUI: boolean;

  readonly navigationService: NavigationService = new NavigationService(this);

  static {
    makeNavigator(this);
    navigatedEvent.addClassHandler(this, (window, { content }) => {
      if (!(content instanceof Page)) return;
      if (content.windowTitle) window.setCurrentValue(Window.titleProperty, content.windowTitle);
      if (content.xamletStore.isGiven(Page.showsNavigationUIProperty))
        window.setCurrentValue(NavigationWindow.showsNavigationUIProperty, content.showsNavigationUI);
    });
  }
}
