import { $defaultStyle } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { ContentControl } from '../../content/content-control.js';
import { JournalEntry } from './journal-entry.js';
import type { NavigationService } from './navigation-service.js';
import { navigationFor } from './page-window.js';
import defaultStyle from './page.theme.js';

/** A view that an application can start with, or navigate to. */
export class Page extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly titleProperty = dependencyProperty(this, 'Title', String);
  static readonly windowTitleProperty = dependencyProperty(this, 'WindowTitle', String);
  static readonly keepAliveProperty = JournalEntry.keepAliveProperty.addOwner(this);
  static readonly showsNavigationUIProperty = dependencyProperty(this, 'ShowsNavigationUI', Boolean, { default: true });

  declare title: string;
  /** The browser tab's title while the page is shown. */
  declare windowTitle: string;
  declare keepAlive: boolean;
  declare showsNavigationUI: boolean;

  /** The service of the Frame or the window that shows it, or null. */
  get navigationService(): NavigationService | null {
    return navigationFor(this);
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
