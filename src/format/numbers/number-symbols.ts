import { cached } from '../cached.js';

/** How a culture writes plain numbers, percentages or money. */
export interface NumberSymbols {
  decimal: string;
  group: string;
  /** The size of each group of digits but the last, which has three. */
  groupSize: number;
  minus: string;
  /** The currency symbol or percent sign. */
  unit: string;
  /** The decimal places when a format names none. */
  places: number;
  /** The text of a positive number, in which `#` stands for the digits. */
  positive: string;
  negative: string;
}

// Intl does not know a region's currency. Most codes begin with their region; the rest follow a list of regions.
const OWN_CURRENCIES =
  'AEDARSAUDBDTBRLBYNCADCHFCLPCNYCOPCZKDKKEGPGBPHKDHUFIDRILSINRISKJPYKESKRWKZTMADMXNMYRNGNNOKNZDPENPHPPKRPLNRONRSDRUBSARSEKSGDTHBTRYTWDUAHUSDVNDZAR';
const EURO_REGIONS = 'AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK';

function currencyOf(culture: string): string | undefined {
  const region = new Intl.Locale(culture).region ?? '-';
  return EURO_REGIONS.includes(region) ? 'EUR' : OWN_CURRENCIES.match(/.../g)!.find((code) => code.startsWith(region));
}

function invariant(unit: string, positive: string, negative: string): NumberSymbols {
  return { decimal: '.', group: ',', groupSize: 3, minus: '-', unit, places: 2, positive, negative };
}

function derive(culture: string, options?: Intl.NumberFormatOptions): NumberSymbols {
  const formatter = new Intl.NumberFormat(culture, { numberingSystem: 'latn', ...options });
  const parts = new Intl.NumberFormat(culture, {
    ...formatter.resolvedOptions(),
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  }).formatToParts(-1e9);
  const all = (type: RegExp): string[] => parts.filter((part) => type.test(part.type)).map((part) => part.value);
  const unit = all(/currency|percent/)[0] ?? '';
  const shown = options?.currency === 'XTS' ? '¤' : unit;
  const pattern = (value: number): string =>
    formatter
      .format(value)
      .replace(/\d(.*\d)?/, '#')
      .replace(unit, () => shown);
  return {
    decimal: all(/decimal/)[0]!,
    group: all(/group/)[0] ?? '',
    groupSize: all(/integer/).at(-2)?.length ?? 3,
    minus: all(/minus/)[0]!,
    unit: shown,
    places: options?.currency ? formatter.resolvedOptions().maximumFractionDigits! : 3,
    positive: pattern(1),
    negative: pattern(-1),
  };
}

export const plainSymbols = /* @__PURE__ */ cached((culture) => (culture ? derive(culture) : invariant('', '#', '-#')));

export const percentSymbols = /* @__PURE__ */ cached((culture) =>
  culture ? derive(culture, { style: 'percent' }) : invariant('%', '# %', '-# %'),
);

export const currencySymbols = /* @__PURE__ */ cached((culture) =>
  culture
    ? derive(culture, { style: 'currency', currency: currencyOf(culture) ?? 'XTS' })
    : invariant('¤', '¤#', '(¤#)'),
);
