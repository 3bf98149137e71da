// What there is to edit in any object.
import { ObservableCollection, propertyChanged, trackPlainObject } from '../../reactive/index.js';
import { ObservableValidator } from '../validation/observable-validator.js';

/** A name, an index, or a key of a map. */
export type MemberKey = string | number;

/** The members of these classes are machinery, and no data of their subclasses. */
const BASES: readonly unknown[] = [null, Object.prototype, ObservableValidator.prototype];

export function isList(holder: unknown): holder is unknown[] | ObservableCollection<unknown> {
  return Array.isArray(holder) || holder instanceof ObservableCollection;
}

/** An object, and the prototypes that its own classes have given it. */
function levelsOf(holder: object): object[] {
  return BASES.includes(holder) ? [] : [holder, ...levelsOf(Object.getPrototypeOf(holder))];
}

/** Fields come first, and then accessors. A name that starts with an underscore is private. Tracked. */
export function keysOf(holder: object): MemberKey[] {
  trackPlainObject(holder);
  if (isList(holder)) return Array.from({ length: holder.length }, (_, index) => index);
  if (holder instanceof Map) return [...holder.keys()].filter((key) => ['string', 'number'].includes(typeof key));
  const names = levelsOf(holder).flatMap((level) =>
    Object.entries(Object.getOwnPropertyDescriptors(level)).flatMap(([name, member]) =>
      member.enumerable || 'get' in member ? [name] : [],
    ),
  );
  return [...new Set(names)].filter((name) => !name.startsWith('_'));
}

/** Tracked. */
export function readMember(holder: object, key: MemberKey): unknown {
  trackPlainObject(holder);
  if (isList(holder)) return holder.at(Number(key));
  return holder instanceof Map ? holder.get(key) : Reflect.get(holder, key);
}

export function writeMember(holder: object, key: MemberKey, value: unknown): void {
  if (holder instanceof ObservableCollection || holder instanceof Map) holder.set(key as number, value);
  else (holder as Record<MemberKey, unknown>)[key] = value;
  propertyChanged(holder);
}

export function isWritable(holder: object, key: MemberKey): boolean {
  if (holder instanceof ObservableCollection || holder instanceof Map) return true;
  const member = levelsOf(holder)
    .map((level) => Object.getOwnPropertyDescriptor(level, key))
    .find(Boolean);
  return !!member && (member.writable ?? member.set !== undefined);
}
