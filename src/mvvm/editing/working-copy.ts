import { batch, Computed, Signal } from '../../reactive/index.js';
import { Conflict, type ConflictSides } from './conflict.js';
import { createDraft, patchDraft } from './draft.js';
import { copyData, type Path, sameData, valueAt } from './json-data.js';
import { merge, withLanded } from './merge.js';

/** A draft, the stored value that it is a change to, and the conflicts between the two. It knows no store. */
export class WorkingCopy<Value extends object> implements ConflictSides {
  readonly draft: Value;
  readonly #name: string;
  readonly #base: Signal<unknown>;
  readonly #unsettled = new Signal<readonly Conflict[]>([]);
  readonly #isDirty = new Computed(() => !sameData(this.draft, this.#base.value));
  #conflicts: readonly Conflict[] = [];

  constructor(name: string, initial: Value) {
    this.#name = name;
    this.#base = new Signal<unknown>(copyData(initial, name));
    this.draft = createDraft(initial, name);
  }

  get isDirty(): boolean {
    return this.#isDirty.value;
  }

  /** A conflict is gone while both sides agree. It is the same list for as long as they are the same. */
  get conflicts(): readonly Conflict[] {
    const open = this.#unsettled.value.filter(({ mine, theirs }) => !sameData(mine, theirs));
    const isSame = open.length === this.#conflicts.length && open.every((each, at) => each === this.#conflicts[at]);
    return isSame ? this.#conflicts : (this.#conflicts = open);
  }

  snapshot(): Value {
    return copyData(this.draft, this.#name);
  }

  /** A snapshot has been stored. What was edited since is a change to that. */
  saved(snapshot: unknown): void {
    batch(() => {
      this.#unsettled.value = this.conflicts;
      this.#base.value = snapshot;
    });
  }

  /** Someone else has stored a value, perhaps on top of one of the snapshots that were sent with no answer. */
  mergeIn(theirs: unknown, unconfirmed: readonly unknown[]): void {
    const base = unconfirmed.reduce((known, sent) => withLanded(known, sent, theirs), this.#base.value);
    const { merged, conflicts } = merge(base, this.snapshot(), theirs);
    const isInside = (inner: Path, outer: Path): boolean => outer.every((name, at) => name === inner[at]);
    const earlier = this.conflicts.filter(({ path }) => !conflicts.some((outer) => isInside(path, outer)));
    const later = conflicts.filter((path) => !earlier.some((outer) => isInside(path, outer.path)));
    batch(() => {
      this.#base.value = theirs;
      patchDraft(this.draft, [], merged);
      this.#unsettled.value = [...earlier, ...later.map((path) => new Conflict(path, this))];
    });
  }

  discard(): void {
    batch(() => {
      patchDraft(this.draft, [], this.#base.value);
      this.#unsettled.value = [];
    });
  }

  mineAt(path: Path): unknown {
    return valueAt(this.draft, path);
  }

  theirsAt(path: Path): unknown {
    return valueAt(this.#base.value, path);
  }

  settle(conflict: Conflict, takesTheirs: boolean): void {
    if (!this.#unsettled.value.includes(conflict)) return;
    batch(() => {
      if (takesTheirs) patchDraft(this.draft, conflict.path, conflict.theirs);
      this.#unsettled.value = this.#unsettled.value.filter((other) => other !== conflict);
    });
  }
}
