import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CultureInfo, formatValue, parseDate, parseNumber, parseTimeSpan, TimeSpan } from 'xamlet';

const english = CultureInfo.get('en-US');
const german = CultureInfo.get('de-DE');
const NAMES =
  'en-US en-GB en-IN de-DE de-AT de-CH fr-FR fr-CH fr-CA da-DK id-ID el-GR ar-EG es-ES pt-BR nl-NL sv-SE fi-FI pl-PL bg-BG ru-RU he-IL ja-JP zh-CN ko-KR';
const cultures = fc.constantFrom('', 'de', ...NAMES.split(' ')).map((name) => CultureInfo.get(name));
const RUNS = { numRuns: 500 };

describe('parseNumber', () => {
  it('takes separators, exponents, currency and signs on either side', () => {
    const texts = ['1,234.5', '1,2,3', '.5', '5.', '  7 ', '1E-2', '5-', '5 -', '($5.00)', '$-5', '$ 5', '-∞', 'nan'];
    const values = [1234.5, 123, 0.5, 5, 7, 0.01, -5, -5, -5, -5, 5, -Infinity, NaN];
    expect(texts.map((text) => parseNumber(text, english))).toEqual(values);
  });

  it("reads separators the culture's way, with a plain space for any other", () => {
    expect(parseNumber('1.234,5', german)).toBe(1234.5);
    expect(parseNumber('1 234,5', CultureInfo.get('fr-FR'))).toBe(1234.5);
  });

  it('refuses anything else', () => {
    const texts = [
      '',
      '-',
      'abc',
      ',5',
      '1.2.3',
      '1.5,0',
      '1 234',
      '1e',
      '5%',
      '0x10',
      '--5',
      '(-5)',
      '(5',
      '$5$',
      '1$2',
    ];
    expect(texts.filter((text) => parseNumber(text, english) !== undefined)).toEqual([]);
  });

  it('reads back any double exactly', () => {
    const readsBack = (value, format, culture) => {
      expect(parseNumber(formatValue(value, format, culture), culture)).toBe(value);
    };
    fc.assert(fc.property(fc.double(), fc.constantFrom('G', 'R', 'G17', 'E16'), cultures, readsBack), RUNS);
  });

  it('reads back amounts of money and grouped numbers', () => {
    const readsBack = (cents, format, culture) => {
      expect(parseNumber(formatValue(cents / 100, format, culture), culture)).toBe(cents / 100);
    };
    fc.assert(fc.property(fc.integer(), fc.constantFrom('C2', 'N2', 'F2'), cultures, readsBack), RUNS);
  });
});

describe('parseDate', () => {
  const read = (text, culture = english) => formatValue(parseDate(text, culture), 'yyyy-MM-dd HH:mm:ss.FFF', english);

  it('takes a day in many shapes', () => {
    const texts = ['3/4/2021', '3/4/21', '3 4 2021', '2021/3/4', '4 March 2021', '4-Mar-21', 'Thursday, March 4, 2021'];
    expect(texts.filter((text) => read(text) !== '2021-03-04 00:00:00')).toEqual([]);
  });

  it("follows the culture's order and month names", () => {
    expect(read('3/4/2021', german)).toBe('2021-04-03 00:00:00');
    expect(read('4. März 2021', german)).toBe('2021-03-04 00:00:00');
    expect(read('03.04.2021', CultureInfo.get('bg-BG'))).toBe('2021-04-03 00:00:00');
  });

  it('takes a time, with a fraction, a half of the day or a zone', () => {
    expect(read('2021-03-04T05:06:07.25')).toBe('2021-03-04 05:06:07.25');
    expect(read('3/4/2021 5 pm')).toBe('2021-03-04 17:00:00');
    expect(read('3/4/2021 12:00 AM')).toBe('2021-03-04 00:00:00');
    expect(parseDate('2021-03-04T05:06:07-02:30', english)).toEqual(new Date('2021-03-04T07:36:07Z'));
  });

  it('finds neither AM inside a weekday nor the time inside the date', () => {
    expect(read('Samstag, 6. März 2021 12:30', german)).toBe('2021-03-06 12:30:00');
    expect(read('05.06.2021 05.06', CultureInfo.get('da-DK'))).toBe('2021-06-05 05:06:00');
  });

  it('fills in what is left out', () => {
    const year = new Date().getFullYear();
    expect(read('3/4')).toBe(`${year}-03-04 00:00:00`);
    expect(read('Mar 2021')).toBe('2021-03-01 00:00:00');
    expect(read('3/4/55')).toBe('1955-03-04 00:00:00');
    expect(parseDate('5:06 PM', english)).toEqual(new Date(new Date().setHours(17, 6, 0, 0)));
  });

  it('refuses days that do not exist and words that do not belong', () => {
    const days = ['13/4/2021', '2/30/2021', '3/4/20211', '2021 2022', '1/2/3/4', '5', 'March', 'Friday, March 4, 2021'];
    const others = ['', 'abc', '3/4/2021 x', '24:00', '5:60', '13:00 AM'];
    expect([...days, ...others].filter((text) => parseDate(text, english))).toEqual([]);
  });

  it.each([
    ['de-DE', '3.4.2024 5 p.m.', '2024-04-03 17:00:00'],
    ['en-US', '3/4/2024 12 a.m.', '2024-03-04 00:00:00'],
    ['es-ES', 'mar 5 mar 2024 5 p. m.', '2024-03-05 17:00:00'],
    ['en-US', 'Mon Mar 4 17:06:07 2024', '2024-03-04 17:06:07'],
    ['en-GB', 'Mar 24', '2024-03-01 00:00:00'],
    ['fr-FR', '4/3/2024 17h06', '2024-03-04 17:06:00'],
    ['en-US', '4日3月2024年 17時6分', '2024-03-04 17:06:00'],
    ['ja-JP', '２０２４年３月４日午後5:06', '2024-03-04 17:06:00'],
    ['ar-EG', '11 مارس 2020', '2020-03-11 00:00:00'],
    ['en-US', '1/1/0001', '0001-01-01 00:00:00'],
  ])('in %s, reads %s', (culture, text, expected) => {
    expect(read(text, CultureInfo.get(culture))).toBe(expected);
  });

  it('takes a day without a year, and a time with dots, as the culture writes them', () => {
    expect(read('3/4', CultureInfo.get('fr-CA'))).toMatch(/-04-03 00:00:00$/);
    expect(read('17.06', CultureInfo.get('fi-FI'))).toMatch(/ 17:06:00$/);
    expect(parseDate('03.04.24', CultureInfo.get('fi-FI'))).toBeUndefined();
  });

  it('refuses a time that it understands only in part', () => {
    const times = [
      '5:06 p',
      '12:30 a',
      '5:06 am pm',
      '105:06',
      '5:061',
      '5:06:07:08',
      '5:06 - 7',
      'pm',
      'Z',
      '5:06 EST',
    ];
    const texts = [...times, '5:06 +25:00', '5:06 +01:75'].flatMap((time) => [`3/4 ${time}`, `2024-03-10 ${time}`]);
    expect(texts.filter((text) => parseDate(text, english) ?? parseDate(text, german))).toEqual([]);
  });

  it('refuses a local time that the clocks skipped, and reads it in any other zone', () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('TZ', 'America/New_York');
    expect(parseDate('2024-03-10 2:30', english)).toBeUndefined();
    expect(parseDate('2024-03-10T02:30:00Z', english)).toEqual(new Date('2024-03-10T02:30Z'));
    expect(parseDate('3/10/2024 5:06 PM GMT', english)).toEqual(new Date('2024-03-10T17:06Z'));
    vi.stubEnv('TZ', 'America/Sao_Paulo');
    expect(read('2018-11-04')).toBe('2018-11-04 01:00:00');
  });

  it('reads back what the standard formats wrote', () => {
    const dates = fc.date({ min: new Date(1980, 0), max: new Date(2100, 0), noInvalidDate: true });
    const readsBack = (date, format, culture) => {
      const text = formatValue(date, format, culture);
      expect(formatValue(parseDate(text, culture), format, culture)).toBe(text);
    };
    fc.assert(
      fc.property(dates, fc.constantFrom('d', 'D', 'g', 'G', 'F', 's', 'o', 't', 'Y'), cultures, readsBack),
      RUNS,
    );
  });
});

describe('parseTimeSpan', () => {
  it('takes days alone, or a clock with days before it', () => {
    const texts = ['-1', '1:2', '1.2:3', '1:2:3:4', '25:1:2', '0:0:.5'];
    const spans = ['-1.00:00:00', '01:02:00', '1.02:03:00', '1.02:03:04', '25.01:02:00', '00:00:00.5000000'];
    expect(texts.map((text) => String(parseTimeSpan(text, english)))).toEqual(spans);
  });

  it('refuses parts out of range and misplaced separators', () => {
    const texts = ['', '24:00', '0:60', '0:0:60', '1.5', '+1:2', '1:2:3,5', '0:0:1.12345678', '10675200'];
    expect(texts.filter((text) => parseTimeSpan(text, english))).toEqual([]);
  });

  it('reads back what the standard formats wrote', () => {
    const readsBack = (ticks, format, culture) => {
      const span = new TimeSpan(ticks / 1e4);
      expect(parseTimeSpan(formatValue(span, format, culture), culture)).toEqual(span);
    };
    const ticks = fc.integer({ min: -1e14, max: 1e14 });
    fc.assert(fc.property(ticks, fc.constantFrom('c', 'g', 'G'), cultures, readsBack), RUNS);
  });
});
