import { $visualStates } from '../../animation/index.js';
import { $defaultStyle, $ownSemantics, RoutedEvent, RoutedEventArgs, type Semantics } from '../../framework/index.js';
import { dependencyProperty, nullable } from '../../properties/index.js';
import { ButtonBase } from './button-base.js';
import defaultStyle from './toggle-button.theme.js';

/** A button that stays down until it is clicked again. */
export class ToggleButton extends ButtonBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly checkedEvent = new RoutedEvent('Checked', 'Bubble');
  static readonly uncheckedEvent = new RoutedEvent('Unchecked', 'Bubble');
  static readonly indeterminateEvent = new RoutedEvent('Indeterminate', 'Bubble');
  static readonly isCheckedProperty = dependencyProperty(this, 'IsChecked', nullable(Boolean), {
    default: false,
    twoWayByDefault: true,
    affects: 'render',
    changed: (button, { newValue }) => {
      const event = newValue ? this.checkedEvent : newValue === null ? this.indeterminateEvent : this.uncheckedEvent;
      button.raiseEvent(new RoutedEventArgs(event));
    },
  });
  static readonly isThreeStateProperty = dependencyProperty(this, 'IsThreeState', Boolean);

  /** Null is the third state. */
  declare isChecked: boolean | null;
  declare isThreeState: boolean;

  protected override onClick(): void {
    this.onToggle();
    super.onClick();
  }

  /** Goes to the next state. */
  protected onToggle(): void {
    const { isChecked } = this;
    this.setCurrentValue(ToggleButton.isCheckedProperty, isChecked && this.isThreeState ? null : isChecked === false);
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    const own = super[$ownSemantics]();
    return own && { attributes: { 'aria-pressed': this.isChecked ?? 'mixed' }, ...own };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [
      ...super[$visualStates](),
      this.isChecked ? 'Checked' : this.isChecked === null ? 'Indeterminate' : 'Unchecked',
    ];
  }
}
