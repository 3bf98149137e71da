import { Notifier, type ObservableCollection } from '../../reactive/index.js';

/** What bindings and lists need of a collection view. */
export type ViewOfCollection = ObservableCollection<unknown> & { readonly currentItem: unknown };

const views = new WeakMap<object, ViewOfCollection>();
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
