import { formatValue } from '../../format/index.js';
import { captionOf, itemReader, UIElement } from '../../framework/index.js';
import { type AttachedGetter, attachedProperty, type AttachedSetter } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { $canReach } from '../internals.js';
import type { ItemsControl } from './items-control.js';

/** After this long without a key, typing starts a new search. */
const PAUSE_MILLISECONDS = 1000;

/** Says which text of an item is searched when someone types in a list. */
export class TextSearch {
  /** On the list: the path from an item to its text. Without one, DisplayMemberPath serves. */
  static readonly textPathProperty = attachedProperty(this, 'TextPath', String);
  /** On an item that is an element: its text. */
  static readonly textProperty = attachedProperty(this, 'Text', String);

  declare static getTextPath: AttachedGetter<string>;
  declare static setTextPath: AttachedSetter<string>;
  declare static getText: AttachedGetter<string>;
  declare static setText: AttachedSetter<string>;
}

/** Gives the text of any item of a list. */
export function itemTextReader(list: ItemsControl): (item: unknown) => string {
  const read = itemReader(list.getValue(TextSearch.textPathProperty) || list.displayMemberPath, 'The text path');
  const textOf = (value: unknown): string => {
    if (!(value instanceof UIElement)) return formatValue(value, undefined, list.language);
    const { header, content } = value as { header?: unknown; content?: unknown };
    return (
      value.getValue(TextSearch.textProperty) ||
      ((header ?? content) ? textOf(header ?? content) : (captionOf(value) ?? ''))
    );
  };
  return (item) => textOf(read(item));
}

/** The first item from `start` on, and round to it again, whose text begins with `prefix`; or -1. */
export function findByPrefix(list: ItemsControl, prefix: string, start = 0, owner = list): number {
  const fold = (text: string): string => (owner.isTextSearchCaseSensitive ? text : text.toLocaleLowerCase());
  const [items, textOf, wanted] = [list.items[$rawItems], itemTextReader(owner), fold(prefix)];
  for (let step = 0; step < items.length; step++) {
    const index = (start + step) % items.length;
    if (fold(textOf(items[index])).startsWith(wanted) && list[$canReach](index)) return index;
  }
  return -1;
}

/** Finds the item that someone is spelling out. The same letter again steps through the items that start with it. */
export class TypeAhead {
  #prefix = '';
  #typedAt = -Infinity;

  /** For a node of a tree, `owner` is the tree, whose settings apply. */
  constructor(
    private readonly list: ItemsControl,
    private readonly owner = list,
  ) {}

  /** Whether a search is under way, so that a space belongs to it. */
  get isActive(): boolean {
    return this.#prefix !== '' && performance.now() - this.#typedAt < PAUSE_MILLISECONDS;
  }

  /** The index to go to from `current`, or -1. */
  find(text: string, current: number): number {
    const { list, owner } = this;
    if (!owner.isTextSearchEnabled) return -1;
    const before = this.isActive ? this.#prefix : '';
    this.#prefix = before;
    this.#typedAt = performance.now();
    const found = findByPrefix(list, before + text, before ? Math.max(0, current) : 0, owner);
    if (found >= 0) this.#prefix += text;
    return found < 0 && before.endsWith(text) ? findByPrefix(list, before, current + 1, owner) : found;
  }
}
