import { $ownSemantics, RoutedEvent, RoutedEventArgs, type Semantics } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $fieldText, $view } from '../../internals.js';
import { VIEW } from './text-box-base.js';
import { TextField } from './text-field.js';

/** A field that hides its text. It is a native one, so password managers work. */
export class PasswordBox extends TextField {
  static readonly passwordChangedEvent = new RoutedEvent('PasswordChanged', 'Bubble');
  static readonly passwordProperty = dependencyProperty(this, 'Password', String, {
    twoWayByDefault: true,
    coerce: (_, text) => text ?? '',
    changed(box) {
      box[$view]?.invalidateMeasure();
      box.raiseEvent(new RoutedEventArgs(PasswordBox.passwordChangedEvent));
    },
  });
  static readonly passwordCharProperty = dependencyProperty(this, 'PasswordChar', String, { ...VIEW, default: '●' });

  /** Unlike WPF's, it can be bound. */
  declare password: string;
  /** Sets the width of the text. The browser chooses the dots that it draws. */
  declare passwordChar: string;

  /** @internal */
  override get [$fieldText](): string {
    return this.password;
  }

  /** @internal */
  override set [$fieldText](text: string) {
    this.setCurrentValue(PasswordBox.passwordProperty, text);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { attributes: { type: 'password' } };
  }
}
