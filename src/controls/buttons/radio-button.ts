import {
  $defaultStyle,
  $ownSemantics,
  $treeChildren,
  $treeParent,
  $visualParentChanged,
  KeyboardNavigation,
  type LogicalElement,
  rootOf,
  type Semantics,
} from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { $onAccessKey } from '../internals.js';
import defaultStyle from './radio-button.theme.js';
import { ToggleButton } from './toggle-button.js';

/** One of a group of buttons, of which only one is checked. */
export class RadioButton extends ToggleButton {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly groupNameProperty = dependencyProperty(this, 'GroupName', String);

  /** Without a name, the group is the buttons that have the same parent. With one, it is the window's. */
  declare groupName: string;

  protected override onToggle(): void {
    this.setCurrentValue(RadioButton.isCheckedProperty, true);
  }

  /** @internal */
  override [$onAccessKey](isShared: boolean): void {
    this.focus();
    super[$onAccessKey](isShared);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'radio', attributes: { 'aria-checked': !!this.isChecked }, activate: () => this.onClick() };
  }

  #uncheckOthers(): void {
    const { groupName, parent } = this;
    const others = groupName ? descendantsOf(rootOf(this)) : (parent?.[$treeChildren]() ?? []);
    for (const other of others) {
      const isRival = other instanceof RadioButton && other !== this && (other.groupName || '') === (groupName || '');
      if (isRival && other.isChecked) other.setCurrentValue(RadioButton.isCheckedProperty, false);
    }
  }

  /** @internal */
  override [$visualParentChanged](): void {
    super[$visualParentChanged]();
    if (this.isChecked && this[$treeParent]) this.#uncheckOthers();
  }

  static {
    KeyboardNavigation.acceptsReturnProperty.overrideMetadata(this, { default: false });
    this.checkedEvent.addClassHandler(
      this,
      (button, args) => args.originalSource === button && button.#uncheckOthers(),
    );
  }
}

function descendantsOf(element: LogicalElement): LogicalElement[] {
  return element[$treeChildren]().flatMap((child) => [child, ...descendantsOf(child)]);
}
