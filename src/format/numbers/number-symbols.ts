import { cached } from '../cached.js';

/** How a culture writes plain numbers, percentages or money. */
export type NumberSymbols = [
  decimal: string,
  group: string,
  /** The size of each group of digits but the last, which has three. */
  groupSize: number,
  /** What stands before a plain negative number. */
  minus: string,
  currency: string,
  /** The decimal places when a format names none. */
  places: number,
  /** The text of a positive number and of a negative one, in which `#` stands for the digits. */
  patterns: string[],
];

// Intl does not know a region's currency. The code of any but the euro begins with its region.
const CURRENCIES =
  'AEDARSAUDBRLCADCHFCLPCNYCOPCZKDKKEGPGBPHKDHUFIDRILSINRISKJPYKRWMXNMYRNGNNOKNZDPHPPKRPLNRONRSDRUBSARSEKSGDTHBTRYTWDUAHUSDVNDZAR';
const EURO_REGIONS = /AT|BE|BG|CY|DE|EE|ES|FI|FR|GR|HR|IE|IT|LT|LU|LV|MT|NL|PT|SI|SK/;

/** A culture's symbols for a style: `currency`, `percent`, or the empty string for plain numbers. */
export const numberSymbols = /* @__PURE__ */ cached((culture) =>
  cached((style): NumberSymbols => {
    if (culture) return derive(culture, style);
    const patterns = style === 'currency' ? ['¤#', '(¤#)'] : style ? ['# %', '-# %'] : ['#', '-#'];
    return ['.', ',', 3, '-', style && '¤', 2, patterns];
  }),
);

function derive(culture: string, style: string): NumberSymbols {
  const region = new Intl.Locale(culture).region ?? '-';
  const currency = EURO_REGIONS.test(region)
    ? 'EUR'
    : CURRENCIES.match(/.../g)!.find((code) => code.startsWith(region));
  // The callers pass only styles that Intl has.
  const options = { numberingSystem: 'latn', style: (style || 'decimal') as 'currency', currency: currency ?? 'XXX' };
  const sample = new Intl.NumberFormat(culture, { ...options, useGrouping: true, minimumFractionDigits: 1 });
  const part = (type: string, index = 0): string =>
    sample
      .formatToParts(1e9)
      .filter((part) => part.type === type)
      .at(index)?.value ?? '';
  const patterns = [1, -1].map((value) =>
    sample
      .format(value)
      .replace(/\d.*\d/, '#')
      .replace('XXX', '¤'),
  );
  const places =
    style === 'currency' ? new Intl.NumberFormat(culture, options).resolvedOptions().minimumFractionDigits! : 3;
  return [
    part('decimal'),
    part('group'),
    part('integer', -2).length,
    patterns[1]!.slice(0, -1),
    part('currency'),
    places,
    patterns,
  ];
}

/** The decimal separator of a culture's plain numbers. */
export function decimalPoint(culture: string): string {
  return numberSymbols(culture)('')[0];
}
