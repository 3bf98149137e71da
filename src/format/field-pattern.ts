import { cached } from './cached.js';
import { invalidFormat } from './invalid-format.js';

/** A run of one character, such as `yyyy`; or, with a count of 0, quoted or escaped text. */
export type Field = [text: string, count: number];

const TOKEN = /\\(.)|(['"])((?:\\.|[^\\])*?)\2|%([^%])|([\\'"%])|(.)\6*/gs;

/** Splits a custom format of a date or time span into its fields. */
export const parseFields = /* @__PURE__ */ cached((format) =>
  [...format.matchAll(TOKEN)].map(([run, escaped, , quoted, single, stray, repeated]): Field => {
    if (stray) invalidFormat(format, `'${stray}' is not completed`);
    if (repeated) return [repeated, run.length];
    return single ? [single, 1] : [escaped ?? quoted!.replace(/\\(.)/gs, '$1'), 0];
  }),
);

/** A whole number with zeros in front. */
export function padded(value: number | bigint | string, count: number): string {
  return `${value}`.padStart(count, '0');
}

/** The field `f` or `F`: the first digits of the fraction of a second. `F` drops zeros at the end. */
export function secondsFraction(milliseconds: number, letter: string, count: number, format: string): string {
  if (count > 7) invalidFormat(format, `'${letter}' is repeated too often`);
  const digits = padded(Math.round((milliseconds % 1000) * 1e4), 7).slice(0, count);
  return letter === 'F' ? digits.replace(/0+$/, '') : digits;
}
