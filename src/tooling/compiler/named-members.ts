import type { Class } from '../../properties/index.js';
import { camelCase } from '../../syntax/index.js';
import { FIRST_MEMBERS } from './first-members.js';

/** A member of a view that gives one of its named elements. */
export interface NamedMember {
  readonly key: string;
  readonly element: string;
  /** Whether it takes the place of a member that the view's base class has got since the first release. */
  readonly displaces: boolean;
}

function hasHadFromTheStart(type: Class | null | undefined, key: string): boolean {
  if (!type || type === Function.prototype) return key in Object.prototype;
  const own = Object.hasOwn(FIRST_MEMBERS, type.name) ? FIRST_MEMBERS[type.name]!.split(/\s+/) : [];
  return own.includes(key) || hasHadFromTheStart(Object.getPrototypeOf(type), key);
}

/**
 * The members by which code-behind reaches an x:Name: the name and its camelCase form. Only what the base class had in
 * the first release comes before them, so that no later release changes what `this.name` means in a view.
 */
export function namedMembers(base: Class | undefined, element: string): NamedMember[] {
  return [...new Set([camelCase(element), element])]
    .filter((key) => !hasHadFromTheStart(base, key))
    .map((key) => ({ key, element, displaces: key in Object(base?.prototype) }));
}
