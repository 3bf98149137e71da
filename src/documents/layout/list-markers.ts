import { fontOf } from '../../controls/index.js';
import { type BoxPaint, CornerRadius, Thickness } from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import type { List, TextMarkerStyle } from '../flow/list.js';
import { FlowBox } from './flow-box.js';
import { InlineStyle } from './paragraph-text.js';

/** Bullets are drawn, since the bundled fonts have none of WPF's. Sizes are in ems. */
const BULLETS: Partial<
  Record<TextMarkerStyle, { size: number; advance: number; isRound: boolean; isHollow: boolean }>
> = {
  Disc: { size: 0.3, advance: 0.46, isRound: true, isHollow: false },
  Circle: { size: 0.36, advance: 0.46, isRound: true, isHollow: true },
  Box: { size: 0.3, advance: 0.46, isRound: false, isHollow: false },
  Square: { size: 0.5, advance: 0.62, isRound: false, isHollow: true },
};

const NUMERALS = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

function roman(number: number): string {
  const [numeral, worth] = Object.entries(NUMERALS).find(([, each]) => each <= number) ?? [];
  return numeral ? numeral + roman(number - worth!) : '';
}

function latin(number: number): string {
  return number > 0 ? latin(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : '';
}

/** The marker of an item, where that is text. */
export function markerText(style: TextMarkerStyle, number: number): string {
  if (style === 'None' || BULLETS[style]) return '';
  const isRoman = style.endsWith('Roman') && number < 4000;
  const text = isRoman ? roman(number) : style.endsWith('Latin') ? latin(number) : String(number);
  return `${style.startsWith('Lower') ? text.toLowerCase() : text}.`;
}

/** Roman numerals are longest at eights, so the widest marker is among the last thousand. */
const WIDEST_WITHIN = 1000;

/** The padding that a list needs for its markers: a whole number of lines. */
export function markerRoom(list: List, lineHeight: number): number {
  const { markerStyle, startIndex } = list;
  const font = fontOf(list);
  const last = startIndex + Math.max(list.listItems[$rawItems].length - 1, 0);
  let longest = markerText(markerStyle, last);
  if (markerStyle.endsWith('Roman')) {
    for (let number = Math.max(startIndex, last - WIDEST_WITHIN); number < last; number++) {
      const text = markerText(markerStyle, number);
      if (text.length > longest.length) longest = text;
    }
  }
  const width = longest ? font.measure(longest) : (BULLETS[markerStyle]?.advance ?? 0) * font.size;
  return (Math.floor(width / lineHeight + 1.5) + 1) * lineHeight;
}

/** The marker of the item at `index`, which ends at `right`. */
export function markerBox(list: List, index: number, right: number, baseline: number): FlowBox | undefined {
  const style = new InlineStyle(list);
  const { font, foreground } = style;
  const bullet = BULLETS[list.markerStyle];
  if (bullet) {
    const size = bullet.size * font.size;
    const box = new FlowBox(list, right - (bullet.advance * font.size + size) / 2, size);
    const radius = new CornerRadius(bullet.isRound ? size / 2 : 0);
    const ornament: BoxPaint = {
      kind: 'box',
      background: bullet.isHollow ? null : foreground,
      border: { brush: foreground, thickness: new Thickness(bullet.isHollow ? font.size / 16 : 0), radius },
    };
    return Object.assign(box, { y: baseline - 0.32 * font.size - size / 2, height: size, ornament });
  }
  const text = markerText(list.markerStyle, list.startIndex + index);
  if (!text) return undefined;
  const width = font.measure(text);
  const box = new FlowBox(list, right - width, width);
  box.fragments = [{ text, style, x: box.x, baseline, width, spacing: 0 }];
  box.ornament = { kind: 'box', background: null };
  return Object.assign(box, { y: baseline - font.ascent, height: font.height });
}
