import { cached } from '../cached.js';

type Options = Intl.DateTimeFormatOptions;

/** The Intl options that answer each of the standard formats that are not made of two others. */
const STYLES: Record<string, Options> = {
  d: { dateStyle: 'short' },
  D: { dateStyle: 'full' },
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
  M: { month: 'long', day: 'numeric' },
  Y: { year: 'numeric', month: 'long' },
};

const INVARIANT: Record<string, string> = {
  d: 'MM/dd/yyyy',
  D: 'dddd, dd MMMM yyyy',
  t: 'HH:mm',
  T: 'HH:mm:ss',
  M: 'MMMM dd',
  Y: 'yyyy MMMM',
};

/** How a culture writes dates. Each answer is found on first use, because an Intl formatter is slow to make. */
export interface DateSymbols {
  /** The custom format behind one of the standard formats `d`, `D`, `t`, `T`, `M` and `Y`. */
  pattern: (letter: string) => string;
  /**
   * The names for a field: `ddd` and `dddd` from Sunday on; `MMM` and `MMMM`; `dMMM` and `dMMMM` for the form that a
   * month takes beside a day; `tt` for the morning and the afternoon; `g` for the era.
   */
  names: (field: string) => string[];
}

export const dateSymbols = /* @__PURE__ */ cached((culture): DateSymbols => {
  const formatter = (options: Options): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(culture || 'en', {
      calendar: 'gregory',
      numberingSystem: 'latn',
      timeZone: 'UTC',
      ...options,
    });
  const list = (length: number, step: number, type: string, options: Options): string[] => {
    const intl = formatter(options);
    // 2 January 2000 was a Sunday.
    return Array.from({ length }, (_, index) => {
      const date = Date.UTC(2000, 0, 2, index * step);
      return type ? intl.formatToParts(date).find((part) => part.type === type)!.value : intl.format(date);
    });
  };
  const names = cached((field): string[] => {
    const width = /(.)\1{3}/.test(field) ? 'long' : 'short';
    if (field === 'tt') return list(2, 14, 'dayPeriod', { hour: 'numeric', hour12: true });
    if (field === 'g') return culture ? list(1, 0, 'era', { era: 'short' }) : ['A.D.'];
    if (field.endsWith('d')) return list(7, 24, 'weekday', { weekday: width, day: 'numeric' });
    if (field[0] === 'M') return list(12, 31 * 24, '', { month: width });
    const inflected = list(12, 31 * 24, 'month', { month: width, day: 'numeric' });
    return /^\d+$/.test(inflected[0]!) ? names(field.slice(1)) : inflected;
  });
  const pattern = cached((letter) =>
    // Each number of this moment has one digit, so a second one shows that the culture pads it.
    culture ? toPattern(formatter(STYLES[letter]!)) : INVARIANT[letter]!,
  );
  return { pattern, names };
});

function toPattern(formatter: Intl.DateTimeFormat): string {
  const hour = formatter.resolvedOptions().hour12 ? 'h' : 'H';
  const numbers: Record<string, string> = { month: 'M', day: 'd', hour, minute: 'm', second: 's' };
  const words: Record<string, string> = { year: 'yyyy', month: 'MMMM', weekday: 'dddd', dayPeriod: 'tt', era: 'g' };
  return formatter
    .formatToParts(Date.UTC(2001, 1, 3, 4, 5, 6))
    .map(
      ({ type, value }) =>
        (+value && numbers[type]?.repeat(value.length)) || words[type] || value.replace(/./g, '\\$&'),
    )
    .join('');
}
