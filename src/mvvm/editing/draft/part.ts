import type { Notifier, PendingInput } from '../../../reactive/index.js';
import type { RecordTypes } from '../record-types.js';
import { type Path, Row } from '../row.js';

/** What the parts of one draft share. */
export interface PartOwner {
  /** Is read with every value, and never notifies. Input that is meant for the draft is announced to it. */
  readonly anyValue: Notifier;
  readonly types: RecordTypes;
  /** What to keep in `holder` for a value that is put into it. */
  take(value: unknown, holder: Part, name: string): unknown;
  /** The same for plain data that the draft is being made equal to. `present` is kept if it can be made so. */
  takeMerged(value: unknown, present: unknown, holder: Part, name: string): unknown;
  /** A part has been taken out of its holder. */
  removed(part: Part, holder: Part, step: string | Row): void;
  edited(part: Part): void;
}

/** Gives what a snapshot has in place of a value for which a view holds input. */
export type InputReader = (inputs: readonly PendingInput[]) => unknown;

const parts = new WeakMap<object, Part>();

/** The part whose proxy a value is. */
export function partOf(value: unknown): Part | undefined {
  return parts.get(value as object);
}

/** One object or array of a draft. The application sees its proxy, which is always the same, and is in one place at most. */
export abstract class Part {
  holder: Part | undefined;
  row = new Row();
  #proxy: object | undefined;

  constructor(
    readonly owner: PartOwner,
    /** How errors name it. */
    public name: string,
  ) {}

  get proxy(): object {
    if (!this.#proxy) parts.set((this.#proxy = this.makeProxy()), this);
    return this.#proxy;
  }

  /** The draft's root, or else the part that was removed with this one in it. */
  get top(): Part {
    return this.holder?.top ?? this;
  }

  get path(): Path {
    return this.holder ? [...this.holder.path, this.holder.stepTo(this)] : [];
  }

  /** The names that lead to it, by which the types of its members are known. It stays when the part is removed. */
  typePath = '';

  /** What it has at a step. Untracked. */
  abstract at(step: string | Row): unknown;
  abstract stepTo(child: Part): string | Row;
  /** Takes its content from a value of the same kind. Parts in that which are in no other place are kept. */
  abstract fill(source: object): void;
  /** Becomes equal to plain data of the same kind, and touches only what differs. */
  abstract patch(data: object): void;
  /** Puts back a part that it has had. */
  abstract restore(step: string | Row, part: Part): void;
  /** A copy as plain data, in which each row is marked. Untracked. */
  abstract snapshot(readInputs?: InputReader): object;

  protected abstract makeProxy(): object;

  /** Lets go of a value that it has had at a step. */
  protected release(value: unknown, step?: string): void {
    const part = partOf(value);
    if (part?.holder !== this) return;
    part.holder = undefined;
    this.owner.removed(part, this, step ?? part.row);
  }
}
