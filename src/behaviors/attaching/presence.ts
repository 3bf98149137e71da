import { $trackPlace, $viewHost, type LogicalElement } from '../../framework/index.js';
import {
  $createExpression,
  type Expression,
  ExpressionSource,
  readOnlyAttachedProperty,
} from '../../properties/index.js';
import { Listeners, Reaction, type Subscription } from '../../reactive/index.js';

/** An element stops its expressions at the very moment that it leaves a shown tree, so this poses as one. */
class Presence extends ExpressionSource implements Expression {
  static readonly key = readOnlyAttachedProperty(this, 'Presence', Object);

  readonly source: ExpressionSource = this;
  readonly value = null;
  readonly listeners = new Listeners<boolean>();
  readonly #arrival: Reaction<boolean>;

  constructor(element: LogicalElement) {
    super();
    this.#arrival = new Reaction(
      () => {
        element[$trackPlace]();
        return element[$viewHost] !== undefined;
      },
      (isShown) => isShown && this.listeners.call(true),
    );
  }

  override [$createExpression](): Expression {
    return this;
  }

  start(): void {
    this.#arrival.run();
  }

  stop(): void {
    this.#arrival.stop();
    this.listeners.call(false);
  }
}

/** Tells when an element enters a shown tree and when it leaves, at once and not after layout as Loaded does. */
export function followPresence(element: LogicalElement, changed: (isShown: boolean) => void): Subscription {
  const known = element.readLocalValue(Presence.key.property);
  const presence = known instanceof Presence ? known : new Presence(element);
  if (presence !== known) element.setValue(Presence.key, presence);
  return presence.listeners.add(changed);
}
