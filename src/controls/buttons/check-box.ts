import { $defaultStyle, $ownSemantics, KeyboardNavigation, type Semantics } from '../../framework/index.js';
import { $onAccessKey } from '../internals.js';
import defaultStyle from './check-box.theme.js';
import { ToggleButton } from './toggle-button.js';

/** A box that can be ticked. */
export class CheckBox extends ToggleButton {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  /** @internal */
  override [$ownSemantics](): Semantics {
    const attributes = { 'aria-checked': this.isChecked ?? 'mixed' };
    return { role: 'checkbox', attributes, activate: () => this.onClick() };
  }

  /** @internal */
  override [$onAccessKey](isShared: boolean): void {
    this.focus();
    super[$onAccessKey](isShared);
  }

  static {
    KeyboardNavigation.acceptsReturnProperty.overrideMetadata(this, { default: false });
    this.textInputEvent.addClassHandler(this, (box, args) => {
      if (box.isThreeState || !/^[-+=]$/.test(args.text)) return;
      box.setCurrentValue(CheckBox.isCheckedProperty, args.text !== '-');
      args.handled = true;
    });
  }
}
