/** Keeps a record for each item that needs one, since containers come and go. It keeps no object alive. */
export class ItemTable<Entry extends object> {
  readonly #ofObjects = new WeakMap<object, Partial<Entry>>();
  #ofValues: Map<unknown, Partial<Entry>> | undefined;

  get(item: unknown): Partial<Entry> | undefined {
    return Object(item) === item ? this.#ofObjects.get(item as object) : this.#ofValues?.get(item);
  }

  /** The item's record, which starts empty. */
  entryFor(item: unknown): Partial<Entry> {
    const entry = this.get(item) ?? {};
    if (Object(item) === item) this.#ofObjects.set(item as object, entry);
    else (this.#ofValues ??= new Map()).set(item, entry);
    return entry;
  }
}
