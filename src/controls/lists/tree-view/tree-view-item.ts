import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  KeyboardNavigation,
  type MouseButtonEventArgs,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import { dependencyProperty, type DependencyProperty, unsetValue } from '../../../properties/index.js';
import { $rawItems, type CollectionChange } from '../../../reactive/index.js';
import {
  $containerPlaced,
  $indexOfContainer,
  $itemsChanged,
  $itemsPanelInUse,
  $itemsPassDown,
  $lineHeight,
  $mustStay,
  $node,
  $panelSemantics,
  $parentItem,
  $placeAt,
  $setExpanded,
  $treeSelection,
} from '../../internals.js';
import { HeaderedItemsControl } from '../headered-items-control.js';
import { ItemsControl } from '../items-control.js';
import { Selector } from '../selection/selector.js';
import { TreeNode } from './tree-node.js';
import defaultStyle from './tree-view-item.theme.js';
import type { TreeView } from './tree-view.js';

/** A node of a TreeView: a header, and the items under it. */
export class TreeViewItem extends HeaderedItemsControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly isExpandedProperty: DependencyProperty<boolean> = dependencyProperty(this, 'IsExpanded', Boolean, {
    affects: 'render',
    changed: (line) => line.#expansionChanged(),
  });
  static readonly isSelectedProperty: DependencyProperty<boolean> = dependencyProperty(this, 'IsSelected', Boolean, {
    twoWayByDefault: true,
    affects: 'render',
    changed: (line, { newValue }) => {
      line.#tree?.[$treeSelection].containerChanged(line);
      line.raiseEvent(new RoutedEventArgs(newValue ? this.selectedEvent : this.unselectedEvent));
    },
  });
  static readonly isSelectionActiveProperty = Selector.isSelectionActiveProperty.addOwner(this);

  static readonly expandedEvent = new RoutedEvent('Expanded', 'Bubble');
  static readonly collapsedEvent = new RoutedEvent('Collapsed', 'Bubble');
  static readonly selectedEvent = new RoutedEvent('Selected', 'Bubble');
  static readonly unselectedEvent = new RoutedEvent('Unselected', 'Bubble');

  declare isExpanded: boolean;
  declare isSelected: boolean;
  declare readonly isSelectionActive: boolean;

  /** @internal */
  [$node]: TreeNode = new TreeNode();
  #tree: TreeView | undefined;
  #isRestoring = false;

  /** Expands this node and all under it. Those that are far from view are expanded as they come into it. */
  expandSubtree(): void {
    const built = [...(this.itemContainerGenerator.host?.containers() ?? [])].filter(
      (each) => each instanceof TreeViewItem,
    );
    this[$node].openAll(built.map(({ [$node]: node }) => node));
    this.setCurrentValue(TreeViewItem.isExpandedProperty, true);
    for (const child of built) child.expandSubtree();
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof TreeViewItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new TreeViewItem();
  }

  /** @internal */
  override get [$itemsPassDown](): boolean {
    return true;
  }

  /** @internal The way to the selection stays built, so that a binding of IsSelected hears when it moves on. */
  get [$mustStay](): boolean {
    return this[$node].contains(this.#tree?.[$treeSelection].node);
  }

  /** @internal */
  get [$parentItem](): TreeViewItem | undefined {
    const list = ItemsControl.itemsControlFromItemContainer(this);
    return list instanceof TreeViewItem ? list : undefined;
  }

  /** @internal Its height without its items. */
  get [$lineHeight](): number {
    const panel = this[$itemsPanelInUse];
    return this.actualHeight - (panel?.isVisible ? panel.actualHeight : 0);
  }

  /** @internal For a key or a click, which do nothing to a leaf. */
  [$setExpanded](isExpanded: boolean): void {
    if (this.hasItems && isExpanded !== this.isExpanded)
      this.setCurrentValue(TreeViewItem.isExpandedProperty, isExpanded);
  }

  /** @internal Takes the state that its place in the tree has. */
  [$placeAt](tree: TreeView | undefined, node: TreeNode): void {
    this.#tree = tree;
    this[$node] = node;
    this.#isRestoring = true;
    if (node.isExpanded === !this.isExpanded) this.setCurrentValue(TreeViewItem.isExpandedProperty, node.isExpanded);
    this.#isRestoring = false;
    this.#remember();
    tree?.[$treeSelection].containerPlaced(this);
    // An item that is its own container may come from another place, with its children built.
    for (const child of this.itemContainerGenerator.host?.containers() ?? [])
      this[$containerPlaced](child, this[$indexOfContainer](child));
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const list = ItemsControl.itemsControlFromItemContainer(this);
    const attributes = {
      'aria-selected': this.isSelected,
      'aria-expanded': this.hasItems ? this.isExpanded : undefined,
      'aria-level': this[$node].path.length || undefined,
      'aria-posinset': list ? list[$indexOfContainer](this) + 1 : undefined,
      'aria-setsize': list?.items[$rawItems].length,
    };
    return { role: 'treeitem', attributes, activate: () => this.focus() };
  }

  /** @internal */
  [$panelSemantics](): Semantics {
    return { role: 'group' };
  }

  /** @internal */
  override [$visualStates](): string[] {
    const selected = this.isSelectionActive ? ['Selected'] : ['SelectedInactive', 'Selected'];
    return [
      ...super[$visualStates](),
      this.isExpanded ? 'Expanded' : 'Collapsed',
      this.hasItems ? 'HasItems' : 'NoItems',
      ...(this.isSelected ? selected : ['Unselected']),
    ];
  }

  /** @internal */
  protected override [$containerPlaced](container: UIElement, index: number): void {
    if (container instanceof TreeViewItem)
      container[$placeAt](this.#tree, this[$node].childFor(this.items[$rawItems][index]));
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    super[$itemsChanged](change);
    this.invalidateVisual();
    this.#tree?.[$treeSelection].itemsChanged(this, change);
  }

  /** What a style or a binding says, it will say again to the next container. */
  #remember(): void {
    const entry = this.xamletStore.find(TreeViewItem.isExpandedProperty);
    const isOwn = !!entry && (entry.current !== unsetValue || typeof entry.local === 'boolean');
    this[$node].isExpanded = isOwn ? this.isExpanded : undefined;
  }

  #expansionChanged(): void {
    if (this.#isRestoring) return;
    this.#remember();
    if (!this.isExpanded && this[$mustStay] && !this.isSelected) {
      if (this.isKeyboardFocusWithin) this.focus();
      this.setCurrentValue(TreeViewItem.isSelectedProperty, true);
    }
    this.raiseEvent(new RoutedEventArgs(this.isExpanded ? TreeViewItem.expandedEvent : TreeViewItem.collapsedEvent));
  }

  #pressed(args: MouseButtonEventArgs): void {
    if (this.focus()) this.#select();
    if (args.clickCount % 2 === 0) this.setCurrentValue(TreeViewItem.isExpandedProperty, !this.isExpanded);
    args.handled = this.isKeyboardFocused || args.clickCount % 2 === 0;
  }

  #select(): void {
    if (!this.isSelected) this.setCurrentValue(TreeViewItem.isSelectedProperty, true);
  }

  static {
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'None' });
    this.mouseLeftButtonDownEvent.addClassHandler(this, (line, args) => line.#pressed(args));
    this.gotFocusEvent.addClassHandler(this, (line, args) => args.originalSource === line && line.#select());
    this.requestBringIntoViewEvent.addClassHandler(this, (line, args) => {
      const header = line.getTemplateChild('PART_Header');
      if (args.targetObject !== line || args.targetRect || !header) return;
      args.handled = true;
      header.bringIntoView();
    });
  }
}
