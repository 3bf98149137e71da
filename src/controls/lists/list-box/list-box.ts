import {
  $defaultStyle,
  $entryStop,
  $ownSemantics,
  KeyboardNavigation,
  lastVisited,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import { $rawItems, type CollectionChange } from '../../../reactive/index.js';
import {
  $canSelectMany,
  $containerAt,
  $followsViews,
  $groupSemantics,
  $handlesScrolling,
  $itemsChanged,
  $revealItem,
  $selectOnly,
  $selection,
} from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { MultiSelector } from '../selection/multi-selector.js';
import type { SelectionChangedEventArgs } from '../selection/selector.js';
import { ListBoxItem } from './list-box-item.js';
import defaultStyle from './list-box.theme.js';
import { ListGestures } from './list-gestures.js';

/** `Multiple` toggles an item with each click. `Extended` adds with Ctrl, and takes a range with Shift. */
export const SelectionMode = enumeration('Single', 'Multiple', 'Extended');
export type SelectionMode = ValueOf<typeof SelectionMode>;

/** A list to select from. */
export class ListBox extends MultiSelector {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly selectionModeProperty = dependencyProperty(this, 'SelectionMode', SelectionMode, {
    affects: 'render',
    changed: (list) => list[$canSelectMany] || list[$selectOnly](list[$selection].first),
  });

  declare selectionMode: SelectionMode;

  /** @internal */
  readonly [$handlesScrolling] = true;

  readonly #gestures = new ListGestures(this);

  /** Scrolls until an item can be seen. */
  scrollIntoView(item: unknown): void {
    const reveal = (): unknown => this[$revealItem](this.items[$rawItems].indexOf(item));
    if (this.isLoaded) reveal();
    else this.dispatcher.post(reveal, 'Loaded');
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ListBoxItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ListBoxItem();
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    this.#gestures.selectionChanged();
    super.onSelectionChanged(args);
  }

  /** @internal */
  override get [$canSelectMany](): boolean {
    return this.selectionMode !== 'Single';
  }

  /** @internal */
  override get [$followsViews](): boolean {
    return !this[$canSelectMany];
  }

  /** @internal Tab comes in at the item that was last acted on. */
  get [$entryStop](): UIElement | null {
    return lastVisited.get(this)?.deref() && this[$canSelectMany] ? null : this[$containerAt](this[$selection].first);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'listbox', attributes: { 'aria-multiselectable': this[$canSelectMany] || undefined } };
  }

  /** @internal */
  override [$groupSemantics](name: string): Semantics {
    return { role: 'group', label: name };
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    this.#gestures.follow(change);
    super[$itemsChanged](change);
  }

  static {
    this.isTextSearchEnabledProperty.overrideMetadata(this, { default: true });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Contained' });
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Once' });
    this.keyDownEvent.addClassHandler(this, (list, args) => (args.handled = list.#gestures.keyDown(args)));
    this.textInputEvent.addClassHandler(this, (list, args) => (args.handled = list.#gestures.typed(args)));
    this.mouseMoveEvent.addClassHandler(this, (list, args) => list.#gestures.pointerMoved(args));
    this.mouseDownEvent.addClassHandler(ListBoxItem, (item, args) => {
      const list = ItemsControl.itemsControlFromItemContainer(item);
      if (list instanceof ListBox) args.handled = list.#gestures.pressed(item, args.changedButton);
    });
  }
}
