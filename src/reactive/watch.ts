import { Watcher } from './graph.js';
import { type Subscription, subscription } from './subscription.js';

/** A watcher made of two functions. It does nothing until it is told to `watch` or `run`. */
export class Reaction<T> extends Watcher<T> {
  constructor(
    readonly read: () => T,
    protected readonly react: (value: T) => void,
  ) {
    super();
  }
}

/** Calls `changed` each time the result of `read` changes, until it is disposed. */
export function watch<T>(read: () => T, changed: (value: T, previous: T) => void): Subscription {
  const reaction = new Reaction(read, (value) => {
    const previous = current;
    current = value;
    if (!Object.is(value, previous)) changed(value, previous);
  });
  let current = reaction.watch();
  return subscription(() => reaction.stop());
}
