import type { ContextMenu } from '../../controls/index.js';
import { CultureInfo } from '../../format/index.js';
import {
  $owner,
  $supplyValue,
  type Class,
  dependencyProperty,
  type DependencyProperty,
  type SuppliedValue,
  typeNameOf,
  type XamlDescription,
} from '../../properties/index.js';
import { isTracking, Notifier, type ObservableCollection } from '../../reactive/index.js';
import type { BindingBase } from '../binding/binding-base.js';
import type { BindingExpression } from '../binding/binding-expression.js';
import { bindingOn } from '../binding/binding-on.js';
import { sourceUpdatedEvent, targetUpdatedEvent } from '../binding/transfer-events.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import { guarded } from '../dispatch/problems.js';
import { EventSource } from '../events/event-source.js';
import { type HandlerEntry, RoutedEvent, RoutedEventArgs, ValueChangedEventArgs } from '../events/routed-event.js';
import { contextMenuOpeningEvent } from '../input/context-menus.js';
import type { $defaultStyle } from '../internals.js';
import {
  $checkNoOtherParent,
  $derivesValueOf,
  $eachOwned,
  $hasHandlerFor,
  $isDeclared,
  $isInUse,
  $isWithin,
  $joinHost,
  $leaveHost,
  $markLoaded,
  $nameScope,
  $ownResources,
  $raiseValueChanged,
  $resourcesChanged,
  $resumeWithoutHost,
  $routeParent,
  $setLogicalParent,
  $setTreeParent,
  $setsDataContext,
  $standsIn,
  $styleHandlers,
  $styleKey,
  $styling,
  $surroundingsChanged,
  $takesOuterImplicitStyle,
  $templateOwner,
  $themeStyle,
  $trackPlace,
  $treeChildren,
  $treeHeight,
  $treeParent,
  $updateTreeParent,
  $viewHost,
  $viewHostChanged,
} from '../internals.js';
import { DynamicResourceExtension } from '../resources/dynamic-resource.js';
import { resourceChanges, ResourceDictionary } from '../resources/resource-dictionary.js';
import { findResource, requireResource } from '../resources/resource-lookup.js';
import { ElementStyling, restyle, themeStyleOf } from '../styling/element-styling.js';
import { ElementTriggers } from '../styling/element-triggers.js';
import { Style } from '../styling/style.js';
import type { TriggerBase } from '../styling/triggers.js';
import { loadedEvent, queueLifetimeEvent, unloadedEvent } from '../tree/lifetime.js';
import { checkAttachment } from '../tree/runaway.js';
import type { ViewHost } from '../tree/view-host.js';
import { bindingGroupProperty } from '../validation/binding-group-property.js';
import type { BindingGroup } from '../validation/binding-group.js';

/**
 * What every element has, drawn or not: a parent, a name, a data context, resources and a style. In WPF,
 * FrameworkElement and FrameworkContentElement each have these members.
 */
export class LogicalElement extends EventSource {
  static readonly xaml: XamlDescription = { members: { Resources: ResourceDictionary, Triggers: { listOf: Object } } };
  /** @internal The class's look in the default theme. A subclass keeps it until it gives its own. */
  declare static [$defaultStyle]?: () => Style;

  static readonly nameProperty = dependencyProperty(this, 'Name', String);
  static readonly tagProperty = dependencyProperty(this, 'Tag', Object);
  static readonly dataContextProperty = dependencyProperty(this, 'DataContext', Object, {
    inherits: true,
    changed: (element, { oldValue, newValue }) =>
      element[$raiseValueChanged](this.dataContextChangedEvent, oldValue, newValue),
  });
  static readonly languageProperty = dependencyProperty(this, 'Language', CultureInfo, {
    default: CultureInfo.get('en-US'),
    inherits: true,
  });
  static readonly styleProperty = dependencyProperty(this, 'Style', Style, {
    changed: (element) => ElementStyling.of(element).styleChanged(),
  });
  static readonly overridesDefaultStyleProperty = dependencyProperty(this, 'OverridesDefaultStyle', Boolean, {
    changed: (element) => ElementStyling.of(element).applyTheme(),
  });

  static readonly bindingGroupProperty = bindingGroupProperty.addOwner(this);

  static readonly toolTipProperty = dependencyProperty(this, 'ToolTip', Object);
  static readonly contextMenuProperty = dependencyProperty(this, 'ContextMenu', Object);
  static readonly forceCursorProperty = dependencyProperty(this, 'ForceCursor', Boolean);

  static readonly initializedEvent = new RoutedEvent('Initialized', 'Direct');
  static readonly loadedEvent = loadedEvent;
  static readonly unloadedEvent = unloadedEvent;
  static readonly dataContextChangedEvent = new RoutedEvent<ValueChangedEventArgs<unknown>>(
    'DataContextChanged',
    'Direct',
  );
  static readonly sourceUpdatedEvent = sourceUpdatedEvent;
  static readonly targetUpdatedEvent = targetUpdatedEvent;
  /** A handler that sets `handled` keeps the tool tip from opening. */
  static readonly toolTipOpeningEvent = new RoutedEvent('ToolTipOpening', 'Direct');
  static readonly toolTipClosingEvent = new RoutedEvent('ToolTipClosing', 'Direct');
  /** A handler can give the element another menu, or set `handled` to keep any from opening. */
  static readonly contextMenuOpeningEvent = contextMenuOpeningEvent;
  static readonly contextMenuClosingEvent = new RoutedEvent('ContextMenuClosing', 'Bubble');

  declare name: string;
  declare tag: unknown;
  /** What bindings start from when they name no other source. Inherited. */
  declare dataContext: unknown;
  /** The culture in which bindings format values: `xml:lang` in XAML. As in WPF, en-US unless it is set. */
  declare language: CultureInfo;
  declare style: Style | null;
  declare overridesDefaultStyle: boolean;
  /** Text, any other content, or a ToolTip. ToolTipService says when and where it shows. */
  declare toolTip: unknown;
  /** What the right button and the menu key open. */
  declare contextMenu: ContextMenu | null;
  /** @internal Whether its Cursor also holds over descendants that have their own. */
  declare forceCursor: boolean;
  /** Checks and writes the bindings under this element together. Inherited. */
  declare bindingGroup: BindingGroup | null;

  /** @internal The parent for inheritance and resources: the logical one, or else the visual one. */
  [$treeParent]: LogicalElement | undefined = undefined;
  /** @internal No fewer than the levels of the branch that it heads. */
  [$treeHeight] = 1;
  /** @internal Set while the element is in a tree that is shown. */
  [$viewHost]: ViewHost | undefined = undefined;
  /** @internal */
  [$ownResources]: ResourceDictionary | undefined = undefined;
  /** @internal */
  [$styling]: ElementStyling | undefined = undefined;
  /** @internal The names declared in the XAML file or the template that this element is the root of. */
  [$nameScope]: Map<string, unknown> | undefined = undefined;
  /** The control whose template made this element. */
  readonly templatedParent: LogicalElement | null = null;

  /** @internal Whether it was set up between beginInit and endInit, as all that XAML makes is. */
  [$isDeclared] = false;

  #parent: LogicalElement | null = null;
  #place: Notifier | undefined;
  #triggers: ElementTriggers | undefined;
  #openInits = 0;
  #isInitialized = false;
  #isLoaded = false;

  /** @internal */
  static [$themeStyle](): Style | undefined {
    return themeStyleOf(this);
  }

  /** The parent in the logical tree. */
  get parent(): LogicalElement | null {
    this[$trackPlace]();
    return this.#parent;
  }

  get resources(): ResourceDictionary {
    return this[$ownResources] ?? this.#own(new ResourceDictionary());
  }

  set resources(dictionary: ResourceDictionary) {
    this.#own(dictionary);
    if (this.#isInitialized) resourceChanges.notify();
  }

  /** The element's own EventTriggers. */
  get triggers(): ObservableCollection<TriggerBase> {
    return (this.#triggers ??= new ElementTriggers(this));
  }

  get dispatcher(): Dispatcher {
    return Dispatcher.current;
  }

  get isInitialized(): boolean {
    return this.#isInitialized;
  }

  /** True between `beginInit` and `endInit`. */
  get isInitializing(): boolean {
    return this.#openInits > 0;
  }

  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** Says that several properties are about to be set, as XAML does before it sets an element's attributes. */
  beginInit(): void {
    this[$isDeclared] = true;
    this.#openInits++;
  }

  endInit(): void {
    if (this.#openInits === 0) throw new Error('endInit needs a beginInit before it.');
    if (--this.#openInits === 0) this.#initialize();
  }

  /** The object with this x:Name in the nearest file or template that has one, or null. */
  findName<T = LogicalElement>(name: string): T | null {
    return (this[$nameScope]?.get(name) as T | undefined) ?? this[$treeParent]?.findName<T>(name) ?? null;
  }

  /** Gives a name to an object made in code, in the scope that this element belongs to. */
  registerName(name: string, value: object): void {
    if (!this[$nameScope] && this[$treeParent]) return this[$treeParent].registerName(name, value);
    const scope = (this[$nameScope] ??= new Map());
    if ((scope.get(name) ?? value) !== value) throw new Error(`The name '${name}' is already in use here.`);
    scope.set(name, value);
  }

  /** The nearest resource with this key. Throws if there is none. */
  findResource<T = unknown>(key: unknown): T {
    return requireResource(this, key) as T;
  }

  tryFindResource<T = unknown>(key: unknown): T | null {
    return (findResource(this, key) as T | undefined) ?? null;
  }

  /** Does what `{DynamicResource key}` does. */
  setResourceReference(property: DependencyProperty, key: unknown): void {
    this.setValue(property, new DynamicResourceExtension(key));
  }

  setBinding(property: DependencyProperty, binding: BindingBase): void {
    this.setValue(property, binding);
  }

  /** The binding at work on a property, or null. */
  getBindingExpression(property: DependencyProperty): BindingExpression | null {
    return bindingOn(this, property);
  }

  /** Makes `child` inherit from this element and find its resources, wherever it is drawn. */
  addLogicalChild(child: LogicalElement): void {
    child[$setLogicalParent](this);
    child[$updateTreeParent]();
  }

  removeLogicalChild(child: LogicalElement): void {
    if (child.#parent !== this) return;
    child[$setLogicalParent](null);
    child[$updateTreeParent]();
  }

  /** @internal Changes the parent, and leaves the consequences to `updateTreeParent`. */
  [$setLogicalParent](parent: LogicalElement | null): void {
    if (parent) this[$checkNoOtherParent](parent);
    this.#parent = parent;
  }

  /** @internal */
  [$checkNoOtherParent](parent: LogicalElement): void {
    if (!this.#parent || this.#parent === parent) return;
    throw new Error(
      `This ${typeNameOf(this)} is already a child of a ${typeNameOf(this.#parent)}. Remove it from there first.`,
    );
  }

  /** @internal */
  [$updateTreeParent](): void {
    this[$setTreeParent](this.#parent ?? this[$routeParent]);
  }

  /** @internal */
  [$setTreeParent](parent: LogicalElement | undefined): void {
    if (parent === this[$treeParent]) return;
    if (parent) checkAttachment(this, parent);
    if (this[$viewHost]) this[$leaveHost]();
    this[$treeParent] = parent;
    this.xamletStore.inheritance.setParent(parent?.xamletStore.inheritance);
    if (parent?.[$viewHost]) this[$joinHost](parent[$viewHost]);
    else this.#place?.notify();
  }

  /** @internal */
  [$isWithin](ancestor: LogicalElement): boolean {
    return this === ancestor || !!this[$treeParent]?.[$isWithin](ancestor);
  }

  /** @internal */
  [$treeChildren](): LogicalElement[] {
    const children: LogicalElement[] = [];
    this.xamletStore.inheritance.children?.forEach(({ store }) => children.push(store.owner as LogicalElement));
    return children;
  }

  /** @internal */
  [$joinHost](host: ViewHost): void {
    if (this[$viewHost]) return;
    this[$viewHost] = host;
    queueLifetimeEvent(this);
    guarded(() => {
      this.#initialize();
      this.#place?.notify();
      this.#resume();
      restyle(this);
      this[$viewHostChanged]?.(true);
    });
    this.xamletStore.inheritance.children?.forEach(({ store }) => (store.owner as LogicalElement)[$joinHost](host));
  }

  /** @internal Makes this one element work as it does in a host, so that it can be printed. `leaveHost` ends that. */
  [$resumeWithoutHost](): void {
    guarded(() => {
      this.#resume();
      this[$viewHostChanged]?.(true);
    });
  }

  #resume(): void {
    this.xamletStore.resume();
    this[$ownResources]?.[$eachOwned](this, (resource) => resource.xamletStore.resume());
    this[$styling]?.resume();
  }

  /** @internal Lets go of the view model's signals, so that neither keeps the other alive. */
  [$leaveHost](): void {
    this[$viewHost] = undefined;
    if (this.#isLoaded) queueLifetimeEvent(this);
    this.xamletStore.suspend();
    this[$ownResources]?.[$eachOwned](this, (resource) => resource.xamletStore.suspend());
    this[$styling]?.suspend();
    this[$viewHostChanged]?.(false);
    this.xamletStore.inheritance.children?.forEach(({ store }) => (store.owner as LogicalElement)[$leaveHost]());
  }

  /** @internal */
  protected [$viewHostChanged]?(isConnected: boolean): void;

  /** @internal */
  [$markLoaded](isLoaded: boolean): void {
    this.#isLoaded = isLoaded;
  }

  /** @internal */
  [$resourcesChanged](): void {
    restyle(this);
  }

  /** @internal The resources that this branch can see are others now. */
  [$surroundingsChanged](): void {
    for (const child of this[$treeChildren]()) {
      child.#place?.notify();
      if (child[$viewHost]) child[$resourcesChanged]();
      child[$surroundingsChanged]();
    }
  }

  /** @internal Whether it takes the place of another class in a preview, and so takes any style. */
  get [$standsIn](): boolean {
    return false;
  }

  /** @internal Makes the current reader depend on where this element is in the tree. */
  [$trackPlace](): void {
    if (isTracking()) (this.#place ??= new Notifier()).track();
  }

  /** @internal Whether a binding on `property` starts from the parent's data context, because it sets this one's. */
  [$setsDataContext](property: DependencyProperty): boolean {
    return property === LogicalElement.dataContextProperty;
  }

  /** @internal Whether the element works a property's value out from its content, so that a reset leaves it alone. */
  [$derivesValueOf]?(property: DependencyProperty): boolean;

  /** @internal The key of its implicit style. */
  get [$styleKey](): Class {
    return this.constructor;
  }

  /** @internal Whether an implicit style from outside reaches this element when it is part of a template. */
  get [$takesOuterImplicitStyle](): boolean {
    return false;
  }

  /** @internal */
  override get [$routeParent](): LogicalElement | undefined {
    return this.#parent ?? undefined;
  }

  /** @internal */
  override get [$templateOwner](): LogicalElement | undefined {
    return this.templatedParent ?? undefined;
  }

  /** @internal */
  override get [$styleHandlers](): readonly HandlerEntry[] | undefined {
    return this[$styling]?.handlers;
  }

  /** @internal */
  override [$supplyValue](property: DependencyProperty, templated: unknown): SuppliedValue | undefined {
    return (
      this.templatedParent?.[$styling]?.supplyToPart(this, property) ?? this[$styling]?.supply(property, templated)
    );
  }

  /** @internal */
  [$raiseValueChanged]<T>(event: RoutedEvent<ValueChangedEventArgs<T>>, oldValue: T, newValue: T): void {
    if (this[$hasHandlerFor](event)) this.raiseEvent(new ValueChangedEventArgs(event, oldValue, newValue));
  }

  #own(dictionary: ResourceDictionary): ResourceDictionary {
    dictionary[$owner] ??= this;
    dictionary[$isInUse] ||= this.#isInitialized;
    return (this[$ownResources] = dictionary);
  }

  #initialize(): void {
    if (this.#isInitialized || this.#openInits > 0) return;
    this.#isInitialized = true;
    const event = LogicalElement.initializedEvent;
    if (this[$hasHandlerFor](event)) this.raiseEvent(new RoutedEventArgs(event));
  }
}
