import {
  $themeStyle,
  Binding,
  CollectionViewGroup,
  type DataTemplate,
  type UIElement,
  type ValueConverter,
} from '../../../framework/index.js';
import { $rawItems, type ObservableCollection, type Subscription } from '../../../reactive/index.js';
import { $groupLevel, $trailingItem } from '../../internals.js';
import { arrivalOf, type ContainerHost, type ContainerSource, hostContainers } from '../container-host.js';
import type { ItemsControl } from '../items-control.js';
import { groupPanelProperty } from '../items-presenter.js';
import type { Panel } from '../../panels/panel.js';
import { GroupItem } from './group-item.js';
import { groupPanelOf, type GroupStyle, groupStyleAt } from './group-style.js';
import type { GroupedItems } from './grouped-items.js';

const emptyGroups: ValueConverter = { convert: (count) => (count === 0 ? 'Collapsed' : 'Visible') };

/** The members of one group, or the groups at the top, in their panel. It follows them by itself. */
export class GroupLevel implements ContainerSource {
  readonly list: ItemsControl;
  host: ContainerHost | undefined;
  readonly #style: GroupStyle | undefined;
  #panel: Panel | undefined;
  #trailing: readonly unknown[] = [];
  #subscription: Subscription | undefined;

  constructor(
    private readonly whole: GroupedItems,
    readonly members: ObservableCollection<unknown>,
    readonly group: CollectionViewGroup | null = null,
    readonly parent?: GroupLevel,
    private readonly depth = 0,
  ) {
    this.list = whole.items.list;
    this.#style = group?.isBottomLevel ? undefined : groupStyleAt(this.list, group, depth);
  }

  open(panel: Panel): void {
    this.close();
    this.#panel = panel;
    this.host = hostContainers(panel, this);
    this.#subscription = this.members.subscribe((change) => {
      this.whole.forgetOffsets();
      this.host?.apply(change);
    });
    if (!this.host.isLazy) this.host.apply(arrivalOf(this));
  }

  close(): void {
    this.#subscription?.dispose();
    this.host?.close();
    this.host = this.#subscription = undefined;
  }

  /** Out of the tree it lets go of the view, and so has to start over when it comes back. */
  setPaused(isPaused: boolean): void {
    if (isPaused) this.close();
    else if (this.#panel && !this.host) this.open(this.#panel);
  }

  count(): number {
    return this.members[$rawItems].length + this.#trailing.length;
  }

  itemAt(index: number): unknown {
    const { [$rawItems]: rawItems } = this.members;
    return index < rawItems.length ? rawItems[index] : this.#trailing[0];
  }

  /** At the top, the list's trailing item comes after the groups. */
  followTrailing(): void {
    const [removed, item] = [this.#trailing, this.list[$trailingItem]];
    if (removed[0] === item) return;
    this.#trailing = item === undefined ? [] : [item];
    this.host?.apply({ kind: 'splice', index: this.members[$rawItems].length, removed, added: this.#trailing });
  }

  alternationCount(): number {
    return this.#style?.alternationCount || this.whole.items.alternationCount();
  }

  create(member: unknown): UIElement {
    return this.#style && member instanceof CollectionViewGroup
      ? this.#createGroup(member, this.#style)
      : this.whole.items.create(member);
  }

  reuse(container: UIElement, member: unknown): boolean {
    return !this.#style && !!this.whole.items.reuse?.(container, member);
  }

  placed(container: UIElement): void {
    if (!(container instanceof GroupItem)) this.whole.announce(container, this.host!.isLazy);
  }

  released(container: UIElement, member: unknown): void {
    if (!(container instanceof GroupItem)) this.whole.items.released?.(container, member);
  }

  #createGroup(group: CollectionViewGroup, style: GroupStyle): GroupItem {
    const container = new GroupItem();
    const inner = (container[$groupLevel] = new GroupLevel(this.whole, group.items, group, this, this.depth + 1));
    container.dataContext = container.content = group;
    container.contentStringFormat = style.headerStringFormat;
    if (style.headerTemplateSelector) container.contentTemplateSelector = style.headerTemplateSelector;
    const containerStyle = style.containerStyle ?? style.containerStyleSelector?.selectStyle(group, container);
    if (containerStyle) container.style = containerStyle;
    if (style.headerTemplate) container.contentTemplate = style.headerTemplate;
    else if (!style.headerTemplateSelector && !container.contentTemplate)
      container.contentTemplate = GroupItem[$themeStyle]()!.resources.get('groupName') as DataTemplate;
    container.setValue<unknown>(
      groupPanelProperty,
      inner.#style ? groupPanelOf(inner.#style) : new Binding('ItemsPanel', { source: this.list }),
    );
    if (style.hidesIfEmpty)
      container.setBinding(GroupItem.visibilityProperty, new Binding('ItemCount', { converter: emptyGroups }));
    return container;
  }
}
