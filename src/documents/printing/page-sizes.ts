import { Size } from '../../media/index.js';

const UNITS: Readonly<Record<string, number>> = { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72 };

const NAMED: Readonly<Record<string, string>> = {
  letter: '8.5x11in',
  legal: '8.5x14in',
  tabloid: '11x17in',
  a3: '297x420mm',
  a4: '210x297mm',
  a5: '148x210mm',
  a6: '105x148mm',
};

/** PDF allows sides from 3 points to 200 inches. */
const [LEAST, MOST] = [4, 19_200];

/** Reads `Letter`, `A4 landscape`, `5x2in` or `100x62mm`. With no unit the numbers are pixels, of which an inch has 96. */
export function parsePageSize(text: string): Size {
  const [, name = '', turn] = /^(.*?)(?:[ -](landscape|portrait))?$/s.exec(text.trim().toLowerCase())!;
  const sides = Object.hasOwn(NAMED, name) ? NAMED[name]! : name;
  const [, width, own, height, unit = 'px'] =
    /^(\d*\.?\d+)\s*(px|in|cm|mm|pt)?\s*[x×]\s*(\d*\.?\d+)\s*(px|in|cm|mm|pt)?$/.exec(sides) ?? [];
  if (!width)
    throw new Error(
      `'${text}' is not a page size. Write Letter, Legal, Tabloid, A3 to A6, A4 landscape, 5x2in or 100x62mm.`,
    );
  const [x, y] = [Number(width) * UNITS[own ?? unit]!, Number(height) * UNITS[unit]!];
  return checkedPageSize(turn && (turn === 'landscape') !== x > y ? new Size(y, x) : new Size(x, y));
}

export function checkedPageSize(size: Size): Size {
  if ([size.width, size.height].every((side) => side >= LEAST && side <= MOST)) return size;
  throw new RangeError(
    `A page cannot be ${size.width} × ${size.height} pixels. Its sides take ${LEAST} pixels to 200 inches.`,
  );
}

export function pageSizeFrom(size: Size | string): Size {
  return typeof size === 'string' ? parsePageSize(size) : checkedPageSize(size);
}
