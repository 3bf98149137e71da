// Seeded calls on Decimal and the dates and times, in the form that calls.ts describes.
import { createRandom, type Random } from '../wpf/generate/random.js';

const DAY = 864_000_000_000n;
const words = (text: string): string[] => text.split(' ');

const NUMBER_FORMATS = words(
  'G G0 G5 g3 G29 R N N0 N2 F F0 F1 F4 C C0 C3 P P0 P1 E e2 E20 D X 0 0.00 #,##0.00 #.## 0.0% 0.00E+00 0;(0);z #,##0,',
);
const DATE_FORMATS = [
  ...words('d D f F g G m o r s t T u U y x yyyy-MM-dd HH:mm:ss.fffffff ss.FFF %K zzz %z dd/MM/yy'),
  '',
  'h:mm tt',
  'ddd d MMM',
  'MMMM yyyy',
];
const SPAN_FORMATS = ['', ...words('c g G x hh\\:mm d\\.hh ss\\.fffffff %d')];
const CLOCK_PARTS = words('hour minute second millisecond microsecond ticks');
const DAY_PARTS = words('year month day dayOfWeek dayOfYear');

// oxlint-disable-next-line typescript/explicit-function-return-type -- the type would only repeat the list
function valuesFrom(random: Random) {
  const digits = (count: number): string => random.times(count, count, () => random.int(0, 9)).join('');
  const sign = (): string => (random.chance(0.35) ? '-' : '');
  const number = (): string => {
    const ending = random.pick('', '', '', '5', '50', '000');
    const any = BigInt(digits(random.pick(1, 2, 3, 5, 9, 10, 15, 19, 20, 26)) + ending) % 2n ** 96n;
    const units =
      random.maybe(0.2, 0n, 1n, 2n ** 96n - 1n, 2n ** 32n, 10n ** 28n, BigInt(digits(29)) % 2n ** 96n) ?? any;
    const scale = random.pick(0, 0, 1, 2, 2, 3, 4, 28, random.int(0, 28));
    const text = `${units}`.padStart(scale + 1, '0');
    return (units ? sign() : '') + (scale ? `${text.slice(0, -scale)}.${text.slice(-scale)}` : text);
  };
  const time = (): bigint =>
    random.pick(0n, BigInt(random.int(0, 8)) * 18_000_000_000n, BigInt(digits(14)) % DAY, BigInt(digits(14)) % DAY);
  // The days on which clocks changed in 2024 in Europe, the United States and Australia, and two ends of months.
  const day = (): number =>
    random.maybe(0.4, 738975, 739185, 738954, 739192, 738982, 739164, 738944, 738915) ?? random.int(723200, 743000);
  const anyDay = (): number => random.maybe(0.3, 0, 3652058, random.int(0, 3652058)) ?? day();
  const ticks = (days: number): bigint => BigInt(days) * DAY + time();
  const zone = (): number => random.pick(0, 60, -300, 330, 840, -720);
  return {
    number,
    decimal: () => `Decimal:${number()}`,
    double: () => `double:${sign()}${digits(random.int(1, 17))}e${random.pick(-2, -3, -8, -16, random.int(-45, 15))}`,
    count: () =>
      `double:${sign()}${random.pick(digits(1), digits(3), `${digits(2)}.${digits(random.int(1, 9))}`, digits(7))}`,
    int: (most: number) => `int:${random.int(-most, most)}`,
    culture: () => `culture:${random.pick('', 'en-US', 'en-US', 'de-DE', 'en-GB', 'fr-FR', 'sv-SE', 'ja-JP')}`,
    span: () => `TimeSpan:${sign()}${BigInt(digits(random.pick(1, 8, 12, 14, 17, 19))) % 2n ** 63n}`,
    timeOnly: () => `TimeOnly:${time()}`,
    dateOnly: () => `DateOnly:${anyDay()}`,
    dateTime: () => `DateTime:${ticks(anyDay())} ${random.pick('Unspecified', 'Utc', 'Local')}`,
    /** Of a year in which JavaScript and .NET have the same rules for zones. */
    recent: () => `DateTime:${ticks(day())} ${random.pick('Unspecified', 'Utc', 'Local')}`,
    offset: () => `DateTimeOffset:${ticks(day())} ${zone()}`,
    zone: () => `TimeSpan:${BigInt(zone()) * 600_000_000n}`,
    dayText: () => {
      const [y, m, d] = [random.int(1981, 2036), random.int(1, 13), random.int(1, 31)];
      const two = (value: number): string => `${value}`.padStart(2, '0');
      return random.pick(`${y}-${two(m)}-${two(d)}`, `${m}/${d}/${y}`, `${d}.${m}.${y}`, `March ${d}, ${y}`);
    },
    timeText: () =>
      `${random.int(0, 24)}:${random.int(10, 60)}${random.pick('', ':07', `:59.${digits(random.int(1, 8))}`, ' PM')}`,
  };
}

/** For each type, the ways to make a call on it. */
function callsFrom(random: Random): Record<string, (() => string[])[]> {
  const v = valuesFrom(random);
  const one = (names: string | readonly string[]): string =>
    random.pick(...(typeof names === 'string' ? words(names) : names));
  const format = (formats: readonly string[]): string[] => [`text:${one(formats)}`, v.culture()];
  const ints = (...limits: number[]): string[] => limits.map((most) => `int:${random.int(0, most)}`);
  const typed = (): string =>
    `text:${v.dayText()}${random.pick('', ` ${v.timeText()}`, ` ${v.timeText()}${random.pick('Z', ' +02:00')}`)}`;
  const shared = (value: () => string, recent: () => string, type: string): (() => string[])[] => [
    () => [one([...CLOCK_PARTS, ...DAY_PARTS, 'date', 'timeOfDay']), value()],
    () => [one('addDays addHours addMinutes addSeconds addMilliseconds'), value(), v.count()],
    () => [one('addMonths addYears'), value(), v.int(random.pick(14, 9000))],
    () => [one('add subtract'), value(), v.span()],
    () => [one('subtract compareTo equals'), value(), value()],
    () => [one('toLocalTime toUniversalTime toJSON'), recent()],
    () => ['toString', recent(), ...format(DATE_FORMATS)],
    () => ['parse', `type:${type}`, typed(), v.culture()],
  ];
  return {
    Decimal: [
      () => [one('add subtract multiply'), v.decimal(), v.decimal()],
      () => [one('divide multiply remainder'), v.decimal(), v.decimal()],
      () => [one('divide compareTo equals'), v.decimal(), v.decimal()],
      () => [one('min max'), 'type:Decimal', v.decimal(), v.decimal()],
      () => [one('negate abs floor ceiling truncate round sign scale toNumber toJSON'), v.decimal()],
      () => [
        'round',
        v.decimal(),
        `int:${random.pick(0, 1, 2, 2, 3, 27, 29)}`,
        `rounding:${one('ToEven AwayFromZero ToZero ToNegativeInfinity ToPositiveInfinity')}`,
      ],
      () => ['from', 'type:Decimal', v.double()],
      () => ['toString', v.decimal(), ...format(NUMBER_FORMATS)],
      () => ['toString', v.decimal(), ...format(NUMBER_FORMATS)],
      () => [
        'parse',
        'type:Decimal',
        `text:${one(['', '', '', ' ', '+', '1,', '$', '9'])}${v.number()}${one(['', '', '', ' ', '-', '5', '500001', 'e2', ',5'])}`,
        v.culture(),
      ],
    ],
    DateTime: [
      ...shared(v.dateTime, v.recent, 'DateTime'),
      () => ['new', 'type:DateTime', ...ints(10000, 13, 32, 24, 60, 60, 1000)],
      () => ['daysInMonth', 'type:DateTime', ...ints(10000, 13)],
    ],
    DateTimeOffset: [
      ...shared(v.offset, v.offset, 'DateTimeOffset'),
      () => [
        one('dateTime utcDateTime localDateTime offset utcTicks toUnixTimeSeconds toUnixTimeMilliseconds'),
        v.offset(),
      ],
      () => ['toOffset', v.offset(), v.zone()],
      () => ['new', 'type:DateTimeOffset', v.recent(), ...random.times(0, 1, v.zone)],
    ],
    DateOnly: [
      () => [one([...DAY_PARTS, 'dayNumber', 'toJSON']), v.dateOnly()],
      () => [one('addDays addMonths addYears'), v.dateOnly(), v.int(random.pick(14, 9000))],
      () => [one('compareTo equals'), v.dateOnly(), v.dateOnly()],
      () => ['toDateTime', v.dateOnly(), v.timeOnly()],
      () => ['toString', v.dateOnly(), ...format(DATE_FORMATS)],
      () => ['parse', 'type:DateOnly', typed(), v.culture()],
    ],
    TimeOnly: [
      () => [one([...CLOCK_PARTS, 'toTimeSpan', 'toJSON']), v.timeOnly()],
      () => [one('addHours addMinutes'), v.timeOnly(), v.count()],
      () => ['add', v.timeOnly(), v.span()],
      () => [one('subtract compareTo equals'), v.timeOnly(), v.timeOnly()],
      () => ['isBetween', v.timeOnly(), v.timeOnly(), v.timeOnly()],
      () => ['toString', v.timeOnly(), ...format(DATE_FORMATS)],
      () => ['parse', 'type:TimeOnly', `text:${v.timeText()}`, v.culture()],
    ],
    TimeSpan: [
      () => [one('days hours minutes seconds milliseconds microseconds negate duration'), v.span()],
      () => [one('totalDays totalHours totalMinutes totalSeconds totalMilliseconds'), v.span()],
      () => [one('fromDays fromHours fromMinutes fromSeconds fromMilliseconds'), 'type:TimeSpan', v.count()],
      () => [one('add subtract compareTo equals divide'), v.span(), v.span()],
      () => [one('multiply divide'), v.span(), v.count()],
      () => ['toString', v.span(), ...format(SPAN_FORMATS)],
      () => ['parse', 'type:TimeSpan', `text:${one(['', '-', '3.', '10675199.'])}${v.timeText()}`, v.culture()],
    ],
  };
}

/** `count` calls on each type, by its name. */
export function generateCalls(seed: string, count: number): Map<string, string[]> {
  const random = createRandom(seed);
  return new Map(
    Object.entries(callsFrom(random)).map(([type, ways]) => [
      type,
      random.times(count, count, () =>
        random
          .pick(...ways)()
          .join('|'),
      ),
    ]),
  );
}
