import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  $visualParent,
  Keyboard,
  type KeyboardFocusChangedEventArgs,
  KeyboardNavigation,
  type Semantics,
} from '../../../framework/index.js';
import { readOnlyProperty } from '../../../properties/index.js';
import { HeaderedContentControl } from '../../content/headered-content-control.js';
import { $activate, $onAccessKey, $pageHost, $selectQuietly } from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { Dock } from '../../panels/dock-panel.js';
import { Selector } from '../selection/selector.js';
import type { TabControl } from './tab-control.js';
import defaultStyle from './tab-item.theme.js';

/** One tab of a TabControl: its header is on the strip, and its content is the page. */
export class TabItem extends HeaderedContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isSelectedProperty = Selector.isSelectedProperty.addOwner(this, {
    changed(tab) {
      tab[$visualParent]?.invalidateMeasure();
      tab.invalidateVisual();
    },
  });
  static readonly tabStripPlacementProperty = readOnlyProperty(this, 'TabStripPlacement', Dock, { default: 'Top' })
    .property;
  static readonly selectedEvent = Selector.selectedEvent;
  static readonly unselectedEvent = Selector.unselectedEvent;

  declare isSelected: boolean;
  declare readonly tabStripPlacement: Dock;

  /** Whether the focus should go on into the page once this tab has been selected. */
  #leadsToPage = false;

  /** @internal Selects it by focusing it. Unless the focus comes from another tab, it goes on into the page. */
  [$activate](): boolean {
    const from = Keyboard.focusedElement;
    this.#leadsToPage = !(from instanceof TabItem) || from === this || from.#owner !== this.#owner;
    const hasMoved = this.focus() || Keyboard.focusedElement !== from;
    this.#leadsToPage = false;
    return hasMoved;
  }

  /** @internal */
  [$onAccessKey](): void {
    this[$activate]();
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const activate = (): void => this.setCurrentValue(TabItem.isSelectedProperty, true);
    return { role: 'tab', attributes: { 'aria-selected': this.isSelected }, activate };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [...super[$visualStates](), this.isSelected ? 'Selected' : 'Unselected'];
  }

  get #owner(): TabControl | null {
    return ItemsControl.itemsControlFromItemContainer(this) as TabControl | null;
  }

  #focusing(args: KeyboardFocusChangedEventArgs): void {
    const owner = this.#owner;
    if (args.newFocus !== this || !owner) return;
    const leadsToPage = this.#leadsToPage;
    owner[$selectQuietly](this);
    if (!leadsToPage || !this.isSelected || Keyboard.focusedElement !== args.oldFocus) return;
    owner.updateLayout();
    args.handled = !!owner[$pageHost]?.moveFocus('First');
  }

  static {
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Contained' });
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Local' });
    this.previewGotKeyboardFocusEvent.addClassHandler(this, (tab, args) => tab.#focusing(args));
    this.mouseLeftButtonDownEvent.addClassHandler(this, (tab, args) => {
      if (args.source !== tab && tab.isSelected) return;
      if (!tab.focusable) tab.setCurrentValue(TabItem.isSelectedProperty, true);
      args.handled = tab[$activate]();
    });
  }
}
