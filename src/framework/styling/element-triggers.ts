import { ObservableCollection, type Subscription } from '../../reactive/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $act, $isEventTrigger } from '../internals.js';
import type { TriggerBase } from './triggers.js';

/** An element's own triggers. Each listens for as long as it is in the list. */
export class ElementTriggers extends ObservableCollection<TriggerBase> {
  constructor(element: LogicalElement) {
    super();
    const listening = new Map<TriggerBase, Subscription[]>();
    this.subscribe((change) => {
      if (change.kind === 'move') return;
      for (const trigger of change.removed) listening.get(trigger)?.forEach((each) => each.dispose());
      for (const trigger of change.added) {
        listening.set(trigger, []);
        trigger[$act]({ element, names: undefined, subscriptions: listening.get(trigger) }, true);
      }
    });
  }

  protected override validateItem(trigger: TriggerBase): void {
    if (!($isEventTrigger in Object(trigger)))
      throw new Error("An element's Triggers can hold only EventTriggers. Put other triggers in its Style.");
  }
}
