import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  $visualParent,
  KeyboardNavigation,
  type Semantics,
} from '../../../framework/index.js';
import { ContentControl } from '../../content/content-control.js';
import { $realizedItems } from '../../internals.js';
import { Selector } from '../selection/selector.js';
import type { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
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
    // A screen reader can count the options only if they are all in the page.
    const items = (this[$visualParent] as Partial<VirtualizingPanel> | undefined)?.[$realizedItems];
    const place = items && { 'aria-posinset': items.indexOf(this) + 1, 'aria-setsize': items.lengths.count };
    return { role: 'option', attributes: { 'aria-selected': this.isSelected, ...place }, activate };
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
