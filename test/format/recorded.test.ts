// Each expected text was recorded from a binding's StringFormat in real WPF.
import { expect, it } from 'vitest';
import { CultureInfo, formatValue, TimeSpan } from 'xamlet';

/** Each value in each format, between bars. Versions of ICU disagree on kinds of space, so all become plain ones. */
function row(values, formats, culture = 'en-US') {
  const texts = values.flatMap((value) =>
    formats.map((format) => formatValue(value, format, CultureInfo.get(culture))),
  );
  return texts.join('|').replace(/\s/g, ' ');
}

it('standard formats round the exact binary value, a tie to even', () => {
  const write = (format) => row([0.5, 2.5, 0.125, 1.005, 9.995, -0.001], [format]);
  expect(write('F0')).toBe('0|2|0|1|10|-0');
  expect(write('F2')).toBe('0.50|2.50|0.12|1.00|9.99|-0.00');
  expect(write('N1')).toBe('0.5|2.5|0.1|1.0|10.0|-0.0');
  expect(write('C')).toBe('$0.50|$2.50|$0.12|$1.00|$9.99|-$0.00');
  expect(write('P0')).toBe('50%|250%|12%|100%|999%|-0%');
  expect(write('e0')).toBe('5e-001|2e+000|1e-001|1e+000|1e+001|-1e-003');
  expect(write('E2')).toBe('5.00E-001|2.50E+000|1.25E-001|1.00E+000|9.99E+000|-1.00E-003');
  expect(write('g3')).toBe('0.5|2.5|0.125|1|9.99|-0.001');
});

it('a precision beyond 15 shows the digits that a double really has', () => {
  const write = (format) => row([0.30000000000000004, 5e-324], [format]);
  expect(write('G17')).toBe('0.30000000000000004|4.9406564584124654E-324');
  expect(write('G20')).toBe('0.30000000000000004441|4.9406564584124654418E-324');
  expect(write('F20')).toBe('0.30000000000000004441|0.00000000000000000000');
  expect(write('E')).toBe('3.000000E-001|4.940656E-324');
  expect(write('R')).toBe('0.30000000000000004|5E-324');
});

it('custom formats round 15 digits, a half up', () => {
  const write = (format) => row([0, -0, 2.5, 1.005, -0.4, 999.9999], [format]);
  expect(write('0')).toBe('0|-0|3|1|-0|1000');
  expect(write('#')).toBe('||3|1||1000');
  expect(write('0.00')).toBe('0.00|-0.00|2.50|1.01|-0.40|1000.00');
  expect(write('#.#')).toBe('||2.5|1|-.4|1000');
  expect(write('.00')).toBe('.00|-.00|2.50|1.01|-.40|1000.00');
  expect(write('0.0#%')).toBe('0.0%|-0.0%|250.0%|100.5%|-40.0%|99999.99%');
  expect(write('0‰')).toBe('0‰|-0‰|2500‰|1005‰|-400‰|1000000‰');
  expect(write('0.0e0')).toBe('0.0e0|-0.0e0|2.5e0|1.0e0|-4.0e-1|1.0e3');
  expect(write('00.0E-00')).toBe('00.0E00|-00.0E00|25.0E-01|10.1E-01|-40.0E-02|10.0E02');
  expect(write('#,#')).toBe('||3|1||1,000');
  expect(write('0;(0)')).toBe('0|-0|3|1|-0|1000');
  expect(write('0.0;;z')).toBe('z|z|2.5|1.0|-0.4|1000.0');
  expect(write('0;-0.0;z')).toBe('z|z|3|1|-0.4|1000');
});

it('the general format turns to an exponent at 1E+17', () => {
  const write = (format) => row([1000000000000000, 10000000000000000, 100000000000000000], [format]);
  expect(write('G0')).toBe('1000000000000000|10000000000000000|1E+17');
  expect(write('R')).toBe('1000000000000000|10000000000000000|1E+17');
  expect(write('G15')).toBe('1E+15|1E+16|1E+17');
});

it('custom formats scale, quote and spread digits among literals', () => {
  const write = (format) => row([0, 12, -1234.5], [format]);
  expect(write('abc')).toBe('abc|abc|-abc');
  expect(write('#a#b#')).toBe('ab|a1b2|-12a3b5');
  expect(write('0.0.0')).toBe('0.00|12.00|-1234.50');
  expect(write('0,')).toBe('0|0|-1');
  expect(write('0.0,')).toBe('0.0|12.0|-1234.5');
  expect(write('"q"0')).toBe('q0|q12|-q1235');
  expect(write('\\0 0')).toBe('0 0|0 12|-0 1235');
  expect(write('x.00')).toBe('x.00|x12.00|-x1234.50');
  expect(write('#.#0#')).toBe('.00|12.00|-1234.50');
  expect(write('000,000,000,000')).toBe('000,000,000,000|000,000,000,012|-000,000,001,235');
  expect(write('a;b;c;d')).toBe('c|a|b');
  expect(write("0';'0")).toBe('0;0|1;2|-123;5');
  expect(write('00-00')).toBe('00-00|00-12|-12-35');
  expect(write('(0);')).toBe('(0)|(12)|-(1235)');
});

it('whole numbers have decimal, hexadecimal and binary formats', () => {
  const write = (format) => row([0, 255, -5], [format]);
  expect(write('D')).toBe('0|255|-5');
  expect(write('D4')).toBe('0000|0255|-0005');
  expect(write('X')).toBe('0|FF|FFFFFFFB');
  expect(write('x10')).toBe('0000000000|00000000ff|00fffffffb');
  expect(write('b8')).toBe('00000000|11111111|11111111111111111111111111111011');
});

it('each culture has its own separators and currency', () => {
  const write = (culture) => row([-1234.5678], ['N', 'C', 'P', 'E2'], culture);
  expect(write('en-US')).toBe('-1,234.568|-$1,234.57|-123,456.780%|-1.23E+003');
  expect(write('en-GB')).toBe('-1,234.568|-£1,234.57|-123,456.780%|-1.23E+003');
  expect(write('en-IN')).toBe('-1,234.568|-₹1,234.57|-1,23,456.780%|-1.23E+003');
  expect(write('de-DE')).toBe('-1.234,568|-1.234,57 €|-123.456,780 %|-1,23E+003');
  expect(write('de-AT')).toBe('-1 234,568|-€ 1.234,57|-123 456,780 %|-1,23E+003');
  expect(write('fr-FR')).toBe('-1 234,568|-1 234,57 €|-123 456,780 %|-1,23E+003');
  expect(write('pt-BR')).toBe('-1.234,568|-R$ 1.234,57|-123.456,780%|-1,23E+003');
  expect(write('nl-NL')).toBe('-1.234,568|€ -1.234,57|-123.456,780%|-1,23E+003');
  expect(write('sv-SE')).toBe('−1 234,568|−1 234,57 kr|−123 456,780 %|−1,23E+003');
  expect(write('ja-JP')).toBe('-1,234.568|-￥1,235|-123,456.780%|-1.23E+003');
  expect(write('en')).toBe('-1,234.568|-¤1,234.57|-123,456.780%|-1.23E+003');
});

it('each culture has its own date patterns', () => {
  const write = (culture) => row([new Date('2021-03-04T05:06:07.089')], ['G', 'D'], culture);
  expect(write('en-US')).toBe('3/4/2021 5:06:07 AM|Thursday, March 4, 2021');
  expect(write('en-GB')).toBe('04/03/2021 05:06:07|Thursday, 4 March 2021');
  expect(write('de-DE')).toBe('04.03.2021 05:06:07|Donnerstag, 4. März 2021');
  expect(write('fr-FR')).toBe('04/03/2021 05:06:07|jeudi 4 mars 2021');
  expect(write('pt-BR')).toBe('04/03/2021 05:06:07|quinta-feira, 4 de março de 2021');
  expect(write('fi-FI')).toBe('4.3.2021 5.06.07|torstai 4. maaliskuuta 2021');
  expect(write('pl-PL')).toBe('4.03.2021 05:06:07|czwartek, 4 marca 2021');
  expect(write('ja-JP')).toBe('2021/03/04 5:06:07|2021年3月4日木曜日');
  expect(write('zh-TW')).toBe('2021/3/4 上午5:06:07|2021年3月4日 星期四');
});

it('names and separators in a custom date format follow the culture', () => {
  const write = (culture) =>
    row([new Date('2021-03-04T05:06:07.089')], ['ddd dddd', 'MMM MMMM', 'd MMMM', 'dd/MM/yyyy hh:mm t tt'], culture);
  expect(write('en-US')).toBe('Thu Thursday|Mar March|4 March|04/03/2021 05:06 A AM');
  expect(write('de-DE')).toBe('Do Donnerstag|Mär März|4 März|04.03.2021 05:06 A AM');
  expect(write('ru-RU')).toBe('чт четверг|март март|4 марта|04.03.2021 05:06 A AM');
  expect(write('hu-HU')).toBe('Cs csütörtök|márc. március|4 március|04. 03. 2021 05:06 d de.');
  expect(write('ja-JP')).toBe('木 木曜日|3月 3月|4 3月|04/03/2021 05:06 午 午前');
});

it('dates have fixed formats and fields of any width', () => {
  const write = (format) => row([new Date('2021-03-04T00:06:07.080'), new Date('0099-12-31T12:00:00')], [format]);
  expect(write('o')).toBe('2021-03-04T00:06:07.0800000|0099-12-31T12:00:00.0000000');
  expect(write('R')).toBe('Thu, 04 Mar 2021 00:06:07 GMT|Thu, 31 Dec 0099 12:00:00 GMT');
  expect(write('s')).toBe('2021-03-04T00:06:07|0099-12-31T12:00:00');
  expect(write('u')).toBe('2021-03-04 00:06:07Z|0099-12-31 12:00:00Z');
  expect(write('m')).toBe('March 4|December 31');
  expect(write('y')).toBe('March 2021|December 0099');
  expect(write('%h')).toBe('12|12');
  expect(write('%y')).toBe('21|99');
  expect(write('yyy')).toBe('2021|099');
  expect(write('ddddd')).toBe('Thursday|Thursday');
  expect(write('hhh HHH mmm sss')).toBe('12 00 06 07|12 12 00 00');
  expect(write('f ff ffff fffffff')).toBe('0 08 0800 0800000|0 00 0000 0000000');
  expect(write('ss.FFF')).toBe('07.08|00');
  expect(write('gg')).toBe('AD|AD');
  expect(write("'a\\'b'd")).toBe("a'b4|a'b31");
  expect(write('d%d')).toBe('44|3131');
});

it('time spans show a sign only in standard formats', () => {
  const write = (format) => row([new TimeSpan(5), new TimeSpan(3723400), new TimeSpan(-93784050)], [format]);
  expect(write('c')).toBe('00:00:00.0050000|01:02:03.4000000|-1.02:03:04.0500000');
  expect(write('g')).toBe('0:00:00.005|1:02:03.4|-1:2:03:04.05');
  expect(write('G')).toBe('0:00:00:00.0050000|0:01:02:03.4000000|-1:02:03:04.0500000');
  expect(write('%d')).toBe('0|0|1');
  expect(write('%h')).toBe('0|1|2');
  expect(write('dd')).toBe('00|00|01');
  expect(write('hh\\:mm')).toBe('00:00|01:02|02:03');
  expect(write('ss\\.FFF')).toBe('00.005|03.4|04.05');
  expect(write('fffffff')).toBe('0050000|4000000|0500000');
});
