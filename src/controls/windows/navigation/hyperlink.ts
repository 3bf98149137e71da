import {
  $defaultStyle,
  commandType,
  findProperty,
  FocusManager,
  FrameworkElement,
  Keyboard,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  runCommand,
  Style,
  UIElement,
  warn,
} from '../../../framework/index.js';
import type { Command } from '../../../mvvm/index.js';
import {
  $effectiveValueChanged,
  dependencyProperty,
  type PropertyChange,
  type PropertyMetadata,
} from '../../../properties/index.js';
import { ButtonBase } from '../../buttons/button-base.js';
import { checkedWebAddress } from '../../graphics/embeds/web-address.js';
import { $area, $elements } from '../../internals.js';
import { controlsPlatform } from '../../platform.js';
import { addressType, isPageAddress } from './history/addresses.js';
import { Span } from '../../text/spans.js';
import { Frame } from './frame.js';
import defaultStyle from './hyperlink.theme.js';
import { LinkArea } from './link-area.js';
import { navigationFor } from './page-window.js';

export class RequestNavigateEventArgs extends RoutedEventArgs {
  constructor(
    readonly uri: string,
    /** The link's TargetName. */
    readonly target: string,
  ) {
    super(Hyperlink.requestNavigateEvent);
  }
}

/** Text that is clicked to go somewhere, or to run a command. */
export class Hyperlink extends Span {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly navigateUriProperty = dependencyProperty(this, 'NavigateUri', addressType);
  static readonly targetNameProperty = dependencyProperty(this, 'TargetName', String);
  static readonly commandProperty = dependencyProperty(this, 'Command', commandType, { changed: passToArea });
  static readonly commandParameterProperty = dependencyProperty(this, 'CommandParameter', Object, {
    changed: passToArea,
  });
  static readonly commandTargetProperty = dependencyProperty(this, 'CommandTarget', UIElement, { changed: passToArea });
  static readonly focusableProperty = dependencyProperty(this, 'Focusable', Boolean, {
    default: true,
    changed: passToArea,
  });
  static override readonly cursorProperty = dependencyProperty(this, 'Cursor', FrameworkElement.cursorProperty.type, {
    changed: passToArea,
  });
  static override readonly focusVisualStyleProperty = dependencyProperty(this, 'FocusVisualStyle', Style, {
    changed: passToArea,
  });
  static readonly isEnabledProperty = UIElement.isEnabledProperty.addOwner(this, {
    coerce: (link, value) => link[$area].allow(value),
  });
  static readonly isMouseOverProperty = Mouse.isMouseOverProperty.addOwner(this);
  static readonly isKeyboardFocusWithinProperty = Keyboard.isKeyboardFocusWithinProperty.addOwner(this);
  static readonly isKeyboardFocusedProperty = Keyboard.isKeyboardFocusedProperty.addOwner(this);
  static readonly isFocusedProperty = FocusManager.isFocusedProperty.addOwner(this);
  static readonly clickEvent = ButtonBase.clickEvent;
  static readonly previewMouseDownEvent = Mouse.previewMouseDownEvent;
  static readonly previewMouseUpEvent = Mouse.previewMouseUpEvent;
  static readonly previewMouseLeftButtonDownEvent = Mouse.previewMouseLeftButtonDownEvent;
  static readonly previewMouseLeftButtonUpEvent = Mouse.previewMouseLeftButtonUpEvent;
  static readonly mouseRightButtonDownEvent = Mouse.mouseRightButtonDownEvent;
  static readonly mouseRightButtonUpEvent = Mouse.mouseRightButtonUpEvent;
  static readonly previewKeyDownEvent = Keyboard.previewKeyDownEvent;
  static readonly keyDownEvent = Keyboard.keyDownEvent;
  static readonly gotFocusEvent = FocusManager.gotFocusEvent;
  static readonly lostFocusEvent = FocusManager.lostFocusEvent;
  static readonly mouseEnterEvent = Mouse.mouseEnterEvent;
  static readonly mouseLeaveEvent = Mouse.mouseLeaveEvent;
  /** Unless it is handled, a page opens in the Frame around the link, and a web address in a new tab. */
  static readonly requestNavigateEvent = new RoutedEvent<RequestNavigateEventArgs>('RequestNavigate', 'Bubble');

  declare navigateUri: string | null;
  /** The name of the Frame to navigate. */
  declare targetName: string;
  declare command: Command<never> | null;
  declare commandParameter: unknown;
  declare commandTarget: UIElement | null;
  declare focusable: boolean;
  declare isEnabled: boolean;
  declare readonly isMouseOver: boolean;
  declare readonly isKeyboardFocused: boolean;
  declare readonly isFocused: boolean;

  /** @internal */
  readonly [$area]: LinkArea = new LinkArea(this, () => this.doClick());

  /** Does what a click does. */
  doClick(): void {
    this.raiseEvent(new RoutedEventArgs(Hyperlink.clickEvent));
    if (this.navigateUri) this.#navigate(this.navigateUri);
    runCommand(this, this[$area]);
  }

  focus(): boolean {
    return this[$area].focus();
  }

  /** @internal */
  override get [$elements](): UIElement[] {
    return [this[$area], ...super[$elements]];
  }

  /** @internal The callback that IsEnabled has on elements is not for an inline. */
  override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    super[$effectiveValueChanged](change, change.property === Hyperlink.isEnabledProperty ? {} : metadata);
  }

  #navigate(uri: string): void {
    const args = new RequestNavigateEventArgs(uri, this.targetName);
    this.raiseEvent(args);
    if (args.handled) return;
    const named = this.targetName ? this.findName(this.targetName) : null;
    if (named instanceof Frame) named.navigate(uri);
    else if (!isPageAddress(uri)) openOutside(uri);
    else if (navigationFor(this)?.navigate(uri) === undefined)
      warn(`The link to '${uri}' is in no Frame. Put it in one, or give it a TargetName.`);
  }
}

function passToArea(link: Hyperlink, { property, newValue }: PropertyChange): void {
  link[$area].setValue(findProperty(LinkArea, property.name)!, newValue);
}

/** An unsafe address is an error on every platform, so that a test in Node shows it too. */
function openOutside(uri: string): void {
  const address = checkedWebAddress(uri, ['mailto', 'tel']);
  controlsPlatform()?.openLink?.(address);
}
