// What a binding writes to a member that is no dependency property. The member's declaration decides, where the build has
// carried that along. Otherwise the values that the member has held do.
import { $convertFrom, $plainValue, type CultureInfo } from '../../format/index.js';
import { acceptsValue, type PropertyType } from '../../properties/index.js';
import { convertValue, typeOfValue } from './conversion.js';

/** An enum with no members: the type of a member that holds objects, for which no text stands. */
export const NO_TEXT: PropertyType = {};

/** A value as one of the types of a union, which are tried in their order. Throws if it is text that none can read. */
export function convertForMember(
  value: unknown,
  types: readonly (PropertyType | null)[],
  culture: CultureInfo,
  present: unknown,
): unknown {
  if (types.some((type) => (type ? type === typeOfValue(value) || acceptsValue(type, value) : value === null)))
    return value;
  const isSimple = value instanceof Date || $plainValue in Object(value) || (value !== null && Object(value) !== value);
  let failure: unknown;
  for (const type of types) {
    if (!type) continue;
    // An object is the application's own, and a number for a numeric enum may be flags. Both are written as they are.
    const isFlags = typeof type === 'object' && typeof Object.values(type)[0] === 'number' && typeof value === 'number';
    if (isFlags || !(isSimple || $convertFrom in type)) return value;
    try {
      return convertValue(value, type, culture, present);
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}
