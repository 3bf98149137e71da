import {
  addDescriber,
  type AriaAttributes,
  Feature,
  FrameworkElement,
  type UIElement,
} from '../../../framework/index.js';
import { attachedProperty, enumeration } from '../../../properties/index.js';

/** The on-screen keyboard that suits each of WPF's input scopes. */
const KEYBOARDS: readonly [RegExp, string][] = [
  [/^Url/, 'url'],
  [/^Email/, 'email'],
  [/^Telephone/, 'tel'],
  [/^(Digits|PostalCode)/, 'numeric'],
  [/^(Number|Currency)/, 'decimal'],
];

function describe(element: UIElement): AriaAttributes {
  const scope = element.getValue(InputMethod.inputScopeProperty);
  return { inputmode: KEYBOARDS.find(([name]) => name.test(scope))?.[1] };
}

/** InputScope chooses the on-screen keyboard. The rest are hints: a page cannot switch an input method on or off. */
export class InputMethod {
  static readonly inputScopeProperty = attachedProperty(this, 'InputScope', String, {
    changed: (element) => addDescriber(element, describe),
  });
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
}

export const inputScopes = new Feature(['InputScope'], () => {
  Object.assign(FrameworkElement, { inputScopeProperty: InputMethod.inputScopeProperty.addOwner(FrameworkElement) });
});
