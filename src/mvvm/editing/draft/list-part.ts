import {
  $rawItems,
  batch,
  isTracking,
  Notifier,
  ObservableCollection,
  pendingInputs,
  shownItems,
  untracked,
} from '../../../reactive/index.js';
import { copyData, isComposite, sameData } from '../json-data.js';
import { asRow, type Row, rowOf } from '../row.js';
import { arrayMethods, type EditableList } from './array-methods.js';
import { type InputReader, Part, partOf } from './part.js';
import { rearrange } from './rearrange.js';

const INDEX = /^(0|[1-9]\d*)$/;

/** An array of a draft. Its items are in a collection, so that a list which shows it hears of each change by itself. */
export class ListPart extends Part implements EditableList {
  readonly #collection = new ObservableCollection<unknown>();
  readonly #changes = new Notifier();
  /**
   * For a moment, the copy of each row that was put into this list while it was in it. If the row then leaves its old
   * place, as it does in a swap, it was being moved, and takes the place of its copy.
   */
  readonly #copies = new Map<unknown, unknown>();

  get items(): readonly unknown[] {
    return this.#collection[$rawItems];
  }

  override at(step: string | Row): unknown {
    return typeof step !== 'string' && partOf(step.inDraft)?.holder === this ? step.inDraft : undefined;
  }

  override stepTo({ row }: Part): Row {
    return row;
  }

  override fill(source: object): void {
    const take = (item: unknown, at: number): unknown =>
      partOf(item)?.holder === this && partOf(source) === this ? item : this.#take(item, at);
    this.#change(() => rearrange(this.#collection, Array.from(source as unknown[], take)));
  }

  override patch(data: object): void {
    const before = [...this.items];
    const after = (data as unknown[]).map((item, at) =>
      isComposite(item) ? this.#takeMerged(item, at) : this.owner.takeMerged(item, before[at], this, String(at)),
    );
    if (after.length === before.length && after.every((item, at) => item === before[at])) return;
    const kept = new Set(after);
    for (const item of before) if (!kept.has(item)) this.release(item);
    this.#change(() => rearrange(this.#collection, after));
  }

  /** Makes one row equal to plain data, or removes it. A row that is not there goes in at `index`. */
  patchRow(row: Row, data: unknown, index: number): void {
    const at = this.items.indexOf(this.at(row));
    const others = this.items.filter((_, each) => each !== at);
    if (data === undefined) this.release(this.items[at]);
    else others.splice(at < 0 ? index : at, 0, this.#takeMerged(data as object, index));
    this.#change(() => rearrange(this.#collection, others));
  }

  override restore(_: string | Row, { proxy }: Part): void {
    this.splice(this.items.length, 0, [proxy]);
  }

  override snapshot(readInputs?: InputReader): unknown[] {
    const inputs = readInputs && !this.items.some(isComposite) ? pendingInputs(this.#changes) : [];
    // Input for one of its texts or numbers is a change to the list as a whole.
    if (inputs.length > 0) return readInputs!(inputs) as unknown[];
    return this.items.map((item) => {
      const part = partOf(item);
      return part ? asRow(part.snapshot(readInputs), part.row) : item;
    });
  }

  splice(index: number, count: number, values: readonly unknown[]): unknown[] {
    return untracked(() => {
      values.forEach((value, at) =>
        this.owner.types.check(copyData(value ?? null, `${this.name}.${index + at}`), this.typePath),
      );
      const removed = this.items.slice(index, index + count);
      const isSame = count === values.length && values.every((value, at) => value === removed[at]);
      if (isSame) return removed;
      this.#change(() => {
        for (const item of removed) this.release(item);
        const added = values.map((value, at) => this.#take(value, index + at));
        this.#collection.splice(index, count, added);
        for (const item of removed) this.#replaceCopyOf(item);
      });
      return removed;
    });
  }

  reorder(items: readonly unknown[]): void {
    if (items.some((item, at) => item !== this.items[at])) this.#change(() => this.#collection.replaceAll(items));
  }

  protected override makeProxy(): object {
    const methods = arrayMethods(this);
    return new Proxy(this.items, {
      get: (items, key) => {
        if (key === shownItems) return this.#collection;
        const value: unknown = methods.get(key) ?? Reflect.get(this.#tracked(items), key);
        // Once code holds a copy, that must stay in the list.
        if (!isTracking()) for (const [row, copy] of this.#copies) if (copy === value) this.#copies.delete(row);
        return value;
      },
      has: (items, key) => key in this.#tracked(items),
      ownKeys: (items) => Reflect.ownKeys(this.#tracked(items)),
      getOwnPropertyDescriptor: (items, key) => Reflect.getOwnPropertyDescriptor(this.#tracked(items), key),
      set: (_, key, value) => this.#assign(key, value),
      deleteProperty: (items, key) => !(key in items) || this.#assign(key, null),
      defineProperty: (_, key, descriptor) => 'value' in descriptor && this.#assign(key, descriptor.value),
    });
  }

  #tracked(items: readonly unknown[]): readonly unknown[] {
    this.#changes.track();
    this.owner.anyValue.track();
    return items;
  }

  /** JSON has no holes, so null fills them. */
  #assign(key: string | symbol, value: unknown): boolean {
    const { length } = this.items;
    const gapTo = (end: number): null[] => Array.from({ length: end - length }, () => null);
    if (key === 'length') this.splice(Math.min(length, +value!), Math.max(0, length - +value!), gapTo(+value!));
    else if (typeof key === 'symbol' || !INDEX.test(key)) return false;
    else if (+key < length) this.splice(+key, 1, [value]);
    else this.splice(length, 0, [...gapTo(+key), value]);
    return true;
  }

  #take(value: unknown, at: number): unknown {
    const kept = this.owner.take(value ?? null, this, String(at));
    if (kept !== value && partOf(value)?.holder === this) {
      if (this.#copies.size === 0) queueMicrotask(() => this.#copies.clear());
      this.#copies.set(value, kept);
    }
    return kept;
  }

  #takeMerged(data: object, at: number): unknown {
    const row = rowOf(data);
    const kept = this.owner.takeMerged(data, row.inDraft, this, String(at)) as object;
    partOf(kept)!.row = row;
    return (row.inDraft = kept);
  }

  #replaceCopyOf(item: unknown): void {
    const copy = this.#copies.get(item);
    this.#copies.delete(item);
    if (partOf(copy)?.holder !== this || partOf(item)!.holder || !sameData(copy, item)) return;
    const at = this.items.indexOf(copy);
    this.release(copy);
    this.#collection.set(at, this.#take(item, at));
  }

  #change(change: () => void): void {
    batch(() => {
      change();
      this.#changes.notify();
      this.owner.edited(this);
    });
  }
}
