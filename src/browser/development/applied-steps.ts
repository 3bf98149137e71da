import { type EventSource, LogicalElement } from '../../framework/index.js';
import {
  type Class,
  type DependencyObject,
  type DependencyProperty,
  describeClass,
  isListMember,
  unsetValue,
} from '../../properties/index.js';
import { disposeAll, ObservableCollection, type Subscription } from '../../reactive/index.js';
import { camelCase } from '../../syntax/index.js';

type List = Iterable<unknown> & { remove(item: unknown): unknown };
type AddHandler = EventSource['addHandler'];

/** Tells of each handler that is added to an object, until the result is called. */
export function overhearHandlers(
  target: EventSource,
  heard: (subscription: Subscription, parameters: Parameters<AddHandler>) => void,
): () => void {
  const addHandler = (...parameters: Parameters<AddHandler>): Subscription => {
    const subscription = (Object.getPrototypeOf(target) as EventSource).addHandler.apply(target, parameters);
    heard(subscription, parameters);
    return subscription;
  };
  Object.defineProperty(target, 'addHandler', { value: addHandler, configurable: true });
  return () => Reflect.deleteProperty(target, 'addHandler');
}

function describedMembers(target: object, wantsLists: boolean): string[] {
  const { members = {} } = describeClass(target.constructor as Class);
  return Object.keys(members).flatMap((name) => (isListMember(members[name]!) === wantsLists ? camelCase(name) : []));
}

/** The lists that XAML can add to: those that the class describes, and attached ones such as Interaction.Triggers. */
function listsOf(target: DependencyObject): List[] {
  const attached = target.xamletStore.entries.filter(
    ({ property, value, declared }) =>
      property.isAttached && declared === unsetValue && value instanceof ObservableCollection,
  );
  return [
    ...describedMembers(target, true).map((key) => Reflect.get(target, key)),
    ...attached.map(({ value }) => value),
  ].filter((list) => typeof list?.remove === 'function');
}

/** Takes an element out of its parent, whichever member of that holds it. */
export function detach(element: LogicalElement): void {
  const { parent } = element;
  if (!parent) return;
  for (const list of listsOf(parent)) if ([...list].includes(element)) list.remove(element);
  for (const { property, local } of parent.xamletStore.entries) if (local === element) parent.clearValue(property);
  for (const key of describedMembers(parent, false))
    if (Reflect.get(parent, key) === element) Reflect.set(parent, key, null);
}

/** What the steps of one file have done to an object that outlives them, so that it can be undone. */
export class AppliedSteps {
  readonly #handlers: Subscription[] = [];
  readonly #itemsBefore: Set<unknown>;
  readonly #declaredBefore: Map<DependencyProperty, unknown>;
  readonly #stopHearing: () => void;
  readonly #declared = new Map<DependencyProperty, unknown>();
  #items: [list: List, item: unknown][] = [];

  /** Is made just before the steps run. */
  constructor(private readonly target: EventSource) {
    this.#itemsBefore = new Set(listsOf(target).flatMap((list) => [...list]));
    this.#declaredBefore = new Map(target.xamletStore.entries.map(({ property, declared }) => [property, declared]));
    this.#stopHearing = overhearHandlers(target, (subscription) => this.#handlers.push(subscription));
  }

  /** The steps have run, or one of them has failed. */
  end(): void {
    this.#stopHearing();
    for (const { property, declared } of this.target.xamletStore.entries)
      if (declared !== unsetValue && declared !== this.#declaredBefore.get(property))
        this.#declared.set(property, declared);
    this.#items = listsOf(this.target).flatMap((list) =>
      [...list].flatMap((item): [List, unknown][] => (this.#itemsBefore.has(item) ? [] : [[list, item]])),
    );
  }

  /** Undoes the steps, runs `applyAgain`, and keeps the values that code or an outer file had put over theirs. */
  replace(applyAgain: () => void): void {
    const { xamletStore } = this.target;
    const covered = xamletStore.entries
      .filter(({ property, local }) => local !== unsetValue && local !== this.#declared.get(property))
      .filter(({ property, local }) => !property.isReadOnly && !(local instanceof LogicalElement))
      .map(
        (entry) =>
          [
            entry,
            entry.local,
            entry.declared === this.#declared.get(entry.property) ? undefined : entry.declared,
          ] as const,
      );
    const own = xamletStore.entries.filter(({ property, declared }) => declared === this.#declared.get(property));
    const isDropped = ({ local }: (typeof own)[number]): boolean => local === unsetValue;

    disposeAll(this.#handlers.splice(0));
    for (const [list, item] of this.#items.splice(0)) list.remove(item);
    for (const entry of own) entry.declared = entry.local = unsetValue;
    // A plain value stays in effect meanwhile, so that nothing sees the DataContext or a window's size go and come back.
    for (const { property, expression, value } of own)
      if (expression || (value instanceof LogicalElement && property !== LogicalElement.dataContextProperty))
        xamletStore.refresh(property);
    try {
      applyAgain();
    } finally {
      for (const { property } of own.filter(isDropped)) xamletStore.refresh(property);
      for (const [entry, local, declared] of covered.filter(([{ local: now }, before]) => now !== before)) {
        Object.assign(entry, { local }, declared && { declared });
        xamletStore.refresh(entry.property);
      }
    }
  }
}
