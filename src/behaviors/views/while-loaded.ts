import { $viewHost, LogicalElement } from '../../framework/index.js';
import type { Class } from '../../properties/index.js';
import { disposeAll, type Subscription, subscription } from '../../reactive/index.js';
import type { Subscriptions } from '../attaching/attachable.js';

/**
 * Calls `start` with a view's data context whenever the view is loaded with one of that class. What it returns is
 * disposed when the view is unloaded or gets another, so a view model that lives on keeps no view alive.
 */
export function whileLoaded<ViewModel>(
  view: LogicalElement,
  type: Class<ViewModel>,
  start: (viewModel: ViewModel) => Subscriptions,
): Subscription {
  let started: Subscriptions;
  const stop = (): void => {
    const ended = started;
    started = undefined;
    disposeAll([ended].flat());
  };
  const restart = (): void => {
    const { dataContext } = view;
    stop();
    if (view.isLoaded && view[$viewHost] && dataContext instanceof type) started = start(dataContext as ViewModel);
  };
  const { loadedEvent, unloadedEvent, dataContextChangedEvent } = LogicalElement;
  const handlers = [loadedEvent, unloadedEvent, dataContextChangedEvent].map((event) =>
    view.addHandler(event, restart),
  );
  restart();
  return subscription(() => {
    disposeAll(handlers);
    stop();
  });
}
