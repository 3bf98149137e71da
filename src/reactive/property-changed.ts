import { isTracking, Notifier } from './graph.js';

const notifiers = new WeakMap<object, Notifier>();

/** Makes the current reader depend on `propertyChanged` calls for `source`. */
export function trackPlainObject(source: object): void {
  if (!isTracking()) return;
  let notifier = notifiers.get(source);
  if (!notifier) notifiers.set(source, (notifier = new Notifier()));
  notifier.track();
}

/**
 * Tells the bindings to `source` that a member which is not `@observable` has changed. For ported code.
 * All of them read their value again, so the name only documents the call.
 */
export function propertyChanged<T extends object>(source: T, _name?: keyof T): void {
  notifiers.get(source)?.notify();
}
