import { cached } from '../cached.js';
import { round, separatorAt, splitAtPoint, toDigits, writeExponent } from './digits.js';
import { percentSymbols, plainSymbols } from './number-symbols.js';

/** One of the parts, between semicolons, for positive numbers, negative numbers and zero. */
interface Section {
  tokens: string[];
  /** The digit placeholders before the point, as one string such as `#00`. */
  whole: string;
  fraction: string;
  /** The power of ten by which `%`, `‰` and scaling commas multiply. */
  shift: number;
  grouped: boolean;
  scientific: boolean;
}

const TOKEN = /\\.?|'[^']*'?|"[^"]*"?|e[+-]?0+|./gis;
const EXPONENT = /^e./i;

const parseSections = /* @__PURE__ */ cached((format) => {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN)!) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections.map(describe);
});

function describe(tokens: string[]): Section {
  const count = (symbol: string): number => tokens.filter((token) => token === symbol).length;
  const [whole, ...fraction] = tokens
    .filter((token) => /^[#0,.]$/.test(token))
    .join('')
    .split('.');
  // Commas between placeholders turn on grouping; each of those after the last one divides by a thousand.
  const scaling = /[#0](,+)$/.exec(whole!)?.[1]!.length ?? 0;
  return {
    tokens,
    whole: whole!.replace(/,/g, ''),
    fraction: fraction.join('').replace(/,/g, ''),
    shift: 2 * count('%') + 3 * (count('‰') - scaling),
    grouped: /[#0],+[#0]/.test(whole!),
    scientific: tokens.some((token) => EXPONENT.test(token)),
  };
}

/** Writes a number in a picture such as `#,##0.00;(#,##0.00)`. A double has 15 digits here, and a half rounds up. */
export function formatCustomNumber(value: number | bigint, negative: boolean, format: string, culture: string): string {
  const sections = parseSections(format);
  const choose = (index: number): Section => (sections[index]?.tokens.length ? sections[index] : sections[0]!);
  let section = choose(value ? +negative : 2);
  let [digits, point] = toDigits(value, 15);
  point += section.shift;
  [digits, point] = round(
    [digits, point],
    (section.scientific ? section.whole.length : point) + section.fraction.length,
  );
  if (!digits) section = choose(2);
  const text = writeSection(section, digits, point, culture);
  return negative && text && section === sections[0] ? plainSymbols(culture).minus + text : text;
}

function writeSection(section: Section, digits: string, point: number, culture: string): string {
  const symbols = plainSymbols(culture);
  let slots = section.whole.length;
  let exponent: number | undefined = digits ? point - slots : 0;
  let [whole, fraction] = splitAtPoint([digits, section.scientific ? slots : point]);
  whole = whole.padStart(section.whole.replace(/^#+/, '').length, '0');
  fraction = fraction.padEnd(section.fraction.lastIndexOf('0') + 1, '0');

  let text = '';
  let left = whole.length;
  let places = -1;
  // The first placeholder takes all the digits that the others have no room for.
  const writeWholeDownTo = (remaining: number): void => {
    while (left > remaining) text += whole.at(-left--) + (section.grouped ? separatorAt(left, symbols) : '');
  };
  for (const token of section.tokens) {
    if (token === '#' || token === '0') {
      if (places < 0) writeWholeDownTo(--slots);
      else text += fraction[places++] ?? '';
    } else if (token === '.') {
      writeWholeDownTo(0);
      if (places < 0 && fraction) text += symbols.decimal;
      places = Math.max(places, 0);
    } else if (EXPONENT.test(token) && exponent !== undefined) {
      text += token[0] + writeExponent(exponent, token.split('0').length - 1, token[1] === '+' ? '+' : '', symbols);
      exponent = undefined;
    } else if (token === '%') {
      text += percentSymbols(culture).unit;
    } else if (token !== ',') {
      text += token.replace(/^\\|^(['"])(.*?)\1?$/s, '$2');
    }
  }
  return text;
}
