import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CultureInfo, formatComposite, formatValue, TimeSpan } from 'xamlet';

const english = CultureInfo.get('en-US');
const invariant = CultureInfo.invariantCulture;
const date = new Date(2021, 2, 4, 5, 6, 7);

describe('CultureInfo', () => {
  it('gives one instance for a name in any letter case', () => {
    expect(CultureInfo.parse(' DE-de ')).toBe(CultureInfo.get('de-DE'));
    expect(String(CultureInfo.get('zh-hant-tw'))).toBe('zh-Hant-TW');
    expect(CultureInfo.get('')).toBe(invariant);
  });

  it('refuses a malformed name', () => {
    expect(() => CultureInfo.get('en US')).toThrow("'en US' is not a culture name.");
  });

  it("starts in the runtime's locale, and keeps the two current cultures apart", () => {
    const before = CultureInfo.currentCulture;
    onTestFinished(() => void (CultureInfo.currentCulture = before));
    expect(before).toBe(CultureInfo.get(new Intl.NumberFormat().resolvedOptions().locale));
    CultureInfo.currentCulture = CultureInfo.get('is-IS');
    expect(CultureInfo.currentCulture.name).toBe('is-IS');
    expect(CultureInfo.currentUICulture).toBe(before);
  });

  it('needs no Intl to load, nor to write invariant numbers', async () => {
    vi.resetModules();
    vi.stubGlobal('Intl', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    const fresh = await import('../../src/format/index.js');
    expect(fresh.formatValue(-1234.5, 'N', fresh.CultureInfo.invariantCulture)).toBe('-1,234.50');
  });
});

describe('formatValue', () => {
  it('ignores the format for values that have none', () => {
    const texts = [true, false, null, undefined, 'text'].map((value) => formatValue(value, 'N2', english));
    expect(texts).toEqual(['True', 'False', '', '', 'text']);
  });

  it('names the numbers that are not finite', () => {
    expect([NaN, -Infinity].map((value) => formatValue(value, 'N2', english))).toEqual(['NaN', '-∞']);
    expect(formatValue(Infinity, undefined, invariant)).toBe('Infinity');
  });

  it('keeps every digit of a bigint, and rounds it as an integer', () => {
    expect(formatValue(12345678901234567890n, undefined, english)).toBe('12345678901234567890');
    expect(formatValue(12345678901234567890n, '#,#', english)).toBe('12,345,678,901,234,567,890');
    expect(formatValue(-1n, 'X', english)).toBe('FFFFFFFFFFFFFFFF');
    expect(formatValue(25n, 'E0', english)).toBe('3E+001');
    expect(formatValue(-5n, '0,.0', english)).toBe('0.0');
  });

  it('shows local time, except in the format U', () => {
    vi.stubEnv('TZ', 'America/St_Johns');
    onTestFinished(() => void vi.unstubAllEnvs());
    const noon = new Date('2021-01-04T12:00:00Z');
    expect(formatValue(noon, 'HH:mm z zzz', invariant)).toBe('08:30 -3 -03:30');
    expect(formatValue(noon, 'U', invariant)).toBe('Monday, 04 January 2021 12:00:00');
  });

  it.each([
    [1, 'Z', 'not a standard format'],
    [1.5, 'D', '1.5 is not a whole number'],
    [1, 'F1000', 'precision is above 999'],
    [date, 'h', 'not a standard format'],
    [date, "'abc", 'not completed'],
    [date, 'ffffffff', "'f' is repeated too often"],
    [TimeSpan.zero, 'hh:mm', "':' is not quoted"],
    [TimeSpan.zero, 'hhh', "'h' is repeated too often"],
  ])('refuses to write %s as %s', (value, format, cause) => {
    expect(() => formatValue(value, format, english)).toThrow(cause);
  });
});

describe('formatComposite', () => {
  it('fills, aligns and formats placeholders, and halves doubled braces', () => {
    expect(formatComposite('{1,-3}|{0 , 6 :F1}|{{{0:N2}}}', [12.5, 'a'], english)).toBe('a  |  12.5|{12.50}');
  });

  it.each(['{0', '{0}}', '{ 0}', '{a}', '{0,}'])('refuses the braces of %s', (template) => {
    expect(() => formatComposite(template, [1], english)).toThrow('is not doubled or in a placeholder');
  });

  it('refuses a placeholder that has no value', () => {
    expect(() => formatComposite('{1}', [1], english)).toThrow('there is no value for {1}');
  });
});

describe('TimeSpan', () => {
  it('splits into parts that all have its sign', () => {
    const { days, hours, minutes, seconds, milliseconds } = TimeSpan.parse('-1.02:00:04.05');
    expect([days, hours, minutes, seconds, milliseconds]).toEqual([-1, -2, 0, -4, -50]);
  });

  it('adds, subtracts and compares by length', () => {
    const span = TimeSpan.fromDays(1).subtract(TimeSpan.fromHours(22)).add(TimeSpan.fromMinutes(-30));
    expect([span.totalHours, span.totalMinutes, span.totalSeconds, +span]).toEqual([1.5, 90, 5400, 5.4e6]);
    expect(span.equals(TimeSpan.fromSeconds(5400))).toBe(true);
    expect(span.equals(5.4e6)).toBe(false);
  });

  it('is exact to a tenth of a microsecond', () => {
    expect(String(new TimeSpan(0.12346))).toBe('00:00:00.0001235');
    // As in .NET, these cut off what the constructor rounds.
    expect(String(TimeSpan.fromMilliseconds(0.12346))).toBe('00:00:00.0001234');
    expect(String(new TimeSpan(999.99999))).toBe('00:00:01');
  });

  it('refuses what is no length of time', () => {
    expect(() => new TimeSpan(NaN)).toThrow("'NaN' is not a time span.");
    expect(() => TimeSpan.parse('soon')).toThrow("'soon' is not a time span.");
  });
});
