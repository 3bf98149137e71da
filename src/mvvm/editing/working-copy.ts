import { batch, Computed, type PendingInput, Signal } from '../../reactive/index.js';
import { Conflict, type ConflictSides } from './conflict.js';
import { Draft, untouched } from './draft/draft.js';
import { copyData, isComposite, sameData } from './json-data.js';
import { withLanded } from './merging/landed.js';
import { merge } from './merging/merge.js';
import type { RecordTypes } from './record-types.js';
import { indexOfRow, isInside, type Path, valueAt } from './row.js';

/** A draft, the stored value that it is a change to, and the conflicts between the two. It knows no store. */
export class WorkingCopy implements ConflictSides {
  readonly #draft: Draft;
  readonly #base: Signal<object>;
  readonly #unsettled = new Signal<ReadonlyMap<Path, Conflict>>(new Map());
  readonly #hasChanges = new Computed(() => !sameData(this.snapshot(), this.#base.value));
  #conflicts: readonly Conflict[] = [];

  constructor(name: string, initial: object, types: RecordTypes) {
    this.#draft = new Draft(name, copyData(initial, name), types, (path) => this.#addConflicts([path]));
    this.#base = new Signal(this.snapshot());
  }

  get draft(): object {
    return this.#draft.value;
  }

  /** Whether the draft differs from the stored value. */
  get hasChanges(): boolean {
    return this.#hasChanges.value;
  }

  /** What is being typed for the draft, and will be written to it with no word from the application. */
  get inputs(): PendingInput[] {
    return this.#draft.inputs.filter(({ isHeldBack }) => !isHeldBack);
  }

  /** A conflict is gone while both sides agree. It is the same list for as long as they are the same. */
  get conflicts(): readonly Conflict[] {
    const open = [...this.#open().values()];
    const isSame = open.length === this.#conflicts.length && open.every((each, at) => each === this.#conflicts[at]);
    return isSame ? this.#conflicts : (this.#conflicts = open);
  }

  snapshot(): object {
    return this.#draft.snapshot();
  }

  /** A snapshot has been stored. What was edited since is a change to that. */
  saved(snapshot: object): void {
    batch(() => {
      this.#unsettled.value = this.#open();
      this.#base.value = snapshot;
    });
  }

  /**
   * Someone else has stored a value, perhaps on top of one of the snapshots that were sent with no answer. A member for
   * which a view holds input counts as changed here, so the merge leaves it alone, and its binding has no news to show.
   */
  mergeIn(theirs: object, unconfirmed: readonly object[]): void {
    const base = unconfirmed.reduce<unknown>((known, sent) => withLanded(known, sent, theirs), this.#base.value);
    const conflicts: Path[] = [];
    const mine = this.#draft.snapshot(() => untouched);
    const merged = merge(base, mine, theirs, conflicts) as object;
    // A binding can lose its input all the same, when the row that it edits moves to another index.
    const rescues = this.inputs.map((input) => input.insure());
    const earlier = this.#open();
    this.#draft.merging(() =>
      batch(() => {
        this.#base.value = theirs;
        this.#draft.patch(merged);
        this.#addConflicts(conflicts, earlier);
      }),
    );
    for (const rescue of rescues) rescue();
  }

  /** Puts the draft back to the stored value, or to another that takes its place. */
  discard(base: object = this.#base.value): void {
    batch(() => {
      for (const input of this.#draft.inputs) input.drop();
      this.#draft.patch((this.#base.value = base));
      this.#unsettled.value = new Map();
    });
  }

  namesOf(path: Path): string[] {
    const versions = [this.snapshot(), this.#base.value];
    return path.map((step, depth) => {
      if (typeof step === 'string') return step;
      const indexes = versions.map((version) => indexOfRow(valueAt(version, path.slice(0, depth)), step));
      return String(indexes.find((index) => index >= 0) ?? -1);
    });
  }

  mineAt(path: Path): unknown {
    if (this.#inputsAt(path).length === 0) return this.#draft.valueAt(path);
    return valueAt(
      this.#draft.snapshot(([input]) => input!.value),
      path,
    );
  }

  theirsAt(path: Path): unknown {
    return valueAt(this.#base.value, path);
  }

  settle(path: Path, takesTheirs: boolean): void {
    const unsettled = new Map(this.#unsettled.value);
    if (!unsettled.delete(path)) return;
    batch(() => {
      if (takesTheirs) {
        for (const input of this.#inputsAt(path)) input.drop();
        this.#draft.patchAt(path, this.#base.value);
      }
      this.#unsettled.value = unsettled;
    });
  }

  #open(): Map<Path, Conflict> {
    return new Map([...this.#unsettled.value].filter(([, { mine, theirs }]) => !sameData(mine, theirs)));
  }

  /** Of two conflicts of which one is inside the other, the outer one stands. */
  #addConflicts(paths: readonly Path[], open = this.#open()): void {
    const isCovered = (path: Path): boolean =>
      paths.some((outer) => outer.length < path.length && isInside(path, outer));
    const earlier = [...open].filter(([path]) => !isCovered(path));
    const later = paths.filter((path) => !earlier.some(([outer]) => isInside(path, outer)));
    this.#unsettled.value = new Map([...earlier, ...later.map((path) => [path, new Conflict(path, this)] as const)]);
  }

  #inputsAt(path: Path): PendingInput[] {
    if (this.#draft.inputs.length === 0) return [];
    const found: PendingInput[] = [];
    const marked = this.#draft.snapshot((inputs) => () => found.push(...inputs));
    const gather = (value: unknown): void => {
      if (typeof value === 'function') value();
      else if (isComposite(value)) Object.values(value).forEach(gather);
    };
    gather(valueAt(marked, path));
    return found;
  }
}
