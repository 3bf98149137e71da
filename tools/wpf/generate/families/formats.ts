// StringFormat on numbers, dates and time spans, in several cultures.
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { el } from '../xaml.js';

const two = (number: number): string => String(number).padStart(2, '0');

/** A type of value, and the formats that suit it. */
interface Kind {
  value: (r: Random) => unknown;
  format: (r: Random) => string;
}

const KINDS: [Kind, Kind, Kind, Kind] = [
  {
    value: (r) =>
      r.pick(
        0,
        r.int(-999, 999),
        r.fraction(-10, 10),
        r.fraction(0, 1),
        r.fraction(-1e7, 1e7),
        r.int(1, 9999) / 8,
        r.int(1, 999) / 1e5,
      ),
    format: (r) =>
      r.pick(
        `${r.pick('N', 'F', 'P', 'C', 'E', 'n', 'f')}${r.int(0, 4)}`,
        'C',
        'G',
        'G4',
        '0',
        '0.00',
        '#.##',
        '#,##0',
        '#,##0.00',
        '000.0',
        '0.#%',
        '0.0E+00',
        '#,##0,K',
        '#,##0.00;(#,##0.00)',
        '+0;-0;zero',
        "0.0 'kg'",
        '$#,0.00',
        '\\#0',
      ),
  },
  {
    value: (r) => ({ $int: r.pick(0, r.int(0, 255), r.int(0, 2e9), r.int(-9999, 9999)) }),
    format: (r) => r.pick('D', 'D5', 'X', 'x4', 'N0', '00', '(###) ###-####', '00-000'),
  },
  {
    value: (r) => ({
      $date: `${r.int(1990, 2035)}-${two(r.int(1, 12))}-${two(r.int(1, 28))}T${two(r.int(0, 23))}:${two(r.int(0, 59))}:${two(r.int(0, 59))}.${r.int(100, 999)}`,
    }),
    format: (r) =>
      r.pick(
        'd',
        'D',
        't',
        'T',
        'g',
        'G',
        'f',
        'M',
        'Y',
        's',
        'yyyy-MM-dd',
        'dd/MM/yyyy',
        'd.M.yy',
        'HH:mm',
        'h:mm tt',
        'HH:mm:ss.fff',
        'dddd, MMMM d',
        'ddd dd',
        "d 'of' MMMM yyyy",
      ),
  },
  {
    value: (r) => ({ $milliseconds: r.pick(r.int(0, 5000), r.int(0, 86e6), r.int(0, 9e5) * 1000) }),
    format: (r) => r.pick('c', 'g', 'hh\\:mm', 'mm\\:ss\\.ff', 'd\\.hh\\:mm\\:ss', "h'h 'm'm'"),
  },
];

export function generate(r: Random): Case {
  const data: Record<string, unknown> = {};
  const lines = r.times(3, 3, (index) => {
    const kind = r.pick(KINDS[0], KINDS[2], ...KINDS);
    data[`V${index}`] = kind.value(r);
    const format = kind.format(r);
    const StringFormat = r.maybe(
      0.92,
      format,
      format,
      `{}{0:${format}}`,
      `Total: {0:${format}}.`,
      `[{0,${r.pick(14, -14)}:${format}}]`,
    );
    const culture = r.maybe(0.35, 'de-DE', 'fr-FR', 'en-GB', 'ja-JP', 'pt-BR');
    const [byBinding, byLanguage] = r.chance(0.5) ? [culture] : [undefined, culture];
    return el(
      'TextBlock',
      { Name: r.name(), Height: 20, 'xml:lang': byLanguage },
      el('TextBlock.Text', {}, el('Binding', { Path: `V${index}`, StringFormat, ConverterCulture: byBinding })),
    );
  });
  return { view: el('StackPanel', {}, lines), size: [400, 100], data, watch: ['Text'] };
}
