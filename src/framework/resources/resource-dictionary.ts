import {
  $isOwnedBy,
  $join,
  $owner,
  $visit,
  type DependencyObject,
  Freezable,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems, Notifier, ObservableCollection, untracked } from '../../reactive/index.js';
import { $defer, $eachOwned, $getAbove, $identity, $include, $isInUse } from '../internals.js';
import { describeKey, ResourceKey } from './resource-key.js';

/**
 * Fires when a dictionary changes after it has been searched. One signal serves all dictionaries: they change
 * rarely, and so a dictionary needs no list of its users, which would keep them alive.
 */
export const resourceChanges: Notifier = new Notifier();

/** The keys of the resources being built, outermost first. */
export const keysBeingBuilt: unknown[] = [];

const MAX_CHAIN = 200;

/** A resource that XAML has declared, which is built on first use. */
class Deferred {
  isBuilding = false;

  constructor(
    readonly build: () => unknown,
    readonly isShared: boolean,
  ) {}
}

interface Entry {
  readonly key: unknown;
  value: unknown;
  /** How many entries XAML had declared before it. */
  readonly place?: number;
}

const identityOf = (key: unknown): unknown => (key instanceof ResourceKey ? key[$identity] : key);

/** Resources by key. Its own entries win over merged dictionaries, and a later one of those over an earlier. */
export class ResourceDictionary {
  static readonly xaml: XamlDescription = { members: { MergedDictionaries: { listOf: this }, Source: String } };

  /** @internal The element whose data context the bindings in these resources use. */
  [$owner]: DependencyObject | undefined;
  /** @internal Whether anything has depended on the content, so that a change must be announced. */
  [$isInUse] = false;
  #entries = new Map<unknown, Entry>();
  #merged: ObservableCollection<ResourceDictionary> | undefined;
  #source: string | null = null;

  /** The Source that XAML gave. To load a dictionary from code, import its file and construct it. */
  get source(): string | null {
    return this.#source;
  }

  get mergedDictionaries(): ObservableCollection<ResourceDictionary> {
    if (!this.#merged) (this.#merged = new ObservableCollection()).subscribe(() => this.#changed());
    return this.#merged;
  }

  /** The number of its own entries. */
  get size(): number {
    return this.#entries.size;
  }

  keys(): unknown[] {
    return [...this.#entries.values()].map(({ key }) => key);
  }

  has(key: unknown): boolean {
    return this.#entries.has(identityOf(key)) || !!this.#merged?.[$rawItems].some((merged) => merged.has(key));
  }

  /** The resource here or in a merged dictionary, or undefined. */
  get(key: unknown): unknown {
    return this[$getAbove](key, Infinity);
  }

  /** @internal The same, as seen from a place in its XAML: the entries from there on do not count. */
  [$getAbove](key: unknown, place: number): unknown {
    resourceChanges.track();
    return this.#find(identityOf(key), this[$owner], place);
  }

  set(key: unknown, value: unknown): void {
    this.#entries.set(identityOf(key), { key, value: value ?? null });
    if (value instanceof Freezable && this[$owner] && !value.isFrozen) value[$join](this[$owner]);
    this.#changed();
  }

  delete(key: unknown): boolean {
    const existed = this.#entries.delete(identityOf(key));
    if (existed) this.#changed();
    return existed;
  }

  clear(): void {
    this.#entries.clear();
    this.#changed();
  }

  /** @internal */
  [$defer](key: unknown, build: () => unknown, isShared: boolean): void {
    if (this.#entries.has(identityOf(key))) throw new Error(`The key '${describeKey(key)}' is used twice. Rename one.`);
    this.#entries.set(identityOf(key), { key, value: new Deferred(build, isShared), place: this.size });
  }

  /** @internal Takes in the dictionary that a Source names. */
  [$include](source: string, content: ResourceDictionary): void {
    this.#source = source;
    this.#entries = content.#entries;
    if (content.#merged) this.mergedDictionaries.splice(0, 0, content.#merged);
  }

  /** @internal Calls `action` on each resource that has been built and takes its bindings' context from the owner. */
  [$eachOwned](owner: DependencyObject, action: (resource: Freezable) => void): void {
    for (const { value } of this.#entries.values())
      if (value instanceof Freezable && value[$isOwnedBy](owner)) value[$visit](action);
    for (const merged of this.#merged ?? []) merged[$eachOwned](owner, action);
  }

  #find(identity: unknown, owner: DependencyObject | undefined, place = Infinity): unknown {
    this[$isInUse] = true;
    let entry = this.#entries.get(identity);
    if (entry?.place !== undefined && entry.place >= place) entry = undefined;
    if (entry && !(entry.value instanceof Deferred)) return entry.value;
    // A resource that asks for its own key means the one further out, as a style based on an implicit style does.
    if (entry?.value instanceof Deferred && !entry.value.isBuilding) {
      const deferred = entry.value;
      const value = build(entry.key, deferred);
      if (!deferred.isShared) return value;
      if (value instanceof Freezable && owner && !value.isFrozen) value[$join](owner);
      return (entry.value = value);
    }
    const merged = this.#merged?.[$rawItems] ?? [];
    for (let index = merged.length - 1; index >= 0; index--) {
      const value = merged[index]!.#find(identity, owner);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  #changed(): void {
    if (this[$isInUse]) resourceChanges.notify();
  }
}

const MAX_COPIES = 20_000;
/** How many copies of unshared resources the outermost resource that is being built has needed. */
let copies = 0;

function build(key: unknown, deferred: Deferred): unknown {
  if (keysBeingBuilt.length >= MAX_CHAIN)
    throw new Error(
      `The resource '${describeKey(key)}' ends a chain of more than ${MAX_CHAIN}, each of which needs the next.`,
    );
  if (keysBeingBuilt.length === 0) copies = 0;
  else if (!deferred.isShared && ++copies > MAX_COPIES)
    throw new Error(
      `Resources multiply: '${describeKey(keysBeingBuilt[0])}' needs more than ${MAX_COPIES.toLocaleString('en-US')} copies of others. ` +
        'Look for resources with x:Shared="False" that each use the next several times.',
    );
  deferred.isBuilding = true;
  keysBeingBuilt.push(key);
  try {
    return untracked(deferred.build) ?? null;
  } finally {
    keysBeingBuilt.pop();
    deferred.isBuilding = false;
  }
}
