import { readOnlyAttachedProperty } from '../../properties/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import type { UIElement } from '../elements/ui-element.js';
import { RoutedEvent } from '../events/routed-event.js';
import { $isLeftToDevice, $raisePair, $viewHost, $visualParent } from '../internals.js';
import type { ViewHost } from '../tree/view-host.js';
import { ElementPath } from './element-path.js';
import { giveLogicalFocus, suspendLogicalFocus } from './focus/focus-manager.js';
import { KeyboardFocusChangedEventArgs, KeyEventArgs, TextCompositionEventArgs } from './input-event-args.js';
import type { Key, ModifierKeys } from './key.js';

export function canTakeFocus(element: UIElement): boolean {
  return element.focusable && element.isEnabled && element.isVisible;
}

/** The keyboard: which element has it, which keys are down, and its events. */
export class Keyboard {
  static readonly previewKeyDownEvent = new RoutedEvent<KeyEventArgs>('PreviewKeyDown', 'Tunnel');
  static readonly keyDownEvent = new RoutedEvent<KeyEventArgs>('KeyDown', 'Bubble');
  static readonly previewKeyUpEvent = new RoutedEvent<KeyEventArgs>('PreviewKeyUp', 'Tunnel');
  static readonly keyUpEvent = new RoutedEvent<KeyEventArgs>('KeyUp', 'Bubble');
  static readonly previewTextInputEvent = new RoutedEvent<TextCompositionEventArgs>('PreviewTextInput', 'Tunnel');
  static readonly textInputEvent = new RoutedEvent<TextCompositionEventArgs>('TextInput', 'Bubble');
  static readonly previewGotKeyboardFocusEvent = new RoutedEvent<KeyboardFocusChangedEventArgs>(
    'PreviewGotKeyboardFocus',
    'Tunnel',
  );
  static readonly gotKeyboardFocusEvent = new RoutedEvent<KeyboardFocusChangedEventArgs>('GotKeyboardFocus', 'Bubble');
  static readonly previewLostKeyboardFocusEvent = new RoutedEvent<KeyboardFocusChangedEventArgs>(
    'PreviewLostKeyboardFocus',
    'Tunnel',
  );
  static readonly lostKeyboardFocusEvent = new RoutedEvent<KeyboardFocusChangedEventArgs>(
    'LostKeyboardFocus',
    'Bubble',
  );

  /** @internal */
  static readonly isKeyboardFocusedProperty = readOnlyAttachedProperty(this, 'IsKeyboardFocused', Boolean).property;
  /** @internal */
  static readonly isKeyboardFocusWithinProperty = readOnlyAttachedProperty(this, 'IsKeyboardFocusWithin', Boolean)
    .property;

  /** @internal The device keeps this up to date. */
  static heldModifiers: ModifierKeys = 'None';
  static readonly #focus = new ElementPath(this.isKeyboardFocusedProperty, this.isKeyboardFocusWithinProperty);
  static readonly #down = new Set<Key>();
  static #host: ViewHost | undefined;

  static get focusedElement(): UIElement | null {
    return Keyboard.#focus.element;
  }

  static get modifiers(): ModifierKeys {
    return Keyboard.heldModifiers;
  }

  static isKeyDown(key: Key): boolean {
    return Keyboard.#down.has(key);
  }

  /** Gives an element the keyboard, unless it cannot take it or a preview handler objects. Returns who has it. */
  static focus(element: UIElement): UIElement | null {
    // An element in a template that has not been built yet is only one layout away from being shown.
    if (element[$viewHost] && !element.isVisible) element.updateLayout();
    return canTakeFocus(element) ? Keyboard.offerTo(element) : Keyboard.focusedElement;
  }

  /** @internal Like `focus`, also for an element that is not focusable itself but holds content of the page that is. */
  static offerTo(element: UIElement): UIElement | null {
    const previous = Keyboard.focusedElement;
    if (element === previous) return previous;
    const objects = (target: UIElement | null, event: RoutedEvent<KeyboardFocusChangedEventArgs>): boolean => {
      const args = new KeyboardFocusChangedEventArgs(event, previous, element);
      target?.raiseEvent(args);
      return args.handled || Keyboard.focusedElement !== previous;
    };
    if (
      !objects(previous, Keyboard.previewLostKeyboardFocusEvent) &&
      !objects(element, Keyboard.previewGotKeyboardFocusEvent)
    ) {
      Keyboard.#move(element);
    }
    return Keyboard.focusedElement;
  }

  /** Takes the keyboard from whichever element has it. That element keeps the logical focus. */
  static clearFocus(): void {
    if (Keyboard.focusedElement) Keyboard.#move(null);
  }

  /**
   * @internal The person has gone on to something else in the page. A host is only a part of a form, so that is like a
   * move to another field of one WPF window, and raises LostFocus, which a move to another window does not.
   */
  static leftHost(host: ViewHost): void {
    if (Keyboard.focusedElement?.[$viewHost] === host) Keyboard.#move(null);
    suspendLogicalFocus(host);
  }

  /** @internal Raises the events of a key in a host, and returns whether the device should do nothing more with it. */
  static keyChanged(host: ViewHost, key: Key, isDown: boolean, isRepeat: boolean): boolean {
    host.isPointing = false;
    if (isDown) Keyboard.#down.add(key);
    else Keyboard.#down.delete(key);
    const args = new KeyEventArgs(
      isDown ? Keyboard.previewKeyDownEvent : Keyboard.previewKeyUpEvent,
      key,
      Keyboard.modifiers,
      isRepeat,
    );
    const isHandled = Keyboard.#target(host)[$raisePair](args, isDown ? Keyboard.keyDownEvent : Keyboard.keyUpEvent);
    return isHandled && !args[$isLeftToDevice];
  }

  /** @internal Announces text before it is entered, and returns whether a handler has refused it. */
  static textEntered(host: ViewHost, text: string): boolean {
    return Keyboard.#target(host)[$raisePair](
      new TextCompositionEventArgs(Keyboard.previewTextInputEvent, text),
      Keyboard.textInputEvent,
    );
  }

  /** @internal The page has lost the keyboard, and will not hear of keys going up. */
  static releaseKeys(): void {
    Keyboard.#down.clear();
    Keyboard.heldModifiers = 'None';
  }

  /** @internal Passes the focus to the nearest ancestor that can take it, if its holder no longer can. */
  static review(): void {
    Dispatcher.current.post(Keyboard.#reviewNow, 'Input');
  }

  static #reviewNow(this: void): void {
    let heir = Keyboard.focusedElement ?? undefined;
    while (heir && !canTakeFocus(heir)) heir = heir[$visualParent];
    if ((heir ?? null) !== Keyboard.focusedElement) Keyboard.#move(heir ?? null);
  }

  static #target(host: ViewHost): UIElement {
    return Keyboard.focusedElement?.[$viewHost] === host ? Keyboard.focusedElement : host.root;
  }

  static #move(element: UIElement | null): void {
    const previous = Keyboard.focusedElement;
    Keyboard.#focus.moveTo(element);
    if (Keyboard.#host !== element?.[$viewHost]) Keyboard.#host?.focusChanged(null);
    (Keyboard.#host = element?.[$viewHost])?.focusChanged(element);
    previous?.raiseEvent(new KeyboardFocusChangedEventArgs(Keyboard.lostKeyboardFocusEvent, previous, element));
    if (!element || Keyboard.focusedElement !== element) return;
    giveLogicalFocus(element);
    element.raiseEvent(new KeyboardFocusChangedEventArgs(Keyboard.gotKeyboardFocusEvent, previous, element));
  }
}
