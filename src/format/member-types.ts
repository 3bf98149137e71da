import { $memberTypes } from './internals.js';
import type { WholeNumberType } from './numbers/whole-numbers.js';

/** A class (`Number`, `String` and `Boolean` too), an enum, or `int` and its kin. `Object` takes any value. */
type SingleType = Function | Readonly<Record<string, string | number>> | WholeNumberType;

/** The type of a member at run time. A list is a union: `[Decimal, null]` is `Decimal | null`. */
export type MemberType = SingleType | readonly (SingleType | null)[];

/** The types of some members, by their names. */
export type MemberTypes = Readonly<Record<string, MemberType>>;

/**
 * Tells bindings the types of members: those of one object, or of every instance of a class. It is for plain objects, and
 * for classes that Xamlet's Vite plugin does not build. Returns `target`.
 */
export function declareTypes<T extends object>(target: T, types: MemberTypes): T {
  const holder: object = typeof target === 'function' ? (target as Function).prototype : target;
  const inherited = (holder as Declaring)[$memberTypes];
  Object.defineProperty(holder, $memberTypes, {
    value: { __proto__: inherited ?? null, ...types },
    configurable: true,
  });
  return target;
}

interface Declaring {
  readonly [$memberTypes]?: MemberTypes;
}

/** The types that a member may have. There are none if it is not known how it was declared. */
export function declaredTypes(holder: object, key: string): (SingleType | null)[] {
  return [(holder as Declaring)[$memberTypes]?.[key] ?? []].flat();
}
