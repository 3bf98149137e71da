import { type Command, command } from '../commands/command.js';
import type { Path } from './json-data.js';

/** What a conflict needs of its session. */
export interface ConflictSides {
  mineAt(path: Path): unknown;
  theirsAt(path: Path): unknown;
  settle(conflict: Conflict, takesTheirs: boolean): void;
}

/** A member that was changed both in the draft and by someone else. The draft has `mine` until it is settled. */
export class Conflict {
  readonly keepMineCommand: Command = command(() => this.keepMine());
  readonly takeTheirsCommand: Command = command(() => this.takeTheirs());
  /** The names that lead to the member. */
  readonly path: readonly string[];
  readonly #sides: ConflictSides;

  /** @internal */
  constructor(path: Path, sides: ConflictSides) {
    this.path = path;
    this.#sides = sides;
  }

  /** The path as text: `address.city`. */
  get name(): string {
    return this.path.join('.');
  }

  get mine(): unknown {
    return this.#sides.mineAt(this.path);
  }

  get theirs(): unknown {
    return this.#sides.theirsAt(this.path);
  }

  keepMine(): void {
    this.#sides.settle(this, false);
  }

  takeTheirs(): void {
    this.#sides.settle(this, true);
  }
}
