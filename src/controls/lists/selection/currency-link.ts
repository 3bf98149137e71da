import { $viewHost, type Currency, currencyOf } from '../../../framework/index.js';
import { Reaction } from '../../../reactive/index.js';
import { $followsViews, $select, $selection } from '../../internals.js';
import type { Selector } from './selector.js';

/** Ties a list's selection to the current item of its source, as IsSynchronizedWithCurrentItem asks. */
export class CurrencyLink {
  readonly #watcher = new Reaction(
    () => this.#view()?.currentItem,
    (item) => {
      if (item !== undefined && item !== this.selector.selectedItem) this.selector[$select](this.selection());
    },
  );

  constructor(private readonly selector: Selector) {}

  /** A selection that there is already moves the current item, and else the current item is selected. */
  restart(): void {
    this.#watcher.stop();
    if (!this.selector[$viewHost]) return;
    if (this.selector[$selection].first >= 0) this.selectionChanged();
    this.#watcher.run();
  }

  /** The selection that the current item stands for. */
  selection(): number[] {
    const view = this.selector[$viewHost] && this.#view();
    const index = view ? this.selector.items.itemFinder.indexOf(view.currentItem) : -1;
    return index < 0 ? [] : [index];
  }

  selectionChanged(): void {
    const { [$viewHost]: viewHost, selectedItem } = this.selector;
    const view = viewHost && this.#view();
    if (view && view.currentItem !== selectedItem) view.moveCurrentTo(selectedItem);
  }

  #view(): Currency | undefined {
    const { itemsSource, isSynchronizedWithCurrentItem: isAsked } = this.selector;
    if (!itemsSource || !(isAsked ?? (this.selector[$followsViews] && 'currentItem' in Object(itemsSource))))
      return undefined;

    return currencyOf(Object(itemsSource));
  }
}
