import {
  $defaultStyle,
  $ownSemantics,
  KeyboardNavigation,
  RoutedEvent,
  type Semantics,
  type UIElement,
  type ValueChangedEventArgs,
} from '../../../framework/index.js';
import { dependencyProperty, type DependencyProperty, readOnlyProperty } from '../../../properties/index.js';
import { $rawItems, type CollectionChange } from '../../../reactive/index.js';
import {
  $containerPlaced,
  $handlesScrolling,
  $itemsChanged,
  $itemsPassDown,
  $node,
  $placeAt,
  $treeSelection,
} from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { Selector } from '../selection/selector.js';
import { treeKeyDown, treeTyped } from './tree-keys.js';
import { TreeNode } from './tree-node.js';
import { TreeSelection } from './tree-selection.js';
import { TreeViewItem } from './tree-view-item.js';
import defaultStyle from './tree-view.theme.js';

/** A tree of items, one of which can be selected. */
export class TreeView extends ItemsControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly selectedItemProperty: DependencyProperty = dependencyProperty(this, 'SelectedItem', Object, {
    twoWayByDefault: true,
    changed: (tree) => tree[$treeSelection].request(),
  });
  static readonly selectedValueProperty = readOnlyProperty(this, 'SelectedValue', Object).property;
  static readonly selectedValuePathProperty = dependencyProperty(this, 'SelectedValuePath', String, {
    changed: (tree) => tree[$treeSelection].publishValue(),
  });
  static readonly selectedItemChangedEvent = new RoutedEvent<ValueChangedEventArgs<unknown>>(
    'SelectedItemChanged',
    'Bubble',
  );

  /** Unlike WPF's, it can be set and bound. The tree then expands the way to the item, and scrolls to it. */
  declare selectedItem: unknown;
  /** What `selectedValuePath` finds from the selected item. */
  declare readonly selectedValue: unknown;
  declare selectedValuePath: string;

  /** @internal */
  readonly [$handlesScrolling] = true;
  /** @internal */
  readonly [$node]: TreeNode = new TreeNode();
  /** @internal */
  readonly [$treeSelection]: TreeSelection = new TreeSelection(this);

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

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'tree' };
  }

  /** @internal */
  protected override [$containerPlaced](container: UIElement, index: number): void {
    if (container instanceof TreeViewItem)
      container[$placeAt](this, this[$node].childFor(this.items[$rawItems][index]));
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    super[$itemsChanged](change);
    this[$treeSelection].itemsChanged(this, change);
  }

  static {
    // The tree passes the focus on to its selection, so Shift+Tab from there must not stop at it.
    this.isTabStopProperty.overrideMetadata(this, {
      default: true,
      affects: 'render',
      coerce: (tree, isStop) => isStop && !tree.isKeyboardFocusWithin,
    });
    this.isKeyboardFocusWithinProperty.overrideMetadata(this, {
      changed: (tree, { newValue }) => {
        tree.xamletStore.set(Selector.isSelectionActiveProperty, newValue);
        tree.coerceValue(this.isTabStopProperty);
      },
    });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Contained' });
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'None' });
    this.keyDownEvent.addClassHandler(this, (tree, args) => (args.handled = treeKeyDown(tree, args)));
    this.textInputEvent.addClassHandler(this, (tree, args) => (args.handled = treeTyped(tree, args)));
    this.gotKeyboardFocusEvent.addClassHandler(
      this,
      (tree) => tree.isKeyboardFocused && tree[$treeSelection].container?.focus(),
    );
    this.mouseDownEvent.addClassHandler(this, (tree) => tree.isKeyboardFocusWithin || tree.focus());
  }
}
