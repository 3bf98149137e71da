import { $visualStates } from '../../../animation/index.js';
import { $defaultStyle, $ownSemantics, KeyboardNavigation, type Semantics } from '../../../framework/index.js';
import { ContentControl } from '../../content/content-control.js';
import { Selector } from '../selection/selector.js';
import defaultStyle from './list-box-item.theme.js';

/** The container of an item in a ListBox. */
export class ListBoxItem extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isSelectedProperty = Selector.isSelectedProperty.addOwner(this);
  static readonly selectedEvent = Selector.selectedEvent;
  static readonly unselectedEvent = Selector.unselectedEvent;

  declare isSelected: boolean;

  /** @internal */
  override [$ownSemantics](): Semantics {
    const activate = (): void => this.setCurrentValue(Selector.isSelectedProperty, true);
    return { role: 'option', attributes: { 'aria-selected': this.isSelected }, activate };
  }

  /** @internal */
  override [$visualStates](): string[] {
    const selected = this.getValue(Selector.isSelectionActiveProperty) ? 'Selected' : 'SelectedUnfocused';
    return [...super[$visualStates](), ...(this.isSelected ? [selected, 'Selected'] : ['Unselected'])];
  }

  static {
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Once' });
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Local' });
  }
}
