import { FrameworkElement } from '../../../framework/index.js';
import { attachedProperty, type DependencyObject, enumeration } from '../../../properties/index.js';

/** InputScope chooses the on-screen keyboard. The rest are hints: a page cannot switch an input method on or off. */
export class InputMethod {
  static readonly inputScopeProperty = FrameworkElement.inputScopeProperty;
  static readonly isInputMethodEnabledProperty = attachedProperty(this, 'IsInputMethodEnabled', Boolean, {
    default: true,
  });
  static readonly isInputMethodSuspendedProperty = attachedProperty(this, 'IsInputMethodSuspended', Boolean);
  static readonly preferredImeStateProperty = attachedProperty(
    this,
    'PreferredImeState',
    enumeration('DoNotCare', 'Off', 'On'),
  );
  static readonly preferredImeConversionModeProperty = attachedProperty(this, 'PreferredImeConversionMode', String);
  static readonly preferredImeSentenceModeProperty = attachedProperty(this, 'PreferredImeSentenceMode', String);

  /** @internal */
  static getInputScope(element: DependencyObject): string {
    return element.getValue(InputMethod.inputScopeProperty);
  }

  /** @internal */
  static setInputScope(element: DependencyObject, scope: string): void {
    element.setValue(InputMethod.inputScopeProperty, scope);
  }
}
