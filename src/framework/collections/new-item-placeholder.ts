import { ObservableCollection, shownItems } from '../../reactive/index.js';

/** To a binding it is a list with no current item, so that a path from it has no value and is no failure. */
class NewItemPlaceholder {
  readonly [shownItems] = new ObservableCollection<unknown>();
  readonly currentItem = null;

  toString(): string {
    return '';
  }
}

/** The item of the blank row through which a DataGrid adds items. */
export const newItemPlaceholder: object = /* @__PURE__ */ new NewItemPlaceholder();
