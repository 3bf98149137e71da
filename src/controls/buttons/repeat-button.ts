import { guarded } from '../../framework/index.js';
import { dependencyProperty, integerType } from '../../properties/index.js';
import { ButtonBase } from './button-base.js';

/** A button that clicks again and again while it is held. */
export class RepeatButton extends ButtonBase {
  static readonly delayProperty = dependencyProperty(this, 'Delay', integerType, { default: 500 });
  static readonly intervalProperty = dependencyProperty(this, 'Interval', integerType, { default: 33 });

  /** Milliseconds before the first repeat. */
  declare delay: number;
  /** Milliseconds between repeats. */
  declare interval: number;

  #timer: ReturnType<typeof setTimeout> | undefined;

  #repeatAfter(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (!this.isPressed) return;
    this.#timer = setTimeout(() => {
      guarded(() => this.onClick());
      this.#repeatAfter(this.interval);
    }, milliseconds);
  }

  static {
    this.clickModeProperty.overrideMetadata(this, { default: 'Press' });
    this.isPressedProperty.overrideMetadata(this, { changed: (button) => button.#repeatAfter(button.delay) });
  }
}
