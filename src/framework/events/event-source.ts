import { DependencyObject } from '../../properties/index.js';
import { isTracking, type Subscription, subscription, untracked } from '../../reactive/index.js';
import { guarded } from '../dispatch/problems.js';
import {
  $callClassHandlers,
  $classHandlers,
  $fallbacks,
  $handlerAdded,
  $hasHandlerFor,
  $isQuery,
  $narrowerEvent,
  $raisePair,
  $routeParent,
  $styleHandlers,
  $templateOwner,
  $whenHandled,
} from '../internals.js';
import type {
  ClassHandlerEntry,
  EventHandler,
  HandlerEntry,
  HandlerOptions,
  RoutedEvent,
  RoutedEventArgs,
} from './routed-event.js';

/** An object that raises and handles routed events. */
export class EventSource extends DependencyObject {
  #handlers: readonly HandlerEntry[] | undefined;

  /** Calls `handler` whenever the event reaches this object, until the result is disposed. */
  addHandler<Args extends RoutedEventArgs>(
    event: RoutedEvent<Args>,
    handler: EventHandler<Args, this>,
    options?: HandlerOptions,
  ): Subscription {
    const entry: HandlerEntry = { event, handler, handledToo: options?.handledEventsToo ?? false };
    this.#handlers = [...(this.#handlers ?? []), entry];
    this[$handlerAdded]?.(event);
    event[$whenHandled]?.();
    return subscription(() => {
      this.#handlers = this.#handlers!.filter((other) => other !== entry);
    });
  }

  removeHandler<Args extends RoutedEventArgs>(event: RoutedEvent<Args>, handler: EventHandler<Args, this>): void {
    this.#handlers = this.#handlers?.filter((entry) => entry.event !== event || entry.handler !== handler);
  }

  /** Sends the event along its route. An error in one handler is reported, and the rest still run. */
  raiseEvent(args: RoutedEventArgs): void {
    if (isTracking() && !args[$isQuery]) return untracked(() => this.raiseEvent(args));
    const { routedEvent } = args;
    const origin = (args.originalSource ??= this);
    const route: [stop: EventSource, source: EventSource][] = [[this, this]];
    while (routedEvent.routingStrategy !== 'Direct') {
      const [last, source] = route.at(-1)!;
      const stop = last[$routeParent];
      if (!stop) break;
      // Outside a template, its parts are hidden behind the control.
      route.push([stop, source[$templateOwner] === stop ? stop : source]);
    }
    if (routedEvent.routingStrategy === 'Tunnel') route.reverse();

    const narrowerEvent = args[$narrowerEvent];
    for (const [stop, source] of route) {
      args.source = source;
      if (narrowerEvent) stop.#invoke(narrowerEvent, args);
      stop.#invoke(routedEvent, args);
    }
    for (const fallback of routedEvent[$fallbacks]) if (!args.handled) guarded(() => fallback(route.at(-1)![0], args));
    args.source = origin;
  }

  /** @internal */
  protected [$handlerAdded]?(event: RoutedEvent): void;

  /** @internal Raises a tunnelling event and then its bubbling twin, and returns whether either was handled. */
  [$raisePair](args: RoutedEventArgs, bubbling: RoutedEvent): boolean {
    this.raiseEvent(args);
    args.routedEvent = bubbling;
    this.raiseEvent(args);
    return args.handled;
  }

  /** @internal Whether a direct event would reach any handler, so that its arguments need not be made. */
  [$hasHandlerFor](event: RoutedEvent): boolean {
    if (event[$classHandlers].length > 0) return true;
    const isForIt = (entry: { readonly event: RoutedEvent }): boolean => entry.event === event;
    return !!(this.#handlers?.some(isForIt) || this[$styleHandlers]?.some(isForIt));
  }

  /** @internal */
  get [$routeParent](): EventSource | undefined {
    return undefined;
  }

  /** @internal */
  get [$templateOwner](): EventSource | undefined {
    return undefined;
  }

  /** @internal */
  get [$styleHandlers](): readonly HandlerEntry[] | undefined {
    return undefined;
  }

  /** @internal Calls those of the event's class handlers that apply to this object, and that pass the filter. */
  [$callClassHandlers](
    event: RoutedEvent,
    args: RoutedEventArgs,
    filter?: (entry: ClassHandlerEntry) => boolean,
  ): void {
    for (const entry of event[$classHandlers])
      if (this instanceof entry.type && (!filter || filter(entry))) this.#call(entry, event, args);
  }

  #call(entry: HandlerEntry, event: RoutedEvent, args: RoutedEventArgs): void {
    if (entry.event !== event || (args.handled && !entry.handledToo)) return;
    args.routedEvent = event;
    guarded(() => entry.handler(this, args));
  }

  #invoke(event: RoutedEvent, args: RoutedEventArgs): void {
    this[$callClassHandlers](event, args);
    this.#handlers?.forEach((entry) => this.#call(entry, event, args));
    this[$styleHandlers]?.forEach((entry) => this.#call(entry, event, args));
    args.routedEvent = event;
  }
}
