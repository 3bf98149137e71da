import { Dispatcher } from '../dispatch/dispatcher.js';
import { guarded, reportUncaught } from '../dispatch/problems.js';
import { typeNameOf } from '../../properties/index.js';
import { $visualParent } from '../internals.js';
import type { ElementLayout } from './element-layout.js';

/** A size climbs one level of the tree in each round, so this must be well above any tree's depth. */
const MAX_ROUNDS = 2000;

/**
 * The elements whose layout is out of date, and the loop that brings them up to date.
 *
 * `invalidateMeasure` and `invalidateArrange` only put an element in one of two sets, and ask the dispatcher for an
 * update. The update works in rounds, and each round does the first of four jobs that has any work. First, it measures
 * the waiting elements again, each in the space that it had before. Ancestors go first, because measuring one often
 * measures its descendants too. If an element's desired size has changed, its parent joins the set for the next round,
 * so a change climbs the tree only as far as it matters. Second, it arranges the waiting elements in their old slots,
 * in the same order. Third, it runs the actions that were put off until sizes are final, such as raising SizeChanged.
 * Fourth, it calls the observers, which move adorners and popups and raise LayoutUpdated. Any of these jobs may
 * invalidate an element, and the next round then starts again from the first job. The update ends with a round that
 * finds nothing to do, or with an error after `MAX_ROUNDS`.
 */
class LayoutQueue {
  readonly toMeasure = new Set<ElementLayout>();
  readonly toArrange = new Set<ElementLayout>();
  /** Called each time the tree has settled. */
  readonly observers = new Set<() => void>();
  readonly #afterwards = new Set<() => void>();
  /** What layout is waiting for. */
  readonly loads = new Set<Promise<unknown>>();
  #updating = false;
  #scheduled = false;
  #worked = false;

  schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    Dispatcher.current.post(this.update, 'Render');
  }

  /** Runs `action` once, when measuring and arranging are done. */
  afterLayout(action: () => void): void {
    this.#afterwards.add(action);
    this.schedule();
  }

  /** Has the observers called after a change that needs no layout, such as that of a render transform. */
  tellObservers(): void {
    if (this.observers.size > 0) this.afterLayout(() => {});
  }

  /** Notes that layout will change when something has loaded, such as a picture or a font. */
  waitFor(loading: Promise<unknown>): void {
    this.loads.add(loading);
    const forget = (): void => void this.loads.delete(loading);
    loading.then(forget, forget);
  }

  /** Resolves when all queued work is done and nothing that layout depends on is loading. */
  async settled(): Promise<void> {
    do {
      await Promise.allSettled(this.loads);
      Dispatcher.current.flush();
    } while (this.loads.size > 0);
  }

  readonly update = (): void => {
    if (this.#updating) return;
    this.#updating = true;
    let rounds = 0;
    while (this.#runRound()) if (++rounds > MAX_ROUNDS) this.#giveUp();
    this.#updating = this.#scheduled = false;
  };

  /** Finishes a layout that was begun at a root, outside the queue. */
  finish(): void {
    this.#worked = true;
    this.update();
  }

  #runRound(): boolean {
    const { toMeasure, toArrange } = this;
    if (toMeasure.size > 0) for (const layout of topDown(toMeasure)) layout.measureAgain();
    else if (toArrange.size > 0) for (const layout of topDown(toArrange)) layout.arrangeAgain();
    else if (this.#afterwards.size > 0) {
      const actions = [...this.#afterwards];
      this.#afterwards.clear();
      actions.forEach(guarded);
    } else {
      if (!this.#worked) return false;
      this.#worked = false;
      this.observers.forEach(guarded);
      return true;
    }
    return (this.#worked = true);
  }

  #giveUp(): void {
    const [culprit] = [...this.toMeasure, ...this.toArrange];
    const where = culprit ? ` around a ${typeNameOf(culprit.element)}` : '';
    for (const queue of [this.toMeasure, this.toArrange, this.#afterwards]) queue.clear();
    this.#worked = false;
    reportUncaught(
      new Error(`Layout never settles${where}. A size probably depends on itself, through ActualWidth or SizeChanged.`),
    );
  }
}

/** Empties a queue into a list with ancestors first, whose work often covers their descendants'. */
function topDown(queue: Set<ElementLayout>): ElementLayout[] {
  // After a layout from the root, most of the queue has had its turn already.
  const due = [...queue].filter((layout) => layout.needsMeasure || layout.needsArrange);
  const entries = due.map((layout) => {
    let depth = 0;
    for (let parent = layout.element[$visualParent]; parent; parent = parent[$visualParent]) depth++;
    return { layout, depth };
  });
  queue.clear();
  return entries.sort((a, b) => a.depth - b.depth).map(({ layout }) => layout);
}

export const layoutQueue: LayoutQueue = new LayoutQueue();
