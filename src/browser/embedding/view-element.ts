import { LogicalElement, type RoutedEvent, type UIElement } from '../../framework/index.js';
import { type DependencyProperty, parseText } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import { camelCase } from '../../syntax/index.js';
import { mountNow, prepareForeignPage } from './mount.js';

export interface ViewElementOptions {
  /** `MaxLevel` becomes the attribute `max-level`, which takes XAML's text, and the property `maxLevel`. */
  readonly properties?: readonly DependencyProperty[];
  /** `LevelChanged` becomes the bubbling event `level-changed`, whose `detail` is the routed event's arguments. */
  readonly events?: readonly RoutedEvent[];
}

/** A custom element that shows a view. */
export interface ViewElement<View extends UIElement = UIElement> extends HTMLElement {
  readonly view: View;
  dataContext: unknown;
}

const kebabCase = (name: string): string =>
  camelCase(name).replaceAll(/\p{Lu}+/gu, (capitals) => `-${capitals.toLowerCase()}`);

/** Defines a custom element that shows a view of its own for as long as it is in the page. */
export function defineElement<View extends UIElement>(
  tag: string,
  View: new () => View,
  { properties = [], events = [] }: ViewElementOptions = {},
): new () => ViewElement<View> {
  const attributes = new Map(properties.map((property) => [kebabCase(property.name), property]));
  const members = new Map(
    [LogicalElement.dataContextProperty, ...properties].map((each) => [camelCase(each.name), each]),
  );
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host(:not([hidden])) { display: block; }');

  class Element extends HTMLElement {
    static readonly observedAttributes = [...attributes.keys()];
    readonly view = new View();
    declare dataContext: unknown;
    #shown: Subscription | undefined;

    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
      for (const event of events) {
        this.view.addHandler(event, (_, detail) =>
          this.dispatchEvent(new CustomEvent(kebabCase(event.name), { detail, bubbles: true, composed: true })),
        );
      }
      // What was set before the element was defined would hide the accessor.
      for (const key of [...members.keys()].filter((each) => Object.hasOwn(this, each))) {
        const value: unknown = Reflect.get(this, key);
        Reflect.deleteProperty(this, key);
        Reflect.set(this, key, value);
      }
    }

    async connectedCallback(): Promise<void> {
      await prepareForeignPage();
      if (this.isConnected) this.#shown ??= mountNow(this.view, this.shadowRoot!)[0];
    }

    disconnectedCallback(): void {
      this.#shown?.dispose();
      this.#shown = undefined;
    }

    attributeChangedCallback(name: string, _: string | null, text: string | null): void {
      const property = attributes.get(name)!;
      if (text === null) this.view.clearValue(property);
      else this.view.setValue(property, (text === '' && property.type === Boolean) || parseText(property.type, text));
    }
  }

  for (const [key, property] of members) {
    Object.defineProperty(Element.prototype, key, {
      get(this: Element): unknown {
        return this.view.getValue(property);
      },
      set(this: Element, value: unknown) {
        const isText = typeof value === 'string' && property.type !== Object;
        this.view.setValue(property, isText ? parseText(property.type, value) : value);
      },
    });
  }
  customElements.define(tag, Element);
  return Element;
}
