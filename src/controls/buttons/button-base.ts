import {
  $defaultStyle,
  $ownSemantics,
  $viewHostChanged,
  commandType,
  CommandWatcher,
  describers,
  KeyboardNavigation,
  type KeyEventArgs,
  Mouse,
  type MouseEventArgs,
  RoutedEvent,
  RoutedEventArgs,
  runCommand,
  type Semantics,
  UIElement,
} from '../../framework/index.js';
import { Rect } from '../../media/index.js';
import type { Command } from '../../mvvm/index.js';
import { dependencyProperty, enumeration, readOnlyProperty, type ValueOf } from '../../properties/index.js';
import { ContentControl } from '../content/content-control.js';
import { Control } from '../content/control.js';
import { $onAccessKey, $partSemantics } from '../internals.js';
import defaultStyle from './button-base.theme.js';

export const ClickMode = enumeration('Release', 'Press', 'Hover');
export type ClickMode = ValueOf<typeof ClickMode>;

/** The base of all that can be clicked. It is disabled while its command cannot run. */
export abstract class ButtonBase extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly commandProperty = dependencyProperty(this, 'Command', commandType, {
    changed: (button) => (button.#commandWatcher ??= new CommandWatcher(button, button)).restart(),
  });
  static readonly commandParameterProperty = dependencyProperty(this, 'CommandParameter', Object);
  static readonly commandTargetProperty = dependencyProperty(this, 'CommandTarget', UIElement);
  static readonly clickModeProperty = dependencyProperty(this, 'ClickMode', ClickMode);
  static readonly isPressedProperty = readOnlyProperty(this, 'IsPressed', Boolean).property;
  static readonly clickEvent = new RoutedEvent('Click', 'Bubble');

  declare command: Command<never> | null;
  declare commandParameter: unknown;
  /** Where a routed command starts. Without one it starts at the button. */
  declare commandTarget: UIElement | null;
  declare clickMode: ClickMode;
  declare readonly isPressed: boolean;

  #commandWatcher: CommandWatcher | undefined;
  #isSpaceDown = false;

  protected override get isEnabledCore(): boolean {
    return this.#commandWatcher?.canExecute ?? true;
  }

  /** Raises Click and runs the command. */
  protected onClick(): void {
    this.raiseEvent(new RoutedEventArgs(ButtonBase.clickEvent));
    runCommand(this, this);
  }

  /** @internal */
  [$onAccessKey](isShared: boolean): void {
    if (isShared) this.focus();
    else this.onClick();
  }

  /** @internal A part that only the pointer can use, such as a scroll bar's arrow, leaves the telling to its control. */
  override [$ownSemantics](): Semantics | undefined {
    const owner = this.templatedParent;
    const own = { role: 'button', activate: () => this.onClick() };
    if (!(owner instanceof Control)) return own;
    const told = owner[$partSemantics]?.(this);
    return told || this.focusable || describers.has(this) || typeof this.content === 'string'
      ? { ...own, ...told }
      : undefined;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#commandWatcher?.restart();
  }

  #setPressed(isPressed: boolean): void {
    if (isPressed !== this.isPressed) this.xamletStore.set(ButtonBase.isPressedProperty, isPressed);
  }

  #press(): void {
    this.#setPressed(true);
    if (this.clickMode !== 'Release') this.onClick();
  }

  #release(): void {
    const clicks = this.isPressed && this.clickMode === 'Release';
    this.#isSpaceDown = false;
    this.releaseMouseCapture();
    this.#setPressed(false);
    if (clicks) this.onClick();
  }

  #cancel(): void {
    this.#isSpaceDown = false;
    this.#setPressed(false);
  }

  #mouseDown(args: MouseEventArgs): void {
    if (this.clickMode === 'Hover') return;
    args.handled = true;
    this.focus();
    if (this.captureMouse()) this.#press();
  }

  #keyDown(args: KeyEventArgs): void {
    if (this.clickMode === 'Hover' || args.originalSource !== this) return;
    if (args.key === 'Space' && args.modifiers !== 'Alt') {
      if (!this.#isSpaceDown) this.#press();
      this.#isSpaceDown = args.handled = true;
    } else {
      if (this.#isSpaceDown) this.#cancel();
      if (args.key !== 'Enter' || !this.getValue(KeyboardNavigation.acceptsReturnProperty)) return;
      args.handled = true;
      this.onClick();
    }
  }

  static {
    KeyboardNavigation.acceptsReturnProperty.overrideMetadata(this, { default: true });
    this.mouseLeftButtonDownEvent.addClassHandler(this, (button, args) => button.#mouseDown(args));
    this.mouseLeftButtonUpEvent.addClassHandler(this, (button, args) => {
      if (button.clickMode === 'Hover') return;
      args.handled = true;
      if (!button.#isSpaceDown) button.#release();
    });
    this.mouseMoveEvent.addClassHandler(this, (button, args) => {
      if (!button.isMouseCaptured || Mouse.leftButton !== 'Pressed') return;
      button.#setPressed(Rect.fromSize(button.renderSize).contains(args.getPosition(button)));
      args.handled = true;
    });
    this.mouseEnterEvent.addClassHandler(this, (button) => button.clickMode === 'Hover' && button.#press());
    this.mouseLeaveEvent.addClassHandler(this, (button) => button.clickMode === 'Hover' && button.#cancel());
    this.lostMouseCaptureEvent.addClassHandler(
      this,
      (button, args) => args.originalSource === button && button.#cancel(),
    );
    this.lostKeyboardFocusEvent.addClassHandler(
      this,
      (button, args) => args.originalSource === button && button.#cancel(),
    );
    this.keyDownEvent.addClassHandler(this, (button, args) => button.#keyDown(args));
    this.keyUpEvent.addClassHandler(this, (button, args) => {
      if (args.key !== 'Space' || !button.#isSpaceDown) return;
      args.handled = true;
      button.#release();
    });
  }
}
