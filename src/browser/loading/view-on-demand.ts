import { Decorator, withItsStyles } from '../../controls/index.js';
import {
  type Build,
  create,
  layoutQueue,
  type Position,
  reportUncaught,
  type UIElement,
} from '../../framework/index.js';

type ViewClass = new () => UIElement;

/** Builds a view whose module is fetched at first use. Until that has come, an empty element holds its place. */
export function viewOnDemand(fetchModule: () => Promise<{ readonly default: ViewClass }>, at: Position): Build {
  let View: ViewClass | undefined;
  return (scope) => {
    if (View) return create(View, at, [])(scope);
    const holder = create(Decorator, at, [])(scope) as Decorator;
    const arrival = withItsStyles(fetchModule()).then((module) => {
      holder.child = create((View = module.default), at, [])(scope) as UIElement;
    });
    layoutQueue.waitFor(arrival.catch(reportUncaught));
    return holder;
  };
}
