import { parseFields } from '../field-pattern.js';
import { invalidFormat, unknownLetter } from '../invalid-format.js';

/**
 * The format and culture by which a DateTime writes what a DateOnly or a TimeOnly should. `fixed` has the formats that are
 * the same in every culture, `standard` the other standard ones, and `lacking` the fields that the type does not have.
 */
export function partialFormat(
  format: string,
  culture: string,
  fixed: Readonly<Record<string, string>>,
  standard: string,
  lacking: string,
): [format: string, culture: string] {
  if (/^[or]$/i.test(format)) return [fixed[format.toLowerCase()]!, ''];
  if (format.length === 1) return standard.includes(format) ? [format, culture] : unknownLetter(format);
  const stray = parseFields(format).find(([letter, count]) => count && lacking.includes(letter));
  return stray ? invalidFormat(format, `the value has no '${stray[0]}'`) : [format, culture];
}
