import { isComposite } from '../json-data.js';
import { asRow, Row, rowOf } from '../row.js';
import { byFirstText, byId, byIdentity, type Mark, RowMatcher } from './match-rows.js';

/** One row in the three versions of a list. A version that lacks it has undefined. */
export interface AlignedRow {
  readonly row: Row;
  base?: unknown;
  mine?: unknown;
  theirs?: unknown;
  /** Whether `theirs` might as well be another row, which was put in the place of this one. */
  isGuess?: boolean;
}

export interface Alignment {
  /** Every row of any version, in the order that has the moves and additions of both sides. */
  readonly rows: readonly AlignedRow[];
  /** Whether both sides have moved rows, each in another way. The order is then mine. */
  readonly ordersDiffer: boolean;
}

/**
 * Finds each row in the three versions of a list, and marks their copies as the same rows. Rows that both sides have
 * added are one row if they are equal, or have the same id or the same `addedMark`.
 */
export function alignLists(base: unknown[], mine: unknown[], theirs: unknown[], addedMark: Mark = byId): Alignment {
  const inMine = new RowMatcher(base, mine).pairBy(byIdentity).pairBy(byId).pairEqual().pairBy(byFirstText);
  const inTheirs = new RowMatcher(base, theirs).pairBy(byId).pairEqual().pairBy(byFirstText).guessByPlace();
  const identityOf = (item: unknown): Row => (isComposite(item) ? rowOf(item) : new Row());

  const myRows = mine.map((item): AlignedRow => ({ row: identityOf(item), mine: item }));
  const theirRows: AlignedRow[] = [];
  const baseRows = base.map((item, at) => {
    const row = myRows[inMine.pairs.get(at) ?? -1] ?? { row: identityOf(item) };
    const to = inTheirs.pairs.get(at);
    if (to !== undefined) theirRows[to] = row;
    return Object.assign(row, { base: item, isGuess: inTheirs.guesses.has(at) });
  });

  const myAdded = myRows.filter((row) => row.base === undefined);
  const theirAdded = [...theirs.keys()].filter((at) => !theirRows[at]);
  const added = new RowMatcher(
    myAdded.map((row) => row.mine),
    theirAdded.map((at) => theirs[at]),
  );
  for (const [from, to] of added.pairBy(byId).pairEqual().pairBy(addedMark).pairs)
    theirRows[theirAdded[to]!] = myAdded[from]!;

  theirs.forEach((item, at) => {
    const row = (theirRows[at] ??= { row: new Row() });
    row.theirs = asRow(item, row.row);
  });
  return inOrder(baseRows, myRows, theirRows);
}

function inOrder(base: AlignedRow[], mine: AlignedRow[], theirs: AlignedRow[]): Alignment {
  const isSameOrder = (one: AlignedRow[], other: AlignedRow[]): boolean => {
    const [first, second] = [one, other].map((rows) =>
      rows.filter((row) => row.base !== undefined && row.mine !== undefined && row.theirs !== undefined),
    );
    return first!.every((row, at) => row === second![at]);
  };
  const haveIMoved = !isSameOrder(base, mine);
  const [leading, other] = haveIMoved ? [mine, theirs] : [theirs, mine];
  // Removed rows keep their places until the end, so that what was put in for one of them goes where that was.
  const withRemoved = weave(leading.toReversed(), base.toReversed()).toReversed();
  return {
    rows: weave(withRemoved, other),
    ordersDiffer: haveIMoved && !isSameOrder(base, theirs) && !isSameOrder(mine, theirs),
  };
}

/** `rows`, with each of the `others` that it lacks put just before the next of those that it has. */
function weave(rows: AlignedRow[], others: AlignedRow[]): AlignedRow[] {
  const before = new Map<AlignedRow, AlignedRow[]>(rows.map((row) => [row, []]));
  let run: AlignedRow[] = [];
  for (const row of others) {
    if (!before.has(row)) run.push(row);
    else {
      before.set(row, run);
      run = [];
    }
  }
  return [...rows.flatMap((row) => [...before.get(row)!, row]), ...run];
}
