import {
  $defaultStyle,
  $visualParent,
  addDescriber,
  type AriaAttributes,
  BindingOperations,
  captionOf,
  DataTemplate,
  DataTemplateSelector,
  KeyboardNavigation,
  type KeyEventArgs,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import type { Size } from '../../../media/index.js';
import { dependencyProperty, type DependencyProperty, readOnlyProperty } from '../../../properties/index.js';
import { $rawItems, batch, Reaction } from '../../../reactive/index.js';
import {
  $activate,
  $containerAt,
  $containerPlaced,
  $fallbackSelection,
  $itemsPanelInUse,
  $pageHost,
  $panelSemantics,
  $selectOnly,
  $selectQuietly,
  $selection,
  $showItemsIn,
} from '../../internals.js';
import { reachableFrom } from '../item-steps.js';
import { Dock } from '../../panels/dock-panel.js';
import type { Panel } from '../../panels/panel.js';
import { type SelectionChangedEventArgs, Selector } from '../selection/selector.js';
import defaultStyle from './tab-control.theme.js';
import { TabItem } from './tab-item.js';

/** Shows one of several pages, chosen by a strip of tabs. */
export class TabControl extends Selector {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly tabStripPlacementProperty = dependencyProperty(this, 'TabStripPlacement', Dock, {
    default: 'Top',
    changed(tabs) {
      tabs.items[$rawItems].forEach((_, index) => tabs.#place(tabs[$containerAt](index)));
      tabs.itemContainerGenerator.containerFromIndex(0)?.[$visualParent]?.invalidateMeasure();
    },
  });
  static readonly contentTemplateProperty = dependencyProperty(this, 'ContentTemplate', DataTemplate);
  static readonly contentTemplateSelectorProperty = dependencyProperty(
    this,
    'ContentTemplateSelector',
    DataTemplateSelector,
  );
  static readonly contentStringFormatProperty = dependencyProperty(this, 'ContentStringFormat', String);
  static readonly selectedContentProperty = readOnlyProperty(this, 'SelectedContent', Object).property;
  static readonly selectedContentTemplateProperty = readOnlyProperty(this, 'SelectedContentTemplate', DataTemplate)
    .property;
  static readonly selectedContentTemplateSelectorProperty = readOnlyProperty(
    this,
    'SelectedContentTemplateSelector',
    DataTemplateSelector,
  ).property;
  static readonly selectedContentStringFormatProperty = readOnlyProperty(this, 'SelectedContentStringFormat', String)
    .property;

  declare tabStripPlacement: Dock;
  /** The template of the pages. `itemTemplate` is that of the headers. */
  declare contentTemplate: DataTemplate | null;
  declare contentTemplateSelector: DataTemplateSelector | null;
  declare contentStringFormat: string;
  declare readonly selectedContent: unknown;
  declare readonly selectedContentTemplate: DataTemplate | null;
  declare readonly selectedContentTemplateSelector: DataTemplateSelector | null;
  declare readonly selectedContentStringFormat: string;

  readonly #page = new Reaction(
    () => this.#readPage(),
    (values) => batch(() => values.forEach(([property, value]) => this.xamletStore.set(property, value))),
  );
  /** The first tab is selected at the next layout, by when any binding has had its say. */
  #needsSelection = true;
  #isQuiet = false;

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof TabItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new TabItem();
  }

  protected override measureOverride(availableSize: Size): Size {
    this.#selectFirst();
    return super.measureOverride(availableSize);
  }

  protected override onApplyTemplate(): void {
    if (this[$pageHost]) addDescriber(this[$pageHost], this.#describePage);
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    const hadFocus = this.isKeyboardFocusWithin && !this.#isQuiet;
    this.#page.run();
    this[$pageHost]?.invalidateVisual();
    super.onSelectionChanged(args);
    if (hadFocus) this.#selectedTab?.focus();
  }

  /** @internal */
  get [$pageHost](): UIElement | null {
    return this.getTemplateChild('PART_SelectedContentHost');
  }

  /** @internal Selects a tab that is seeing to the focus itself. */
  [$selectQuietly](tab: TabItem): void {
    this.#isQuiet = true;
    tab.setCurrentValue(TabItem.isSelectedProperty, true);
    this.#isQuiet = false;
  }

  /** @internal */
  override [$showItemsIn](panel: Panel): void {
    super[$showItemsIn](panel);
    this.#selectFirst();
  }

  /** @internal */
  [$panelSemantics](): Semantics {
    const isUpright = this.tabStripPlacement === 'Left' || this.tabStripPlacement === 'Right';
    return { role: 'tablist', attributes: { 'aria-orientation': isUpright ? 'vertical' : undefined } };
  }

  /** @internal */
  protected override [$containerPlaced](container: UIElement, index: number): void {
    super[$containerPlaced](container, index);
    this.#place(container);
    if (index === this[$selection].first) this.#page.run();
  }

  /** @internal When the selected tab goes, its neighbour takes over. */
  protected override [$fallbackSelection](lostAt: number | undefined): number[] {
    this.#needsSelection = true;
    this.invalidateMeasure();
    if (lostAt === undefined) return super[$fallbackSelection](lostAt);
    const after = reachableFrom(this, lostAt, 1);
    const index = after >= 0 ? after : reachableFrom(this, this.items[$rawItems].length - 1, -1);
    return index < 0 ? [] : [index];
  }

  get #selectedTab(): TabItem | null {
    return this[$selection].first < 0 ? null : (this[$containerAt](this[$selection].first) as TabItem | null);
  }

  /** As in WPF, it takes a strip of tabs, and at the start a bound SelectedIndex has the last word. */
  #selectFirst(): void {
    if (!this.#needsSelection || !this.hasItems || !this[$itemsPanelInUse]) return;
    this.#needsSelection = false;
    const isBound = !this.isLoaded && BindingOperations.getBinding(this, TabControl.selectedIndexProperty);
    if (this.selectedIndex < 0 && !isBound) this[$selectOnly](0);
  }

  #place(container: UIElement | null): void {
    container?.xamletStore.set(TabItem.tabStripPlacementProperty, this.tabStripPlacement);
  }

  #readPage(): [DependencyProperty, unknown][] {
    const tab = this.#selectedTab;
    const hasOwn = tab && (tab.contentTemplate ?? tab.contentTemplateSelector ?? tab.contentStringFormat);
    const source = hasOwn ? tab : tab && this;
    return [
      [TabControl.selectedContentProperty, tab?.content ?? null],
      [TabControl.selectedContentTemplateProperty, source?.contentTemplate ?? null],
      [TabControl.selectedContentTemplateSelectorProperty, source?.contentTemplateSelector ?? null],
      [TabControl.selectedContentStringFormatProperty, source?.contentStringFormat ?? ''],
    ];
  }

  readonly #describePage = (): AriaAttributes => ({
    role: 'tabpanel',
    'aria-label': captionOf(this.#selectedTab?.header),
  });

  #keyDown({ key, modifiers }: KeyEventArgs): boolean {
    const count = this.items[$rawItems].length;
    const isCycling = key === 'Tab' && modifiers.includes('Control');
    if (!isCycling && key !== 'Home' && key !== 'End') return false;
    const step = key === 'End' || (isCycling && modifiers.includes('Shift')) ? -1 : 1;
    const next = isCycling ? reachableFrom(this, this.selectedIndex + step, step) : -1;
    const index = next >= 0 ? next : reachableFrom(this, step > 0 ? 0 : count - 1, step);
    if (index >= 0) (this[$containerAt](index) as TabItem)[$activate]();
    return index >= 0;
  }

  static {
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Contained' });
    this.keyDownEvent.addClassHandler(this, (tabs, args) => (args.handled = tabs.#keyDown(args)));
  }
}
