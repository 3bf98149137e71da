import type { ObservableCollection } from '../../reactive/index.js';

/** The items of a grouped view, as its groups change them. */
export class LeafList {
  #held: { index: number; item?: unknown }[] | undefined;

  constructor(private readonly shown: ObservableCollection<unknown>) {}

  insert(index: number, item: unknown): void {
    if (this.#held) this.#held.push({ index, item });
    else this.shown.insert(index, item);
  }

  removeAt(index: number): void {
    if (this.#held) this.#held.push({ index });
    else this.shown.removeAt(index);
  }

  move(from: number, to: number): void {
    this.shown.move(from, to);
  }

  /** An item that leaves one group for another has only moved, and so stays current and selected. */
  regroup(change: () => void): void {
    const held: { index: number; item?: unknown }[] = (this.#held = []);
    try {
      change();
    } finally {
      this.#held = undefined;
    }
    const [from, to] = held;
    if (held.length === 2 && !('item' in from!) && 'item' in to!) return this.move(from!.index, to.index);
    for (const step of held) {
      if ('item' in step) this.insert(step.index, step.item);
      else this.removeAt(step.index);
    }
  }
}
