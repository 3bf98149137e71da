// A tree that is not in a window follows its view model, which therefore keeps it alive. A view ends that when it is
// unloaded, but a document that is only printed never is. So it rests between jobs, and catches up when it is paginated.
import { Control, Window } from '../../controls/index.js';
import {
  $leaveHost,
  $resumeWithoutHost,
  $treeChildren,
  $viewHost,
  type LogicalElement,
  rootOf,
  UIElement,
} from '../../framework/index.js';
import { pauseRepeats, resumeRepeats } from '../templates/repeat.js';

const resting = new WeakSet<LogicalElement>();
const started = new WeakSet<UIElement>();
const jobCounts = new WeakMap<LogicalElement, number>();

/** A window takes a place on the page whenever it follows its sources, and so is left as it is. */
function canRest(root: LogicalElement): boolean {
  return !root[$viewHost] && !(root instanceof Window);
}

function wake(root: LogicalElement): void {
  resting.delete(root);
  if (!canRest(root)) return;
  startBranch(root);
  resumeRepeats(root);
}

function startBranch(element: LogicalElement): boolean {
  const isNew = element instanceof UIElement && !started.has(element);
  if (isNew) started.add(element);
  if (isNew || element.xamletStore.isSuspended) element[$resumeWithoutHost]();
  let hasNewControl = isNew && (element instanceof Control || element.templatedParent instanceof Control);
  for (const child of element[$treeChildren]()) hasNewControl = startBranch(child) || hasNewControl;
  return hasNewControl;
}

/**
 * A control fills in some of its parts, such as a column's header, only once it has been started, as joining a window does.
 * This starts the elements that layout has made, and returns whether a control or a part of one was among them, which needs another layout.
 */
export function startNewElements(element: LogicalElement): boolean {
  return canRest(rootOf(element)) && startBranch(element);
}

/** Brings a document up to date, if it has been resting. */
export function wakeIfResting(document: LogicalElement): void {
  const root = rootOf(document);
  if (resting.has(root)) wake(root);
}

/** The trees that one job takes its pages from. Each follows its sources until the last job that uses it has ended. */
export class JobTrees {
  readonly #roots = new Set<LogicalElement>();

  use(element: LogicalElement): void {
    const root = rootOf(element);
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    jobCounts.set(root, (jobCounts.get(root) ?? 0) + 1);
    wake(root);
  }

  release(): void {
    for (const root of this.#roots) {
      const count = jobCounts.get(root)! - 1;
      jobCounts.set(root, count);
      if (count > 0 || !canRest(root)) continue;
      resting.add(root);
      pauseRepeats(root);
      root[$leaveHost]();
    }
    this.#roots.clear();
  }
}
