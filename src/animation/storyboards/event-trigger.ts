import {
  $act,
  $holds,
  $invoke,
  $isEventTrigger,
  $nameScope,
  LogicalElement,
  RoutedEvent,
  TriggerAction,
  TriggerBase,
  type TriggerSubject,
} from '../../framework/index.js';
import type { XamlDescription } from '../../properties/index.js';
import { suggest } from '../../syntax/index.js';

/** Groups actions in XAML. */
export class TriggerActionCollection extends Array<TriggerAction> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** Runs its actions when an event reaches the element. */
export class EventTrigger extends TriggerBase {
  static override readonly xaml: XamlDescription = {
    content: 'Actions',
    members: { RoutedEvent, SourceName: String, Actions: { listOf: TriggerAction } },
    essential: ['RoutedEvent'],
  };

  /** @internal */
  readonly [$isEventTrigger] = true;
  readonly actions: TriggerAction[] = [];
  /** The element to listen on, if it is not the one that has the trigger. */
  sourceName: string | null = null;

  constructor(public routedEvent: RoutedEvent | null = null) {
    super();
  }

  /** @internal It is in force for as long as its style or template is. */
  override [$holds](): boolean {
    return true;
  }

  /** @internal */
  override [$act](subject: TriggerSubject): void {
    const { routedEvent, sourceName } = this;
    const { element, names } = subject;
    if (!routedEvent) throw new Error('An EventTrigger needs a RoutedEvent.');
    const subscriptions = (subject.subscriptions ??= []);
    const listen = (): void => {
      const source = sourceName ? (names?.get(sourceName) ?? element.findName(sourceName)) : element;
      if (!(source instanceof LogicalElement))
        throw new Error(
          `The SourceName of an EventTrigger is '${sourceName}', and no element has that name.${suggest(sourceName!, element[$nameScope]?.keys() ?? [])}`,
        );
      const run = (): void => this.actions.forEach((action) => action[$invoke](subject, this));
      subscriptions.push(source.addHandler(routedEvent, run));
      // The Loaded of the element itself, or of an ancestor, has begun by now.
      if (isLate && routedEvent === LogicalElement.loadedEvent && source.isLoaded) run();
    };
    // An element's own triggers are read before the elements that they name.
    const isLate = !!sourceName && !names && !element.isLoaded;
    if (!isLate) return listen();
    const waiting = element.addHandler(LogicalElement.loadedEvent, () => {
      waiting.dispose();
      listen();
    });
    subscriptions.push(waiting);
  }
}
