import {
  dataContainsItself,
  Dispatcher,
  lineageOf,
  type LogicalElement,
  ownData,
  refuseTemplatesUnder,
} from '../../framework/index.js';
import { typeNameOf } from '../../properties/index.js';
import { untracked } from '../../reactive/index.js';

/** Fewer lists than this may honestly show one item very often, as the rows of a board do their cells. */
const MANY_LEVELS = 5;
const MAX_COPIES = 10_000;
const MAX_INSIDE_THEMSELVES = 1000;

/** The containers that the lists under one list have made in the work in hand. */
interface Tally {
  readonly copies: Map<unknown, number>;
  insideThemselves: number;
}

const tallies = new Map<LogicalElement, Tally>();

/**
 * Watches a list that is deep in the items of other lists. These multiply: 25 levels of two items each are 33 million
 * containers. What gives that away, and tells it from a large tree, is that the same items are shown over and over.
 */
export class ListNesting {
  private constructor(
    private readonly outermost: LogicalElement,
    private readonly itemsAbove: ReadonlySet<unknown>,
  ) {}

  static of(list: LogicalElement, isList: (element: LogicalElement) => boolean): ListNesting | undefined {
    const lineage = lineageOf(list);
    const lists = lineage.filter(isList);
    if (lists.length < MANY_LEVELS) return undefined;
    return new ListNesting(lists.at(-1)!, new Set(untracked(() => lineage.map(ownData).filter(Boolean))));
  }

  /** Throws if an item is about to get one container too many. */
  count(item: unknown): void {
    const { outermost } = this;
    if (tallies.size === 0) Dispatcher.current.post(() => tallies.clear(), 'Background');
    const tally = tallies.get(outermost) ?? { copies: new Map<unknown, number>(), insideThemselves: 0 };
    const copies = (tally.copies.get(item) ?? 0) + 1;
    tallies.set(outermost, tally);
    tally.copies.set(item, copies);
    if (this.itemsAbove.has(item) && tally.insideThemselves++ === MAX_INSIDE_THEMSELVES) {
      const outcome = `the ${typeNameOf(outermost)} has made more than ${MAX_INSIDE_THEMSELVES.toLocaleString('en-US')} such repeats at once`;
      throw refuseTemplatesUnder(outermost, dataContainsItself(item, outcome));
    }
    if (copies === MAX_COPIES + 1) {
      throw refuseTemplatesUnder(
        outermost,
        `Lists multiply: those nested in the ${typeNameOf(outermost)} show the same ${typeNameOf(item)} more than ` +
          `${MAX_COPIES.toLocaleString('en-US')} times. Look for item templates that each show a list of the next.`,
      );
    }
  }
}
