import { Signal } from '../../reactive/index.js';
import { type Command, command } from '../commands/command.js';
import { DialogViewModel } from './dialog-view-model.js';

/** A dialog that asks for one of some items. It has a stock view, which shows each item by its template or as text. */
export class ListSelector<Item> extends DialogViewModel<Item> {
  readonly items: readonly Item[];
  readonly acceptCommand: Command = command(() => this.close(this.selectedItem!), {
    canExecute: () => this.selectedItem !== null,
  });
  readonly #selectedItem = new Signal<Item | null>(null);

  constructor(
    override readonly title: string,
    items: Iterable<Item>,
    /** The member to show of each item. */
    readonly displayMember: (keyof Item & string) | '' = '',
  ) {
    super();
    this.items = [...items];
  }

  get selectedItem(): Item | null {
    return this.#selectedItem.value;
  }

  set selectedItem(item: Item | null) {
    this.#selectedItem.value = item;
  }
}
