import {
  $viewHost,
  type Key,
  Keyboard,
  type KeyEventArgs,
  keyType,
  type ModifierKeys,
  modifiersType,
} from '../../framework/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import { InteractionTrigger } from '../attaching/base-classes.js';
import { $ownerElement } from '../internals.js';

export const KeyTriggerFiredOn = enumeration('KeyDown', 'KeyUp');
export type KeyTriggerFiredOn = ValueOf<typeof KeyTriggerFiredOn>;

/** Runs its actions at a key that nothing else has handled, anywhere in its window. */
export class KeyTrigger extends InteractionTrigger {
  static readonly keyProperty = dependencyProperty(this, 'Key', keyType, { default: 'None' });
  static readonly modifiersProperty = dependencyProperty(this, 'Modifiers', modifiersType, { default: 'None' });
  static readonly activeOnFocusProperty = dependencyProperty(this, 'ActiveOnFocus', Boolean);
  static readonly firedOnProperty = dependencyProperty(this, 'FiredOn', KeyTriggerFiredOn);

  declare key: Key;
  declare modifiers: ModifierKeys;
  /** Whether only keys inside its own element count. */
  declare activeOnFocus: boolean;
  declare firedOn: KeyTriggerFiredOn;

  protected override onShown(): Subscription[] {
    const element = this[$ownerElement]!;
    const { root } = element[$viewHost]!;
    const hear = (sender: unknown, args: KeyEventArgs): void => {
      const isMeant = sender === (this.activeOnFocus ? element : root) && args.routedEvent.name === this.firedOn;
      if (isMeant && args.key === this.key && args.modifiers === this.modifiers) this.invokeActions(args);
    };
    return [...new Set([element, root])].flatMap((source) =>
      [Keyboard.keyDownEvent, Keyboard.keyUpEvent].map((event) => source.addHandler(event, hear)),
    );
  }
}
