// A failing binding is told of once its view is shown. A document may never be, so a job tells of those in its pages.
import {
  type BindingSite,
  contextElement,
  Dispatcher,
  type LogicalElement,
  rootOf,
  unshownFailures,
} from '../../framework/index.js';

/** By the root of the tree that they are in. */
const untold = new WeakMap<LogicalElement, Map<BindingSite, () => void>>();

unshownFailures.keep = (site, tell) => {
  const element = contextElement(site.target);
  if (!element) return;
  const root = rootOf(element);
  untold.set(root, (untold.get(root) ?? new Map()).set(site, tell));
};

/** Reports the bindings that still fail in the trees of these elements. */
export function tellOfFailures(elements: readonly LogicalElement[]): void {
  Dispatcher.current.flush('Loaded');
  for (const root of elements.map(rootOf)) {
    for (const tell of untold.get(root)?.values() ?? []) tell();
    untold.delete(root);
  }
}
