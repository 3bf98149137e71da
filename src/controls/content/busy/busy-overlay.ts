import { $defaultStyle, DataTemplate, Dispatcher, Keyboard, type UIElement } from '../../../framework/index.js';
import { dependencyProperty, nullable } from '../../../properties/index.js';
import { $isAddition } from '../../internals.js';
import { adoptContent, ContentControl } from '../content-control.js';
import defaultStyle from './busy-overlay.theme.js';

/** Dims and disables its content while work goes on, and says what the work is. */
export class BusyOverlay extends ContentControl {
  /** @internal */
  static readonly [$isAddition] = true;
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isBusyProperty = dependencyProperty(this, 'IsBusy', Boolean, {
    changed: (overlay, { newValue }) => overlay.#keepFocus(newValue),
  });
  static readonly busyContentProperty = dependencyProperty(this, 'BusyContent', Object, {
    default: 'Please wait…',
    changed: adoptContent,
  });
  static readonly busyContentTemplateProperty = dependencyProperty(this, 'BusyContentTemplate', DataTemplate);
  static readonly progressProperty = dependencyProperty(this, 'Progress', nullable(Number));

  declare isBusy: boolean;
  /** Text, or elements such as a Cancel button, which stay in use. */
  declare busyContent: unknown;
  declare busyContentTemplate: DataTemplate | null;
  /** From 0 to 1, or null when it is not known. */
  declare progress: number | null;

  #interrupted: UIElement | null = null;

  /** The focus goes to the overlay's own controls, and afterwards back to where it was. */
  #keepFocus(isBusy: boolean): void {
    if (isBusy) this.#interrupted = this.isKeyboardFocusWithin ? Keyboard.focusedElement : null;
    const interrupted = this.#interrupted;
    if (!interrupted) return;
    Dispatcher.current.post(() => {
      if (isBusy !== this.isBusy || (Keyboard.focusedElement && !this.isKeyboardFocusWithin)) return;
      if (!(isBusy ? this.moveFocus('First') : interrupted.focus())) this.focus();
    }, 'Loaded');
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}
