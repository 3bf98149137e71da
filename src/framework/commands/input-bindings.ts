import type { Command } from '../../mvvm/index.js';
import { dependencyProperty, Freezable, type XamlDescription } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { UIElement } from '../elements/ui-element.js';
import type { RoutedEventArgs } from '../events/routed-event.js';
import type { Key, ModifierKeys } from '../input/key.js';
import { $ownInputBindings } from '../internals.js';
import { commandType, runCommand } from './command-source.js';
import { type InputGesture, KeyGesture, keyType, modifiersType, MouseAction, MouseGesture } from './gestures.js';

/** Runs a command when a gesture reaches the element that has it. */
export abstract class InputBinding extends Freezable {
  static override readonly xaml: XamlDescription = { essential: ['Command'] };
  static readonly commandProperty = dependencyProperty(this, 'Command', commandType);
  static readonly commandParameterProperty = dependencyProperty(this, 'CommandParameter', Object);
  static readonly commandTargetProperty = dependencyProperty(this, 'CommandTarget', UIElement);

  declare command: Command<never> | null;
  declare commandParameter: unknown;
  declare commandTarget: UIElement | null;

  abstract gesture: InputGesture;

  static {
    for (const event of [UIElement.keyDownEvent, UIElement.mouseDownEvent, UIElement.mouseWheelEvent]) {
      event.addClassHandler(UIElement, (element, args: RoutedEventArgs) => {
        // Of two bindings for one gesture, the later wins.
        const binding = element[$ownInputBindings]?.[$rawItems].findLast(({ gesture }) => gesture.matches(args));
        if (binding) args.handled = runCommand(binding, args.originalSource as UIElement);
      });
    }
  }
}

export class KeyBinding extends InputBinding {
  static override readonly xaml: XamlDescription = { members: { Gesture: KeyGesture } };
  static readonly keyProperty = dependencyProperty(this, 'Key', keyType, { default: 'None' });
  static readonly modifiersProperty = dependencyProperty(this, 'Modifiers', modifiersType, { default: 'None' });

  declare key: Key;
  declare modifiers: ModifierKeys;

  constructor(command?: Command<never>, gesture?: KeyGesture) {
    super();
    if (command) this.command = command;
    if (gesture) this.gesture = gesture;
  }

  override get gesture(): KeyGesture {
    return new KeyGesture(this.key, this.modifiers);
  }

  override set gesture({ key, modifiers }: KeyGesture) {
    this.key = key;
    this.modifiers = modifiers;
  }
}

export class MouseBinding extends InputBinding {
  static override readonly xaml: XamlDescription = { members: { Gesture: MouseGesture, MouseAction } };

  override gesture: MouseGesture = new MouseGesture();

  constructor(command?: Command<never>, gesture?: MouseGesture) {
    super();
    if (command) this.command = command;
    if (gesture) this.gesture = gesture;
  }

  get mouseAction(): MouseAction {
    return this.gesture.mouseAction;
  }

  set mouseAction(action: MouseAction) {
    this.gesture = new MouseGesture(action, this.gesture.modifiers);
  }
}
