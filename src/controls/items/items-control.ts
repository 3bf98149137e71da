import {
  Binding,
  type BindingGroup,
  bindingGroupProperty,
  bindingGroupType,
  DataTemplate,
  DataTemplateKey,
  DataTemplateSelector,
  findProperty,
  findResource,
  FrameworkElement,
  type HierarchicalDataTemplate,
  isXmlSource,
  ItemsPanelTemplate,
  type LogicalElement,
  type Semantics,
  Style,
  StyleSelector,
  TemplateContent,
  UIElement,
} from '../../framework/index.js';
import {
  dependencyProperty,
  integerType,
  readOnlyAttachedProperty,
  readOnlyProperty,
  ValueType,
  type XamlDescription,
} from '../../properties/index.js';
import { type CollectionChange, untracked } from '../../reactive/index.js';
import { ContentControl } from '../content/content-control.js';
import { ContentPresenter } from '../content/content-presenter.js';
import { Control } from '../content/control.js';
import { Panel } from '../panels/panel.js';
import { TextBlock } from '../text/text-block.js';
import { ItemCollection } from './item-collection.js';
import { ItemContainerGenerator } from './item-container-generator.js';
import defaultStyle from './items-control.theme.js';

export { StyleSelector };

/** The container of an item in a plain ItemsControl. */
class ItemPresenter extends ContentPresenter {
  protected override get isItemContainer(): boolean {
    return true;
  }

  override get styleKey(): typeof ContentPresenter {
    return ContentPresenter;
  }

  /** Having a role gives each row a node of its own, so that moving a row is one write to the page. */
  override semantics(): Semantics {
    return { role: 'none' };
  }
}

const iterableType = new ValueType<Iterable<unknown> | null>(
  'collection',
  (value) => value === null || Symbol.iterator in Object(value),
  (text) => text,
);
const REGENERATE = { changed: (control: ItemsControl): void => control.regenerate() };

/** Shows a list of items, each through a template, in a panel. */
export class ItemsControl extends Control {
  static override readonly xaml: XamlDescription = { content: 'Items', members: { Items: { listOf: Object } } };
  /** @internal */
  static override defaultStyle = defaultStyle;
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
  static readonly itemsPanelProperty = dependencyProperty(this, 'ItemsPanel', ItemsPanelTemplate);
  static readonly alternationCountProperty = dependencyProperty(this, 'AlternationCount', integerType, REGENERATE);
  static readonly alternationIndexProperty = readOnlyAttachedProperty(this, 'AlternationIndex', integerType).property;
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

  readonly items: ItemCollection = new ItemCollection(this, (change) => this.itemsChanged(change));
  readonly itemContainerGenerator: ItemContainerGenerator = new ItemContainerGenerator({
    items: this.items.rawItems,
    create: (item) => this.#createContainer(item),
    placed: (container, index) => this.containerPlaced?.(container, index),
    renumber: (containers, from) => {
      const count = this.alternationCount;
      for (let index = from; count > 0 && index < containers.length; index++) {
        containers[index]!.valueStore.set(ItemsControl.alternationIndexProperty, index % count);
      }
    },
  });
  #memberTemplate: DataTemplate | undefined;

  /** The list that an element is a container of, or null. */
  static itemsControlFromItemContainer(container: UIElement): ItemsControl | null {
    const { visualParent, parent } = container;
    const owner = visualParent instanceof Panel && visualParent.itemsOwner;
    if (owner instanceof ItemsControl) return owner;
    const isOwn = parent instanceof ItemsControl && parent.isItemItsOwnContainerOverride(container);
    return isOwn && (parent as { header?: unknown }).header !== container ? parent : null;
  }

  /** The container of this list that an element is in, or null. */
  containerFromElement(element: LogicalElement): UIElement | null {
    if (element instanceof UIElement && ItemsControl.itemsControlFromItemContainer(element) === this) return element;
    return element !== this && element.routeParent ? this.containerFromElement(element.routeParent) : null;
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
    if (container !== item && container instanceof ItemsControl) this.#passOnHierarchy(container, item);
    if (container === item) return;
    const { itemTemplateSelector: selector, itemStringFormat: format } = this;
    const template = this.templateFor(item);
    const type = container.constructor;
    const give = (name: string, value: unknown): void => {
      const property = findProperty(type, name);
      if (property) container.setValue(property, value);
    };
    const header = findProperty(type, 'Header');
    const part = header ? 'Header' : 'Content';
    if (template) give(`${part}Template`, template);
    if (selector) give(`${part}TemplateSelector`, selector);
    if (format) give(`${part}StringFormat`, format);
    // What the container's style shows wins, which is how the items of a menu get captions from their view models.
    const styled = (container.style ?? (header && this.tryFindResource<Style>(type)))?.rules.byProperty;
    const isShownAsContent = item instanceof UIElement && container instanceof ContentControl;
    if (header && !styled?.has(header) && !isShownAsContent) give('Header', item);
    if (!styled?.has(ContentControl.contentProperty)) give('Content', item);
  }

  /** @internal The ItemTemplate, or the template that DisplayMemberPath stands for. */
  templateFor(item: unknown): DataTemplate | undefined {
    return this.itemTemplate ?? this.#templateForMember(item);
  }

  /** @internal */
  protected itemsChanged(change: CollectionChange<unknown>): void {
    this.itemContainerGenerator.apply(change);
    this.valueStore.set(ItemsControl.hasItemsProperty, this.items.rawItems.length > 0);
  }

  /** @internal */
  protected containerPlaced?(container: UIElement, index: number): void;

  /** @internal The container of an item, if there is one yet. An item that is its own has one from the start. */
  containerAt(index: number): UIElement | null {
    const item = this.items.rawItems[index];
    return this.isItemItsOwnContainerOverride(item)
      ? (item as UIElement)
      : this.itemContainerGenerator.containerFromIndex(index);
  }

  /** @internal */
  indexOfContainer(container: UIElement): number {
    const index = untracked(() => this.itemContainerGenerator.indexFromContainer(container));
    return index >= 0 ? index : this.items.rawItems.indexOf(container);
  }

  /** @internal Whether keys may lead to an item. */
  canReach(index: number): boolean {
    const container = this.containerAt(index);
    return !container || (container.isEnabled && container.focusable && container.visibility === 'Visible');
  }

  /** @internal Scrolls to an item, and returns its container. */
  revealItem(index: number): UIElement | null {
    this.updateLayout();
    const container = this.itemContainerGenerator.containerFromIndex(index);
    if (container instanceof FrameworkElement) container.bringIntoView();
    return container;
  }

  /** @internal */
  showItemsIn(panel: Panel): void {
    panel.itemsOwner = this;
    panel.invalidateVisual();
    this.itemContainerGenerator.fill(panel);
  }

  /** @internal */
  itemBefore(container: UIElement): unknown {
    return this.itemContainerGenerator.itemBefore(container);
  }

  /** @internal */
  regenerate(): void {
    this.#memberTemplate = undefined;
    this.itemContainerGenerator.fill();
  }

  /** @internal */
  protected override connectionChanged(isConnected: boolean): void {
    super.connectionChanged(isConnected);
    this.items.setPaused(!isConnected);
  }

  #createContainer(item: unknown): UIElement {
    const container = this.isItemItsOwnContainerOverride(item)
      ? (item as UIElement)
      : this.getContainerForItemOverride();
    if (container !== item) container.dataContext = item;
    if (this.itemBindingGroup) container.setValue(bindingGroupProperty, this.itemBindingGroup.clone());
    const style = this.itemContainerStyle ?? this.itemContainerStyleSelector?.selectStyle(item, container);
    const fits =
      style &&
      (container !== item || (container instanceof (style.targetType ?? FrameworkElement) && !container.style));
    if (fits) container.style = style;
    this.prepareContainerForItemOverride(container, item);
    return container;
  }

  /** A container that has items of its own shows them as this control does, unless the item's template says otherwise. */
  #passOnHierarchy(container: ItemsControl, item: unknown): void {
    const { itemTemplate, itemTemplateSelector } = this;
    const template =
      itemTemplate ?? itemTemplateSelector?.selectTemplate(item, container) ?? implicitTemplate(this, item);
    const values = (template as Partial<HierarchicalDataTemplate> | undefined)?.containerValues;
    if (!values) return;
    const choosesOwn = values.some(([name]) => name.startsWith('ItemTemplate'));
    if (!choosesOwn) Object.assign(container, { itemTemplate, itemTemplateSelector });
    for (const [name, value] of values) container.setValue(findProperty(ItemsControl, name)!, value);
  }

  #templateForMember(item: unknown): DataTemplate | undefined {
    if (this.#memberTemplate || !this.displayMemberPath) return this.#memberTemplate;
    const [path, xPath] = isXmlSource(item) ? ['', this.displayMemberPath] : [this.displayMemberPath, null];
    const binding = new Binding(path, { xPath, stringFormat: this.itemStringFormat || null });
    const template = (this.#memberTemplate = new DataTemplate());
    template.visualTree = new TemplateContent((templatedParent) => {
      const root = new TextBlock();
      (root as { templatedParent: LogicalElement | null }).templatedParent = templatedParent;
      return { root, names: new Map(), start: () => root.setBinding(TextBlock.textProperty, binding) };
    });
    return template;
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}

function implicitTemplate(control: ItemsControl, item: unknown): unknown {
  if (!DataTemplateKey.isInUse) return undefined;
  for (let level = Object.getPrototypeOf(Object(item)); level; level = Object.getPrototypeOf(level)) {
    const template = findResource(control, new DataTemplateKey(level.constructor));
    if (template) return template;
  }
  return undefined;
}
