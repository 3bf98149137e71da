import { $viewHost } from '../../../framework/index.js';
import { $isAddition, $node } from '../../internals.js';
import { controlsPlatform } from '../../platform.js';
import { Embed } from './embed.js';

/** An HTMLElement where the DOM's types are known. */
export type HostElement = typeof globalThis extends { HTMLElement: { prototype: infer Element } } ? Element : object;

/** Gives a widget of the page, such as a map or a chart, a place in the layout. */
export class DomHost extends Embed {
  /** @internal */
  static readonly [$isAddition] = true;

  #container: object | undefined;

  /**
   * The element to put the widget in. It has the host's size from Loaded on, and the page's own styles apply inside it.
   * It is null where there is no browser.
   */
  get container(): HostElement | null {
    return (this[$node] as HostElement | undefined) ?? null;
  }

  /** @internal */
  protected override get [$node](): object | undefined {
    return (this.#container ??= controlsPlatform()?.createContainer?.(this));
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: true });
    // Widgets measure their container as they start, so it has to be in the page by then.
    this.loadedEvent.addClassHandler(this, (host) => host[$viewHost]?.drawNow());
  }
}
