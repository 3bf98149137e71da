import { cached } from '../cached.js';

type Options = Intl.DateTimeFormatOptions;

/** For each standard format that is not made of two others: its invariant pattern, and how to ask Intl for a culture's. */
const STYLES: Record<string, [string, Options]> = {
  d: ['MM/dd/yyyy', { dateStyle: 'short' }],
  D: ['dddd, dd MMMM yyyy', { dateStyle: 'full' }],
  t: ['HH:mm', { timeStyle: 'short' }],
  T: ['HH:mm:ss', { timeStyle: 'medium' }],
  M: ['MMMM dd', { month: 'long', day: 'numeric' }],
  Y: ['yyyy MMMM', { month: 'long', year: 'numeric' }],
};

/** How a culture writes dates. Each answer is found on first use, because an Intl formatter is slow to make. */
export type DateSymbols = [
  /** The custom format behind one of the standard formats `d`, `D`, `t`, `T`, `M` and `Y`. */
  pattern: (letter: string) => string,
  /**
   * Twelve names for a field: `ddd` and `dddd` from Sunday on; `MMM` and `MMMM`; `dMMM` and `dMMMM` for the form that a
   * month takes beside a day; `t` for the morning and the afternoon; `g` for the era.
   */
  names: (field: string) => string[],
];

export const dateSymbols = /* @__PURE__ */ cached((culture): DateSymbols => {
  const formatter = (options: Options): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(culture || 'en', {
      calendar: 'gregory',
      numberingSystem: 'latn',
      timeZone: 'UTC',
      ...options,
    });
  const list = (hoursApart: number, options: Options, type?: string): string[] => {
    const intl = formatter(options);
    return Array.from({ length: 12 }, (_, index) => {
      // 2 January 2000 was a Sunday.
      const date = Date.UTC(2000, 0, 2, index * hoursApart);
      const name = intl.formatToParts(date).find((part) => part.type === type)?.value;
      return name ?? intl.format(date);
    });
  };
  const names = cached((field): string[] => {
    const width = /MMMM|dddd/.test(field) ? 'long' : 'short';
    if (field === 't') return list(12, { hour: 'numeric', hour12: true }, 'dayPeriod');
    if (field === 'g') return culture ? list(0, { era: 'short' }, 'era') : ['A.D.'];
    if (field[1] === 'd') return list(24, { weekday: width });
    if (field[0] === 'M') return list(31 * 24, { month: width });
    const inflected = list(31 * 24, { month: width, day: 'numeric' }, 'month');
    return +inflected[0]! ? names(field.slice(1)) : inflected;
  });
  const pattern = cached((letter) => (culture ? toPattern(formatter(STYLES[letter]![1])) : STYLES[letter]![0]));
  return [pattern, names];
});

/** Each number of the sample has one digit and a value of its own, which show its field and whether it is padded. */
function toPattern(formatter: Intl.DateTimeFormat): string {
  const numbers = formatter.resolvedOptions().hour12 ? '__Mdhms' : '__MdHms';
  const words: Record<string, string> = { year: 'yyyy', month: 'MMMM', weekday: 'dddd', dayPeriod: 'tt', era: 'g' };
  return formatter
    .formatToParts(Date.UTC(2000, 1, 3, 4, 5, 6))
    .map(({ type, value }) => (+value > 1 && numbers[+value]?.repeat(value.length)) || words[type] || `"${value}"`)
    .join('');
}
