import { cached } from '../cached.js';
import { padded } from '../field-pattern.js';
import type { Digits } from './digits.js';
import type { NumberSymbols } from './number-symbols.js';

/** A part of a custom number format, such as `#,##0.00`: the one for positive numbers, negative numbers or zero. */
export type Picture = [
  tokens: string[],
  /** The digit placeholders before the point, as one string such as `#00`. */
  whole: string,
  fraction: string,
  scientific: boolean,
  /** The power of ten by which `%`, `‰` and scaling commas multiply. */
  shift: number,
  grouped: boolean,
];

const TOKEN = /\\.?|'[^']*'?|"[^"]*"?|e[+-]?0+|./gis;
const EXPONENT = /^e./i;

/** The pictures between the semicolons of a format. The first one stands in for those that are empty or missing. */
export const parsePictures = /* @__PURE__ */ cached((format) => {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN)!) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  const first = describe(sections[0]!);
  return [0, 1, 2].map((index) => (index && sections[index]?.length ? describe(sections[index]) : first));
});

function describe(tokens: string[]): Picture {
  const only = (pattern: RegExp): string => tokens.filter((token) => pattern.test(token)).join('');
  const [whole, ...fraction] = only(/^[#0,.]/).split('.');
  // Commas between placeholders turn on grouping; each of those after the last one divides by a thousand.
  const scaling = /[#0](,+)$/.exec(whole!)?.[1]!.length ?? 0;
  return [
    tokens,
    whole!.replace(/,/g, ''),
    fraction.join('').replace(/,/g, ''),
    !!only(EXPONENT),
    2 * only(/^%/).length + 3 * (only(/^‰/).length - scaling),
    /[#0],+[#0]/.test(whole!),
  ];
}

/** Puts digits, already rounded, in the placeholders of a picture. */
export function fillPicture(picture: Picture, [digits, point]: Digits, symbols: NumberSymbols): string {
  const [decimal, group, groupSize, minus] = symbols;
  const [tokens, wholeSlots, fractionSlots, scientific, shift, grouped] = picture;
  let slots = wholeSlots.length;
  const exponent = digits ? point + shift - slots : 0;
  point = scientific ? slots : digits ? point + shift : 0;
  const spread = point > 0 ? digits.padEnd(point, '0') : '0'.repeat(-point) + digits;
  point = Math.max(point, 0);
  const whole = padded(spread.slice(0, point), wholeSlots.replace(/^#+/, '').length);
  const fraction = spread.slice(point).padEnd(fractionSlots.lastIndexOf('0') + 1, '0');

  let text = '';
  let left = whole.length;
  let places = -1;
  for (const token of tokens) {
    if (token === '#' || token === '0' || token === '.') {
      // The first placeholder takes all the digits that the others have no room for.
      slots = token === '.' ? 0 : slots - 1;
      while (left && left > slots) {
        text += whole.at(-left--);
        if (grouped && left > 2 && (left - 3) % groupSize === 0) text += group;
      }
      if (token === '.' && places < 0) {
        text += fraction && decimal;
        places = 0;
      } else if (token !== '.' && places >= 0) {
        text += fraction[places++] ?? '';
      }
    } else if (EXPONENT.test(token)) {
      const sign = exponent < 0 ? minus : token[1] === '+' ? '+' : '';
      text += token[0] + sign + padded(Math.abs(exponent), token.split('0').length - 1);
    } else {
      text += token.replace(/^[\\,]|^(['"])(.*?)\1?$/s, '$2');
    }
  }
  return text;
}
