import { batch, Notifier, type PendingInput, pendingInputs, untracked } from '../../../reactive/index.js';
import { isComposite } from '../json-data.js';
import { type RecordTypes, within } from '../record-types.js';
import { indexOfRow, type Path, Row, valueAt } from '../row.js';
import { ListPart } from './list-part.js';
import { ObjectPart } from './object-part.js';
import { type InputReader, type Part, partOf, type PartOwner } from './part.js';

/** In data that a draft is made equal to, a value that is to stay as it is. */
export const untouched: unique symbol = Symbol('untouched');

type Place = [holder: Part, step: string | Row];

/**
 * JSON data that is observable at every depth. It is a tree: an object or an array that is put into it is copied, unless
 * that is one of its own which has no other place in it.
 */
export class Draft implements PartOwner {
  readonly anyValue = new Notifier();
  readonly #root: ObjectPart;
  readonly #edits = new Notifier();
  readonly #revived: (path: Path) => void;
  /** Where each part was that someone else has removed. */
  readonly #formerPlaces = new WeakMap<Part, Place>();
  #removals: [Part, Place][] | undefined;

  /** `revived` hears of a part that someone else had removed, and that is back because it has been edited. */
  constructor(
    name: string,
    initial: object,
    readonly types: RecordTypes,
    revived: (path: Path) => void,
  ) {
    this.#revived = revived;
    this.#root = new ObjectPart(this, name);
    this.#root.fill(initial);
  }

  get value(): object {
    return this.#root.proxy;
  }

  /** What views hold for the draft and have not written to it. Tracked. */
  get inputs(): readonly PendingInput[] {
    return pendingInputs(this.anyValue);
  }

  /** A copy as plain data. Tracked as a whole. */
  snapshot(readInputs?: InputReader): object {
    this.#edits.track();
    return this.#root.snapshot(readInputs);
  }

  /** Tracked as a whole. */
  valueAt(path: Path): unknown {
    this.#edits.track();
    return path.reduce<unknown>((holder, step) => partOf(holder)?.at(step), this.value);
  }

  /** Becomes equal to plain data. It touches only what differs, so that the rest of a form is undisturbed. */
  patch(data: object): void {
    untracked(() => batch(() => this.#root.patch(data)));
  }

  /** Does `merge`, and remembers where each part was that it removes, since a view may still be editing that. */
  merging(merge: () => void): void {
    const removals: [Part, Place][] = (this.#removals = []);
    try {
      merge();
    } finally {
      this.#removals = undefined;
      for (const [part, place] of removals) if (!part.holder) this.#formerPlaces.set(part, place);
    }
  }

  /** Becomes equal to a whole record at one path, or from the first step of that which the draft lacks. */
  patchAt(path: Path, record: object): void {
    let [holder, depth]: [Part, number] = [this.#root, 0];
    for (; depth < path.length - 1; depth++) {
      const inner = partOf(holder.at(path[depth]!));
      if (!inner || inner instanceof ListPart === (typeof path[depth + 1] === 'string')) break;
      holder = inner;
    }
    const [step, value] = [path[depth]!, valueAt(record, path.slice(0, depth + 1))];
    untracked(() =>
      batch(() => {
        if (typeof step === 'string') return (holder as ObjectPart).patchMember(step, value);
        (holder as ListPart).patchRow(step, value, indexOfRow(valueAt(record, path.slice(0, depth)), step));
      }),
    );
  }

  take(value: unknown, holder: Part, name: string): unknown {
    if (!isComposite(value)) return value;
    const known = partOf(value);
    const isFree = known?.owner === this && known.top !== this.#root && known.top !== holder.top;
    const part = this.#place(isFree ? known : this.#partFor(value), holder, name);
    part.fill(value);
    return part.proxy;
  }

  takeMerged(value: unknown, present: unknown, holder: Part, name: string): unknown {
    if (!isComposite(value)) return value === untouched ? present : value;
    const known = partOf(present);
    const isFree = known && (known.holder === holder || known.top !== this.#root);
    const fits = isFree && Array.isArray(present) === Array.isArray(value);
    // A row that has been moved to another list cannot also be the one that is put back here.
    if (known && !isFree) known.row = new Row(known.proxy);
    const part = this.#place(fits ? known : this.#partFor(value), holder, name);
    part.patch(value);
    return part.proxy;
  }

  removed(part: Part, holder: Part, step: string | Row): void {
    this.#removals?.push([part, [holder, step]]);
  }

  edited({ top }: Part): void {
    if (top === this.#root) return this.#edits.notify();
    const place = this.#formerPlaces.get(top);
    if (!place) return;
    const [holder, step] = place;
    holder.restore(step, top);
    if (top.top === this.#root) this.#revived(top.path);
  }

  #partFor(value: object): Part {
    const part = Array.isArray(value) ? new ListPart(this, '') : new ObjectPart(this, '');
    part.row.inDraft = part.proxy;
    return part;
  }

  #place(part: Part, holder: Part, name: string): Part {
    this.#formerPlaces.delete(part);
    const typePath = holder instanceof ListPart ? holder.typePath : within(holder.typePath, name);
    return Object.assign(part, { holder, name: `${holder.name}.${name}`, typePath });
  }
}
