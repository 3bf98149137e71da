import { Reaction } from '../../reactive/index.js';
import type { Freezable } from '../freezable.js';
import { $innerValueChanged, $isOwnedBy, $join, $leave, $trackChanges, $visit } from '../internals.js';
import type { ValueEntry } from './value-entry.js';
import type { ValueStore } from './value-store.js';

/** A brush, a transform or the like that can still change. Known by its flag: its class builds on the store. */
export function isMutable(value: unknown): value is Freezable {
  return (
    typeof value === 'object' && (value as Partial<Freezable> | null)?.isFrozen === false && $trackChanges in value!
  );
}

/** Makes a change inside an entry's new value count as a change of the property. */
export function followInnerChanges(store: ValueStore, entry: ValueEntry, oldValue: unknown): void {
  const { owner } = store;
  const { value, property } = entry;
  entry.innerChanges?.stop();
  entry.innerChanges = undefined;
  if (isMutable(oldValue)) oldValue[$leave](owner);
  if (!isMutable(value)) return;
  value[$join](owner);
  if (!owner[$innerValueChanged]) return;
  entry.innerChanges = new Reaction(
    () => value[$trackChanges](),
    () => owner[$innerValueChanged]!(property),
  );
  entry.innerChanges.watch();
}

export function suspendInnerChanges(store: ValueStore, { value, innerChanges }: ValueEntry): void {
  innerChanges?.stop();
  if (isMutable(value) && value[$isOwnedBy](store.owner)) value[$visit]((part) => part.xamletStore.suspend());
}

export function resumeInnerChanges(store: ValueStore, { value, innerChanges }: ValueEntry): void {
  if (isMutable(value) && value[$isOwnedBy](store.owner)) value[$visit]((part) => part.xamletStore.resume());
  innerChanges?.run();
}
