import type { CultureInfo } from '../culture-info.js';
import { numberSymbols } from './number-symbols.js';

const NUMBER = /^([(+-]?)((?:\d[\d,]*\.?|(?:\d[\d,]*)?\.\d+)(?:e[+-]?\d+)?|∞|infinity)([)+-]?)$/i;

/**
 * Reads a number as a person types it, or as a standard format wrote it: with group separators, an exponent, a currency
 * symbol, a sign on either side or parentheses. Gives undefined for anything else.
 */
export function parseNumber(text: string, culture: CultureInfo): number | undefined {
  if (/^\s*nan\s*$/i.test(text)) return NaN;
  const number = invariantNumber(text, culture);
  return number ? +number : undefined;
}

/** The same number as JavaScript would write it, with all the digits that were typed. */
export function invariantNumber(text: string, culture: CultureInfo): string | undefined {
  for (const style of ['', 'currency']) {
    const [decimal, group, , , currency] = numberSymbols(culture.name)(style);
    const invariant = keyboard(text)
      .replace(keyboard(currency), '¤')
      .replace(/(?<!\d)¤ *| *¤(?!\d)| +(?=[)+-])/g, '')
      .trim()
      .replace(/[.,' ]/g, (mark) => (mark === decimal ? '.' : mark === keyboard(group) ? ',' : '?'));
    const [, before, body, after] = NUMBER.exec(invariant) ?? [];
    if (body && /^([+-]?|\(\))$/.test(before! + after!)) {
      return (/[(-]/.test(before! + after!) ? '-' : '') + (/\d/.test(body) ? body.replace(/,/g, '') : Infinity);
    }
  }
  return undefined;
}

/** Cultures have spaces, apostrophes, minus signs and direction marks that a keyboard lacks. */
function keyboard(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/’/g, "'")
    .replace(/−/g, '-');
}
