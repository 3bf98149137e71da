import { Notifier, ObservableCollection, shownItems } from '../../reactive/index.js';
import { CurrentItem } from './current-item.js';

/** What bindings and lists need of a collection view. */
export interface ViewOfCollection extends Currency {
  readonly [shownItems]: ObservableCollection<unknown>;
}

const views = new WeakMap<object, ViewOfCollection>();
const currentItems = new WeakMap<object, CurrentItem>();
const additions = new Notifier();

/** The one view of each collection that everything bound to it shares. Until code asks for it, there is none. */
export const defaultViews = {
  /** Tracked, so that those who used the collection itself change over when it gets a view. */
  existing(collection: object): ViewOfCollection | undefined {
    const view = views.get(collection);
    if (!view) additions.track();
    return view;
  },

  add(collection: object, view: ViewOfCollection): void {
    views.set(collection, view);
    additions.notify();
  },
};

/** The items of a view or a composite collection. Anything else stands for itself. */
export function ownItems<T>(source: T): T | ObservableCollection<unknown> {
  return (source as Partial<ViewOfCollection> | null)?.[shownItems] ?? source;
}

/** The current item of a list.  */
export interface Currency {
  readonly currentItem: unknown;
  moveCurrentTo(item: unknown): unknown;
}

/** Whatever knows the current item of a list, or undefined for what is no list. */
export function currencyOf(holder: object): Currency | undefined {
  if (shownItems in holder && 'currentItem' in holder) return holder as ViewOfCollection;
  const list = ownItems(holder);
  if (!Array.isArray(list) && !(list instanceof ObservableCollection)) return undefined;
  const known = defaultViews.existing(holder) ?? currentItems.get(list);
  return known ?? currentItems.set(list, new CurrentItem(list)).get(list);
}

/** The current item that bindings have had so far, for a new default view to carry on with. */
export function currencySoFar(collection: object): CurrentItem | undefined {
  return currentItems.get(ownItems(collection));
}
