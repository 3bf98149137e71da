import { $rawItems } from '../../../reactive/index.js';
import { $containerAt, $indexOfContainer, $setHighlighted, $setOpen } from '../../internals.js';
import { reachableFrom } from '../../lists/item-steps.js';
import type { MenuBase } from './menu-base.js';
import type { MenuItem } from './menu-item.js';

/** How long the pointer rests on an item before its submenu opens, or a neighbour's closes. */
const HOVER_MILLISECONDS = 250;

/** A menu bar, a context menu or a submenu. */
export type MenuParent = MenuBase | MenuItem;

/** The items of one menu or submenu, of which one at a time is highlighted, and one at a time open. */
export class MenuLevel {
  current: MenuItem | null = null;
  #open: MenuItem | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly owner: MenuParent) {}

  get hasOpenSubmenu(): boolean {
    return this.#open !== null;
  }

  highlight(item: MenuItem | null): void {
    clearTimeout(this.#timer);
    if (item === this.current) return;
    this.current?.[$setHighlighted](false);
    this.current = item;
    item?.[$setHighlighted](true);
  }

  /** Keeps to one open submenu. */
  submenuChanged(item: MenuItem): void {
    const before = this.#open;
    if (item.isSubmenuOpen) this.#open = item;
    else if (before === item) this.#open = null;
    if (item.isSubmenuOpen && before !== item) before?.[$setOpen](false);
  }

  /** After a moment on an item, its submenu takes the place of any other. The pointer may only be passing through. */
  rest(item: MenuItem): void {
    this.#timer = setTimeout(
      () => (item.hasItems ? item[$setOpen](true) : this.#open?.[$setOpen](false)),
      HOVER_MILLISECONDS,
    );
  }

  reset(): void {
    this.#open?.[$setOpen](false);
    this.highlight(null);
  }

  /** Focuses the item that lies `step` from one, round the ends. With no item to start from, the first or the last. */
  step(from: MenuItem | null, step: 1 | -1): MenuItem | undefined {
    const { owner } = this;
    owner.updateLayout();
    const next = from ? reachableFrom(owner, owner[$indexOfContainer](from) + step, step) : -1;
    const index = next >= 0 ? next : reachableFrom(owner, step > 0 ? 0 : owner.items[$rawItems].length - 1, step);
    const item = owner[$containerAt](index);
    return index >= 0 && item?.focus() ? (item as MenuItem) : undefined;
  }
}
