import {
  $adoptVisual,
  $callClassHandlers,
  $drawingOrder,
  $hasHandlerFor,
  $releaseVisual,
  $visualParent,
  $visualParentChanged,
  type ClassHandlerEntry,
  type EventSource,
  findEvent,
  findProperty,
  guarded,
  type RoutedEvent,
  type RoutedEventArgs,
  UIElement,
} from '../../../framework/index.js';
import {
  $effectiveValueChanged,
  type Class,
  isSubclass,
  type PropertyChange,
  type PropertyMetadata,
} from '../../../properties/index.js';
import { ObservableCollection, untracked } from '../../../reactive/index.js';
import { CHANGED_PROPERTIES, HEARD_EVENTS, methodOfEvent, NOTICES, RAISED_EVENTS } from './override-names.js';
import type { Overrides } from './overrides.js';

// A mixin's constructor has to take `any[]`, which TypeScript then replaces by the parameters of the base class.
// oxlint-disable-next-line typescript/no-explicit-any
type Mixin<Instance> = new (...parameters: any[]) => Instance;

const hasOverrides: unique symbol = Symbol('hasOverrides');

/**
 * A base class with WPF's `On…` methods to override: `class Dial extends withOverrides(Control)`. They are a choice
 * because code-behind often gives the same names to its handlers.
 */
export function withOverrides<Base extends Class<EventSource>>(base: Base): Base & Mixin<Overrides> {
  if (hasOverrides in base) return base as unknown as Base & Mixin<Overrides>;
  const withEvents = overridingEvents(base as unknown as typeof EventSource);
  const complete = isSubclass(base, UIElement) ? overridingVisuals(withEvents as typeof UIElement) : withEvents;
  return complete as unknown as Base & Mixin<Overrides>;
}

/** Calls a method that a subclass may have overridden. Its error is reported, as that of a handler is. */
function call(object: object, method: string, ...parameters: unknown[]): void {
  untracked(() => guarded(() => Reflect.get(object, method).apply(object, parameters)));
}

function overridingEvents(Base: typeof EventSource): typeof EventSource {
  const eventsNamed = (names: readonly string[]): Set<unknown> => new Set(names.map((name) => findEvent(Base, name)));
  const [heard, raised] = [eventsNamed(HEARD_EVENTS), eventsNamed(RAISED_EVENTS)];
  const properties = new Set(CHANGED_PROPERTIES.map((name) => findProperty(Base, name)));
  /** A subclass's own class handlers, and those that take handled events too, do not wait for `super`. */
  const waitsForSuper = ({ type, handledToo }: ClassHandlerEntry): boolean => !handledToo && isSubclass(Base, type);

  class WithOverrides extends Base {
    static readonly [hasOverrides] = true;

    constructor(...parameters: []) {
      super(...parameters);
      const { items } = this as { items?: unknown };
      if (items instanceof ObservableCollection) items.subscribe((change) => call(this, 'onItemsChanged', change));
    }

    override raiseEvent(args: RoutedEventArgs): void {
      if (raised.has(args.routedEvent)) call(this, methodOfEvent(args.routedEvent.name), args);
      else super.raiseEvent(args);
    }

    /** @internal */
    override [$hasHandlerFor](event: RoutedEvent): boolean {
      return heard.has(event) || raised.has(event) || super[$hasHandlerFor](event);
    }

    /** @internal */
    override [$callClassHandlers](event: RoutedEvent, args: RoutedEventArgs): void {
      if (!heard.has(event)) return super[$callClassHandlers](event, args);
      if (!args.handled) call(this, methodOfEvent(event.name), Object.assign(args, { routedEvent: event }));
      super[$callClassHandlers](event, args, (entry) => !waitsForSuper(entry));
    }

    /** @internal */
    override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
      super[$effectiveValueChanged](change, metadata);
      const { property, oldValue, newValue } = change;
      if (properties.has(property)) call(this, `on${property.name}Changed`, oldValue, newValue);
    }
  }

  const define = (name: string, value: (this: EventSource, args: RoutedEventArgs) => void): unknown =>
    Object.defineProperty(WithOverrides.prototype, name, { value, writable: true, configurable: true });
  for (const name of HEARD_EVENTS)
    define(methodOfEvent(name), function (args) {
      Base.prototype[$callClassHandlers].call(this, args.routedEvent, args, waitsForSuper);
    });
  for (const name of RAISED_EVENTS)
    define(methodOfEvent(name), function (args) {
      Base.prototype.raiseEvent.call(this, args);
    });
  for (const name of NOTICES) define(name, () => {});
  return WithOverrides;
}

function overridingVisuals(Base: typeof UIElement): typeof UIElement {
  return class WithOverrides extends Base {
    #parent: UIElement | undefined;

    protected get visualChildrenCount(): number {
      return super[$drawingOrder].length;
    }

    protected getVisualChild(index: number): UIElement {
      return super[$drawingOrder][index]!;
    }

    /** @internal */
    override get [$drawingOrder](): readonly UIElement[] {
      if (this.getVisualChild === WithOverrides.prototype.getVisualChild) return super[$drawingOrder];
      const children = Array.from({ length: this.visualChildrenCount }, (_, index) => this.getVisualChild(index));
      if (children.every((child) => child?.[$visualParent] === this)) return children;
      throw new Error(`${this.constructor.name}.getVisualChild gave an element that addVisualChild has not added.`);
    }

    /** @internal */
    override [$adoptVisual](child: UIElement): void {
      super[$adoptVisual](child);
      call(this, 'onVisualChildrenChanged', child, null);
    }

    /** @internal */
    override [$releaseVisual](child: UIElement): void {
      super[$releaseVisual](child);
      call(this, 'onVisualChildrenChanged', null, child);
    }

    /** @internal */
    override [$visualParentChanged](): void {
      super[$visualParentChanged]();
      const before = this.#parent;
      this.#parent = this[$visualParent];
      call(this, 'onVisualParentChanged', before ?? null);
    }
  };
}
