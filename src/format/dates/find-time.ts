import { cached } from '../cached.js';
import { dateWords } from './date-words.js';

/** A time of day in some text, with the text on both sides of it. */
export interface FoundTime {
  /** Hours from 0 to 23, minutes, seconds and milliseconds. */
  readonly clock: readonly [number, number, number, number];
  /** All the digits after the seconds. */
  readonly fraction: string;
  /** Minutes ahead of UTC, if it names a zone. */
  readonly offset: number | undefined;
  readonly before: string;
  readonly after: string;
}

const MAX_OFFSET = 14 * 60;

/** Of a script that has spaces between its words. */
const LETTER = String.raw`[^\P{L}\p{sc=Han}\p{sc=Hangul}]`;
const HOUR = String.raw`(?<!\d[-/.:]?)(?<hour>\d\d?)`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;
const ZONE = String.raw`(?: ?(?<utc>z|gmt|utc)(?!\p{L}))?(?: ?(?<sign>[+-])(?<zoneHours>\d\d?)(?::?(?<zoneMinutes>\d\d))?(?!\d))?`;

/** `5:06:07`, `5 h 06 min 07 s` and `5時6分7秒`. */
const CLOCKS = [
  String.raw`${HOUR}:(?<minute>\d\d?)(?::(?<second>\d\d?)${FRACTION})?`,
  String.raw`${HOUR} ?(?:h(?!\p{L})|[時时시])(?: ?(?<minute>\d\d?)(?: ?(?:min|[分분])(?: ?(?<second>\d\d?) ?[s秒초])?)?)?`,
];
/** `5.06.07`, which looks like a date. */
const DOTTED_CLOCK = String.raw`${HOUR}\.(?<minute>\d\d)(?:\.(?<second>\d\d)${FRACTION})?`;

const expressions = /* @__PURE__ */ cached((culture) => {
  const half = dateWords(culture).halves.source;
  const [early, late] = [
    String.raw`(?<!${LETTER})(?<early>${half})\.? ?`,
    String.raw` ?(?<late>${half})\.?(?!${LETTER})`,
  ];
  const time = (source: string): RegExp => new RegExp(source + ZONE, 'u');
  const whole = (clock: string): string => String.raw`(?:${early})?${clock}(?![:\d]|\.\d)(?:${late})?`;
  const afterYear = String.raw`(?<=\d{4}\D* |\d{4}[-/.]\d\d?[-/.]\d\d?\.? )`;
  return {
    plain: [
      ...CLOCKS.map(whole),
      afterYear + whole(DOTTED_CLOCK),
      DOTTED_CLOCK + late,
      HOUR + late,
      String.raw`${early}${HOUR}(?![-/.:\d])`,
    ].map(time),
    dotted: time(`^${whole(DOTTED_CLOCK)}`),
  };
});

/**
 * Finds a time in normalized text. One with dots counts only after a year or before AM or PM, unless `isDotted` asks for
 * just that at the start. A time that cannot be, such as 24:00, is not found, and so stays in the text.
 */
export function findTime(text: string, culture: string, isDotted = false): FoundTime | undefined {
  const { plain, dotted } = expressions(culture);
  const match = (isDotted ? [dotted] : plain).map((expression) => expression.exec(text)).find(Boolean);
  if (!match) return undefined;
  const {
    hour,
    minute = 0,
    second = 0,
    fraction = '',
    early,
    late,
    utc,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  } = match.groups!;

  const half = dateWords(culture).halves.meaningOf(early ?? late ?? '');
  const hours = half === undefined ? +hour! : (+hour! % 12) + half;
  const offset = +zoneHours * 60 + +zoneMinutes;
  if ((early && late) || (half === 0 && +hour! > 12) || +hour! > 23 || +minute > 59 || +second > 59) return undefined;
  if (offset > MAX_OFFSET || +zoneMinutes > 59) return undefined;
  return {
    clock: [hours, +minute, +second, Number(fraction.padEnd(3, '0').slice(0, 3))],
    fraction,
    offset: sign === '-' ? -offset : sign || utc ? offset : undefined,
    // ISO 8601 has a T between the day and the time.
    before: text.slice(0, match.index).replace(/(?<=\d)t$/, ''),
    after: text.slice(match.index + match[0].length),
  };
}
