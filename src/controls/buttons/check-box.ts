import { KeyboardNavigation, type Semantics } from '../../framework/index.js';
import defaultStyle from './check-box.theme.js';
import { ToggleButton } from './toggle-button.js';

/** A box that can be ticked. */
export class CheckBox extends ToggleButton {
  /** @internal */
  static override defaultStyle = defaultStyle;

  /** @internal */
  override semantics(): Semantics {
    return { role: 'checkbox', checked: this.isChecked ?? 'mixed', activate: () => this.onClick() };
  }

  static {
    KeyboardNavigation.acceptsReturnProperty.overrideMetadata(this, { default: false });
  }
}
