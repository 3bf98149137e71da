import {
  $defaultStyle,
  $itemBefore,
  $routeParent,
  $rules,
  $viewHostChanged,
  $visualParent,
  type BindingGroup,
  bindingGroupProperty,
  bindingGroupType,
  DataTemplate,
  DataTemplateSelector,
  FrameworkElement,
  ItemsPanelTemplate,
  type LogicalElement,
  type Semantics,
  Style,
  StyleSelector,
  UIElement,
} from '../../framework/index.js';
import {
  type DependencyProperty,
  dependencyProperty,
  integerType,
  readOnlyProperty,
  unsetValue,
  ValueType,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems, type CollectionChange, ObservableCollection, Reaction, untracked } from '../../reactive/index.js';
import { Control } from '../content/control.js';
import {
  $canReach,
  $containerAt,
  $containerFromTemplate,
  $containerPlaced,
  $containerSource,
  $createContainer,
  $generator,
  $groupLevel,
  $groupSemantics,
  $hostGroups,
  $indexOfContainer,
  $itemsChanged,
  $itemsOwner,
  $itemsPanelInUse,
  $itemsPassDown,
  $itemsVaryInBreadth,
  $keepInView,
  $list,
  $panelFor,
  $panelForManyItems,
  $regenerate,
  $reuseContainer,
  $revealItem,
  $setTrailingItem,
  $showItemsIn,
  $takeFromTemplate,
  $templateFor,
  $trailingItem,
} from '../internals.js';
import type { GroupItem } from './grouping/group-item.js';
import type { GroupStyle, GroupStyleSelector } from './grouping/group-style.js';
import { Panel } from '../panels/panel.js';
import { alternationIndexProperty, type ContainerSource, hostContainers } from './container-host.js';
import { giveItem, memberTemplate, passOnHierarchy } from './container-preparation.js';
import { groupingOf, groupPresentationType, type ShownGroups } from './grouping-link.js';
import { ItemCollection } from './item-collection.js';
import { ItemContainerGenerator } from './item-container-generator.js';
import { ItemPresenter } from './item-presenter.js';
import { groupPanelProperty } from './items-presenter.js';
import { ListNesting } from './list-nesting.js';
import defaultStyle from './items-control.theme.js';
import type { VirtualizingPanel } from './virtualizing/virtualizing-panel.js';

export { StyleSelector };

const iterableType = new ValueType<Iterable<unknown> | null>(
  'collection',
  (value) => value === null || Symbol.iterator in Object(value),
  (text) => text,
);
const REGENERATE = { changed: (control: ItemsControl): void => control[$regenerate]() };

/** Shows a list of items, each through a template, in a panel. */
export class ItemsControl extends Control {
  static override readonly xaml: XamlDescription = {
    content: 'Items',
    members: { Items: { listOf: Object }, GroupStyle: { listOf: groupPresentationType } },
  };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly itemsSourceProperty = dependencyProperty(this, 'ItemsSource', iterableType, {
    changed: (control, { newValue }) => control.items.setSource(newValue),
  });
  static readonly itemTemplateProperty = dependencyProperty(this, 'ItemTemplate', DataTemplate, REGENERATE);
  static readonly itemTemplateSelectorProperty = dependencyProperty(
    this,
    'ItemTemplateSelector',
    DataTemplateSelector,
    REGENERATE,
  );
  static readonly itemStringFormatProperty = dependencyProperty(this, 'ItemStringFormat', String, REGENERATE);
  static readonly displayMemberPathProperty = dependencyProperty(this, 'DisplayMemberPath', String, REGENERATE);
  static readonly itemContainerStyleProperty = dependencyProperty(this, 'ItemContainerStyle', Style, REGENERATE);
  static readonly itemContainerStyleSelectorProperty = dependencyProperty(
    this,
    'ItemContainerStyleSelector',
    StyleSelector,
    REGENERATE,
  );
  static readonly itemBindingGroupProperty = dependencyProperty(this, 'ItemBindingGroup', bindingGroupType, REGENERATE);
  static readonly itemsPanelProperty = dependencyProperty(this, 'ItemsPanel', ItemsPanelTemplate, {
    coerce(list, panel): ItemsPanelTemplate | null {
      const builtIn = builtInPanel(list.constructor as typeof ItemsControl);
      return panel && panel !== builtIn ? panel : (list[$panelForManyItems]?.() ?? builtIn);
    },
  });
  static readonly alternationCountProperty = dependencyProperty(this, 'AlternationCount', integerType, REGENERATE);
  static readonly alternationIndexProperty = alternationIndexProperty;
  static readonly groupStyleSelectorProperty = dependencyProperty(
    this,
    'GroupStyleSelector',
    groupPresentationType,
  ) as DependencyProperty<GroupStyleSelector | null>;
  static readonly isGroupingProperty = readOnlyProperty(this, 'IsGrouping', Boolean).property;
  static readonly isTextSearchEnabledProperty = dependencyProperty(this, 'IsTextSearchEnabled', Boolean);
  static readonly isTextSearchCaseSensitiveProperty = dependencyProperty(this, 'IsTextSearchCaseSensitive', Boolean);
  static readonly hasItemsProperty = readOnlyProperty(this, 'HasItems', Boolean).property;

  /** An ObservableCollection is followed as it changes. Any other list is read when it is set. */
  declare itemsSource: Iterable<unknown> | null;
  declare itemTemplate: DataTemplate | null;
  declare itemTemplateSelector: DataTemplateSelector | null;
  declare itemStringFormat: string;
  declare displayMemberPath: string;
  declare itemContainerStyle: Style | null;
  declare itemContainerStyleSelector: StyleSelector | null;
  /** Each container gets a copy of it. */
  declare itemBindingGroup: BindingGroup | null;
  declare itemsPanel: ItemsPanelTemplate | null;
  declare alternationCount: number;
  /** Whether typing goes to the item that starts with what is typed. */
  declare isTextSearchEnabled: boolean;
  declare isTextSearchCaseSensitive: boolean;
  declare readonly hasItems: boolean;
  declare groupStyleSelector: GroupStyleSelector | null;
  /** Whether groups are shown, which takes a grouped view and a GroupStyle. */
  declare readonly isGrouping: boolean;

  /** How each level of groups is shown. */
  readonly groupStyle: ObservableCollection<GroupStyle> = new ObservableCollection();

  readonly items: ItemCollection = new ItemCollection(this, (change) => {
    this[$itemsChanged](change);
    this.itemContainerGenerator.announce(change);
  });
  /** @internal The items and the trailing item. */
  readonly [$containerSource]: ContainerSource = {
    list: this,
    count: () => this.items[$rawItems].length + (this[$trailingItem] === undefined ? 0 : 1),
    itemAt: (index) => (index === this.items[$rawItems].length ? this[$trailingItem] : this.items[$rawItems][index]),
    alternationCount: () => this.alternationCount,
    create: (item) => this[$createContainer](item),
    reuse: (container, item) => this[$reuseContainer](container, item),
    placed: (container, index) => this[$containerPlaced]?.(container, index),
    released: (container, item) => this.clearContainerForItemOverride(container, item),
  };
  readonly itemContainerGenerator: ItemContainerGenerator = new ItemContainerGenerator(this[$containerSource]);
  /** @internal Shown after the items without being one of them, as a grid's row for a new item is. */
  [$trailingItem]: unknown = undefined;
  #memberTemplate: DataTemplate | undefined;
  /** For each container that may be reused, the properties that it was made with. */
  #ownProperties: WeakMap<UIElement, DependencyProperty[]> | undefined;
  #panel: Panel | undefined;
  #nesting: ListNesting | undefined;
  #grouping: ShownGroups | undefined;
  readonly #groupWatcher = new Reaction(
    () => groupingOf(this),
    (grouping) => this.#regroup(grouping),
  );

  /** A container's place in the cycle that AlternationCount sets. */
  static getAlternationIndex(container: UIElement): number {
    return container.getValue(alternationIndexProperty);
  }

  /** The list that an element is a container of, or null. */
  static itemsControlFromItemContainer(container: UIElement): ItemsControl | null {
    const { parent } = container;
    const visualParent = container[$visualParent];
    const host = visualParent instanceof Panel ? visualParent[$itemsOwner] : undefined;
    // The container of a group stands between a list and the containers of its items.
    const owner = $groupLevel in container ? null : host && $groupLevel in host ? (host as GroupItem)[$list] : host;
    if (owner instanceof ItemsControl) return owner;
    const isOwn = parent instanceof ItemsControl && parent.isItemItsOwnContainerOverride(container);
    return isOwn && (parent as { header?: unknown }).header !== container ? parent : null;
  }

  /** The container of this list that an element is in, or null. */
  containerFromElement(element: LogicalElement): UIElement | null {
    if (element instanceof UIElement && ItemsControl.itemsControlFromItemContainer(element) === this) return element;
    return element !== this && element[$routeParent] ? this.containerFromElement(element[$routeParent]) : null;
  }

  override applyTemplate(): boolean {
    if (!this.itemsPanel) this.coerceValue(ItemsControl.itemsPanelProperty);
    return super.applyTemplate();
  }

  /** Whether an item needs no container around it. */
  protected isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof UIElement;
  }

  protected getContainerForItemOverride(): UIElement {
    return new ItemPresenter();
  }

  /** Gives a new container its item and the templates for it. */
  protected prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    if (container === item) return;
    if (container instanceof ItemsControl) passOnHierarchy(this, container, item);
    giveItem(this, container, item);
  }

  /** Runs when a container no longer shows its item. */
  protected clearContainerForItemOverride(_container: UIElement, _item: unknown): void {}

  /** @internal Whether its containers are lists like itself, which scroll in its viewport, as a tree's are. */
  get [$itemsPassDown](): boolean {
    return false;
  }

  /** @internal False where shared columns make all the containers equally broad. */
  get [$itemsVaryInBreadth](): boolean {
    return true;
  }

  /** @internal The panel of its items, or of its top-level groups. */
  get [$itemsPanelInUse](): Panel | undefined {
    return this.#panel;
  }

  /** @internal */
  [$setTrailingItem](item: unknown): void {
    const [before, index] = [this[$trailingItem], this.items[$rawItems].length];
    if (item === before) return;
    this[$trailingItem] = item;
    const [removed, added] = [before, item].map((each) => (each === undefined ? [] : [each]));
    this.itemContainerGenerator.apply({ kind: 'splice', index, removed: removed!, added: added! });
  }

  /** @internal What a group with this name is to a screen reader. */
  [$groupSemantics]?(name: string): Semantics;

  /** @internal Makes a container show another item, with nothing left of the last. Returns whether it could. */
  protected [$reuseContainer](container: UIElement, item: unknown): boolean {
    if (this.isItemItsOwnContainerOverride(item) || item instanceof UIElement || container instanceof ItemsControl)
      return false;
    if (this.itemContainerStyleSelector || this.itemBindingGroup) return false;
    // What code has given the container, as a handler of LoadingRow does, was meant for the last item.
    const own = this.#ownProperties?.get(container) ?? [];
    for (const { property, local, current } of container.xamletStore.entries) {
      if (local !== unsetValue && !property.isReadOnly && !own.includes(property)) container.clearValue(property);
      else if (current !== unsetValue) container.xamletStore.refresh(property);
    }
    container.dataContext = item;
    this.prepareContainerForItemOverride(container, item);
    return true;
  }

  /** @internal Takes a value that a hierarchical template has for the container of its item. */
  [$takeFromTemplate](property: DependencyProperty, value: unknown): void {
    this.setValue(property, value);
  }

  /** @internal The ItemTemplate, or the template that DisplayMemberPath stands for. */
  [$templateFor](item: unknown): DataTemplate | undefined {
    return this.itemTemplate ?? (this.#memberTemplate ??= memberTemplate(this, item));
  }

  /** @internal What takes the place of the built-in panel while the list is too long for that. */
  protected [$panelForManyItems]?(): ItemsPanelTemplate | undefined;

  /** @internal */
  protected [$itemsChanged](change: CollectionChange<unknown>): void {
    if (this[$panelForManyItems]) this.#reviewPanel();
    this.itemContainerGenerator.apply(change);
    this.xamletStore.set(ItemsControl.hasItemsProperty, this.items[$rawItems].length > 0);
  }

  /** @internal The container that an ItemContainerTemplate makes for an item. What that gives it stays. */
  protected [$containerFromTemplate]?(item: unknown): UIElement | undefined;

  /** @internal */
  protected [$containerPlaced]?(container: UIElement, index: number): void;

  /** @internal The container of an item, if there is one yet. An item that is its own has one from the start. */
  [$containerAt](index: number): UIElement | null {
    const item = this.items[$rawItems][index];
    return this.isItemItsOwnContainerOverride(item)
      ? (item as UIElement)
      : this.itemContainerGenerator.containerFromIndex(index);
  }

  /** @internal */
  [$indexOfContainer](container: UIElement): number {
    const index = untracked(() => this.itemContainerGenerator.indexFromContainer(container));
    return index >= 0 || container[$visualParent] ? index : this.items[$rawItems].indexOf(container);
  }

  /** @internal Whether keys may lead to an item. */
  [$canReach](index: number): boolean {
    const container = this[$containerAt](index);
    return !container || (container.isEnabled && container.focusable && container.visibility === 'Visible');
  }

  /** @internal Scrolls to an item, and returns its container. */
  [$revealItem](index: number): UIElement | null {
    this.updateLayout();
    const container = this.itemContainerGenerator.host?.realize(index) ?? null;
    if (!(container instanceof FrameworkElement)) return container;
    container.bringIntoView();
    (container[$visualParent] as Partial<VirtualizingPanel> | undefined)?.[$generator]?.[$keepInView](container);
    return container;
  }

  /** @internal */
  [$showItemsIn](panel: Panel): void {
    panel[$itemsOwner] = this;
    panel.invalidateVisual();
    this.#panel = panel;
    this.#nesting = ListNesting.of(this, (each) => each instanceof ItemsControl);
    this[$regenerate]();
  }

  /** @internal */
  [$itemBefore](container: UIElement): unknown {
    return this.itemContainerGenerator[$itemBefore](container);
  }

  /** @internal */
  [$regenerate](): void {
    this.#memberTemplate = undefined;
    const [panel, grouping] = [this.#panel, this.#grouping];
    this.itemContainerGenerator.rehost(
      () =>
        panel &&
        (grouping
          ? grouping.presentation[$hostGroups](panel, grouping.groups, this[$containerSource])
          : hostContainers(panel, this[$containerSource])),
    );
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.items.setPaused(!isConnected);
    if (isConnected) return this.#groupWatcher.run();
    this.#groupWatcher.stop();
    if (this.#grouping) this.itemContainerGenerator.rehost(() => undefined);
  }

  /** An ItemsPresenter brings a new panel at its next measure. Until then the old one must build no more containers. */
  #reviewPanel(): void {
    const before = untracked(() => this.itemsPanel);
    this.coerceValue(ItemsControl.itemsPanelProperty);
    const isPresented = this.#panel && this.#panel.templatedParent !== this && !this.#grouping;
    if (!isPresented || untracked(() => this.itemsPanel) === before) return;
    this.#panel = undefined;
    this[$regenerate]();
  }

  #regroup(grouping: ShownGroups | undefined): void {
    if (!grouping && !this.#grouping) return;
    const template = grouping?.presentation[$panelFor](this) ?? null;
    // An ItemsPresenter is about to bring another panel.
    if (this.#panel?.templatedParent !== this && template !== this.getValue(groupPanelProperty))
      this.#panel = undefined;
    this.#grouping = grouping;
    this.setValue(groupPanelProperty, template);
    this.xamletStore.set(ItemsControl.isGroupingProperty, !!grouping);
    this[$regenerate]();
  }

  /** @internal */
  [$createContainer](item: unknown): UIElement {
    this.#nesting?.count(item);
    const container = this.isItemItsOwnContainerOverride(item)
      ? (item as UIElement)
      : (this[$containerFromTemplate]?.(item) ?? this.getContainerForItemOverride());
    if (container !== item) container.dataContext = item;
    if (this.itemBindingGroup) container.setValue(bindingGroupProperty, this.itemBindingGroup.clone());
    const style = this.itemContainerStyle ?? this.itemContainerStyleSelector?.selectStyle(item, container);
    const fits =
      style &&
      (container !== item ||
        (container instanceof (style.targetType ?? FrameworkElement) &&
          !container.xamletStore.isGiven(FrameworkElement.styleProperty)));
    if (fits) container.style = style;
    this.prepareContainerForItemOverride(container, item);
    if (this.itemContainerGenerator.host?.isLazy)
      (this.#ownProperties ??= new WeakMap()).set(container, [...container.getLocalValues().keys()]);
    return container;
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}

/** In WPF the panel belongs to the class. So it stays under OverridesDefaultStyle, and under a style from Generic.xaml. */
function builtInPanel(type: typeof ItemsControl): ItemsPanelTemplate {
  const [rule] = type[$defaultStyle]()[$rules].byProperty.get(ItemsControl.itemsPanelProperty) ?? [];
  return (rule?.value as ItemsPanelTemplate | undefined) ?? builtInPanel(Object.getPrototypeOf(type));
}
