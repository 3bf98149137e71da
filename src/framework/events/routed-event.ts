import { type Class, type DependencyObject, enumeration, type ValueOf } from '../../properties/index.js';
import { $addFallback, $classHandlers, $fallbacks, $isQuery, $narrowerEvent, $whenHandled } from '../internals.js';

/** `Bubble` goes from the source up to the root, `Tunnel` from the root down, and `Direct` to the source alone. */
export const RoutingStrategy = /* @__PURE__ */ enumeration('Tunnel', 'Bubble', 'Direct');
export type RoutingStrategy = ValueOf<typeof RoutingStrategy>;

export type EventHandler<Args extends RoutedEventArgs = RoutedEventArgs, Sender = DependencyObject> = (
  sender: Sender,
  args: Args,
) => unknown;

export interface HandlerEntry {
  readonly event: RoutedEvent;
  readonly handledToo: boolean;
  handler(this: void, sender: DependencyObject, args: RoutedEventArgs): unknown;
}

export interface ClassHandlerEntry extends HandlerEntry {
  readonly type: Class;
}

export interface HandlerOptions {
  /** Runs the handler even when an earlier one has set `handled`. */
  readonly handledEventsToo?: boolean;
}

/** What a handler is told about one occurrence of an event. */
export class RoutedEventArgs {
  /** Set it to stop later handlers. */
  handled = false;
  /** Where the event began, or the control whose template holds that element. */
  source: DependencyObject | undefined;
  /** The very element on which the event was raised. */
  originalSource: DependencyObject | undefined;

  /** @internal A question and not news, so what its handlers read is tracked for whoever asks. */
  [$isQuery] = false;

  constructor(public routedEvent: RoutedEvent) {}

  /** @internal A narrower event that is raised first at each stop, as MouseLeftButtonDown is for MouseDown. */
  get [$narrowerEvent](): RoutedEvent | undefined {
    return undefined;
  }
}

/**
 * An event that travels through the tree. XAML finds it by the name of the static field:
 * `static readonly pickedEvent = new RoutedEvent('Picked', 'Bubble')`.
 */
export class RoutedEvent<Args extends RoutedEventArgs = RoutedEventArgs> {
  /** @internal Those of a subclass come before those of its base class. */
  readonly [$classHandlers]: ClassHandlerEntry[] = [];
  /** @internal These get the root of the route, when the event has gone all the way unhandled. */
  readonly [$fallbacks]: HandlerEntry['handler'][] = [];
  /** @internal Is called when anything gets a handler for the event, if raising it takes preparation. */
  [$whenHandled]: (() => void) | undefined;
  /** Carries the type of the arguments. */
  declare readonly args?: Args;

  constructor(
    readonly name: string,
    readonly routingStrategy: RoutingStrategy,
  ) {}

  /** Handles the event on every instance of a class, before the instance's own handlers. */
  addClassHandler<T extends DependencyObject>(
    type: Class<T>,
    handler: EventHandler<Args, T>,
    options?: HandlerOptions,
  ): void {
    this[$classHandlers].unshift({ event: this, type, handler, handledToo: options?.handledEventsToo ?? false });
    this[$whenHandled]?.();
  }

  /** @internal */
  [$addFallback](handler: EventHandler<Args>): void {
    this[$fallbacks].push(handler as EventHandler);
  }
}

/** The arguments of an event that tells of a new value. */
export class ValueChangedEventArgs<T> extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly oldValue: T,
    readonly newValue: T,
  ) {
    super(event);
  }
}

/** The arguments of an event that announces something which a handler may prevent. */
export class CancelEventArgs extends RoutedEventArgs {
  cancel = false;
}
