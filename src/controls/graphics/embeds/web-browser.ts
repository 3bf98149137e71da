import type { RoutedEvent } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $node } from '../../internals.js';
import { controlsPlatform } from '../../platform.js';
import { addressType } from '../../windows/navigation/history/addresses.js';
import { Journal, type NavigationMode } from '../../windows/navigation/history/journal.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  NavigatingCancelEventArgs,
  navigatingEvent,
  NavigationEventArgs,
} from '../../windows/navigation/history/navigation-events.js';
import { Embed } from './embed.js';
import { checkedWebAddress } from './web-address.js';

/** What a WebBrowser shows: the page at an address, or some HTML. */
export type WebContent =
  | { readonly uri: string; readonly html?: undefined }
  | { readonly uri?: undefined; readonly html: string };

/** The browser's part of a WebBrowser. */
export interface WebView {
  readonly node: object;
  show(content: WebContent, loaded: () => void): void;
}

/** Shows a web page, in a sandbox from which it cannot reach the application. */
export class WebBrowser extends Embed {
  static readonly sourceProperty = dependencyProperty(this, 'Source', addressType, {
    changed(browser, { newValue }) {
      if (newValue !== (browser.#journal.current?.uri ?? null)) browser.navigate(newValue ?? 'about:blank');
    },
  });
  static readonly navigatingEvent = navigatingEvent;
  static readonly navigatedEvent = navigatedEvent;
  static readonly loadCompletedEvent = loadCompletedEvent;

  /** Unlike WPF's, it can be bound. The sandbox hides where links inside the page have led. */
  declare source: string | null;

  readonly #journal = new Journal<WebContent>();
  #view: WebView | undefined;

  get canGoBack(): boolean {
    return this.#journal.back.length > 0;
  }

  get canGoForward(): boolean {
    return this.#journal.forward.length > 0;
  }

  navigate(uri: string): void {
    checkedWebAddress(uri);
    this.#go({ uri }, 'New');
  }

  navigateToString(html: string): void {
    this.#go({ html }, 'New');
  }

  goBack(): void {
    this.#step('Back');
  }

  goForward(): void {
    this.#step('Forward');
  }

  refresh(): void {
    if (this.#journal.current) this.#step('Refresh');
  }

  /** @internal */
  protected override get [$node](): object | undefined {
    return (this.#view ??= controlsPlatform()?.createWebView?.(this))?.node;
  }

  #step(mode: NavigationMode): void {
    this.#go(this.#journal.targetOf(mode), mode);
  }

  #go(content: WebContent, mode: NavigationMode): void {
    const uri = content.uri ?? null;
    const args = new NavigatingCancelEventArgs(navigatingEvent, uri, null, null, mode);
    this.raiseEvent(args);
    if (!args.cancel) this.#journal.moveTo(content, mode);
    this.setCurrentValue(WebBrowser.sourceProperty, this.#journal.current?.uri ?? null);
    if (args.cancel) return;
    const raise = (event: RoutedEvent): void => this.raiseEvent(new NavigationEventArgs(event, uri, null, null, mode));
    if (this[$node]) this.#view!.show(content, () => raise(loadCompletedEvent));
    raise(navigatedEvent);
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: true });
  }
}
