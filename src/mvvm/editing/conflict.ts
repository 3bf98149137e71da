import { type Command, command } from '../commands/command.js';
import { isComposite } from './json-data.js';
import type { Path } from './row.js';

/** What a conflict needs of its session. */
export interface ConflictSides {
  namesOf(path: Path): string[];
  mineAt(path: Path): unknown;
  theirsAt(path: Path): unknown;
  settle(path: Path, takesTheirs: boolean): void;
}

/** A member or a row that was changed both here and by someone else. The draft has `mine` until it is settled. */
export class Conflict {
  readonly keepMineCommand: Command = command(() => this.keepMine());
  readonly takeTheirsCommand: Command = command(() => this.takeTheirs());
  readonly #path: Path;
  readonly #sides: ConflictSides;

  /** @internal */
  constructor(path: Path, sides: ConflictSides) {
    this.#path = path;
    this.#sides = sides;
  }

  /** The names that lead to the member. A row is named by its index. */
  get path(): readonly string[] {
    return this.#sides.namesOf(this.#path);
  }

  /** The path as text: `address.city`, or `lines.2.count`. */
  get name(): string {
    return this.path.join('.');
  }

  /** The value in the draft, or the text that is still being typed for it. Undefined if it has been removed here. */
  get mine(): unknown {
    return this.#sides.mineAt(this.#path);
  }

  /** The stored value. Undefined if someone else has removed it. */
  get theirs(): unknown {
    return this.#sides.theirsAt(this.#path);
  }

  /** `mine` as text to show, also when it is a row or a list, or has been removed. */
  get mineText(): string {
    return asText(this.mine);
  }

  get theirsText(): string {
    return asText(this.theirs);
  }

  keepMine(): void {
    this.#sides.settle(this.#path, false);
  }

  takeTheirs(): void {
    this.#sides.settle(this.#path, true);
  }
}

function asText(value: unknown): string {
  if (value === undefined) return '(removed)';
  const parts = isComposite(value) ? Object.values(value) : [];
  const text = isComposite(value) ? parts.map(asText).join(parts.some(isComposite) ? '; ' : ', ') : value;
  return String((text as string | number | boolean | null) ?? '') || '(empty)';
}
