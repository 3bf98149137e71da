import {
  $parts,
  dependencyProperty,
  Freezable,
  FreezableCollection,
  type XamlDescription,
} from '../../properties/index.js';
import {
  $rawItems,
  ObservableCollection,
  Reaction,
  shownItems,
  type Subscription,
  trackPlainObject,
} from '../../reactive/index.js';
import { defaultViews, ownItems } from '../binding/default-views.js';
import { collectionIn, collectionSourceType } from './collection-view-source.js';
import { mirror } from './view-entry.js';
import { whileShown } from './while-shown.js';

/** In a CompositeCollection, stands for all the items of another collection. */
export class CollectionContainer extends Freezable {
  static readonly collectionProperty = dependencyProperty(this, 'Collection', collectionSourceType);

  declare collection: unknown;
}

type Section = ObservableCollection<unknown> | unknown[];

/** Single items and whole collections, shown as one list. Its containers bind to the data context of its user. */
export class CompositeCollection extends Freezable implements Iterable<unknown> {
  static override readonly xaml: XamlDescription = { content: 'Items', members: { Items: { listOf: Object } } };

  /** The items and the containers that it is made of. */
  readonly items: ObservableCollection<unknown> = new ObservableCollection();
  /** @internal */
  override readonly [$parts]: FreezableCollection<Freezable> = new FreezableCollection(this);
  /** @internal */
  readonly [shownItems]: ObservableCollection<unknown> = new ObservableCollection();

  readonly #watcher = new Reaction(
    () => this.items.map(sectionOf),
    (sections) => this.#show(sections),
  );
  #following: Subscription[] = [];

  constructor(items: Iterable<unknown> = []) {
    super();
    this.items.subscribe(() =>
      mirror(
        this[$parts] as ObservableCollection<unknown>,
        this.items.filter((item) => item instanceof CollectionContainer),
      ),
    );
    this.items.addRange(items);
    whileShown(
      this,
      () => this.#watcher.run(),
      () => {
        this.#watcher.stop();
        this.#unfollow();
      },
    );
  }

  /** The number of items shown, with each container's counted one by one. */
  get length(): number {
    return this[shownItems].length;
  }

  at(index: number): unknown {
    return this[shownItems].at(index);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this[shownItems][Symbol.iterator]();
  }

  override clone(): this {
    const items = this.items.map((item) => (item instanceof CollectionContainer ? item.clone() : item));
    const copy = new (this.constructor as new (items: unknown[]) => this)(items);
    copy.cloneCore(this);
    return copy;
  }

  #show(sections: readonly Section[]): void {
    const shown = this[shownItems];
    const contents = sections.map((section) => (Array.isArray(section) ? section : section[$rawItems]));
    // Counted here, because one collection may be in two containers, and they hear of its change one after the other.
    const sizes = contents.map(({ length }) => length);
    this.#unfollow();
    mirror(shown, contents.flat());
    sections.forEach((section, place) => {
      if (Array.isArray(section)) return;
      const following = section.subscribe((change) => {
        const offset = sizes.slice(0, place).reduce((sum, size) => sum + size, 0);
        if (change.kind === 'move') return shown.move(offset + change.from, offset + change.to);
        sizes[place]! += change.added.length - change.removed.length;
        shown.splice(offset + change.index, change.removed.length, change.added);
      });
      this.#following.push(following);
    });
  }

  #unfollow(): void {
    for (const following of this.#following.splice(0)) following.dispose();
  }
}

function sectionOf(item: unknown): Section {
  if (!(item instanceof CollectionContainer)) return [item];
  const collection = collectionIn(item.collection);
  if (!collection) return [];
  const list = ownItems(defaultViews.existing(Object(collection)) ?? collection);
  if (list instanceof ObservableCollection) return list;
  trackPlainObject(Object(list));
  return [...(list as Iterable<unknown>)];
}
