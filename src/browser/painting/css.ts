import { type Brush, type Color, type Font, Rect, type TextStyle } from '../../media/index.js';
import { warnOnce } from '../../framework/index.js';

const ANY_BOUNDS = new Rect(0, 0, 1, 1);
const DECORATIONS = {
  Underline: 'underline',
  Baseline: 'underline',
  OverLine: 'overline',
  Strikethrough: 'line-through',
};

/** Finer than a browser lays out, and coarse enough that errors of rounding change no style. */
export function px(length: number): string {
  return `${Math.round(length * 128) / 128}px`;
}

export function cssColor({ a, r, g, b }: Color, opacity = 1): string {
  const alpha = (a / 255) * opacity;
  return alpha === 1 ? `rgb(${r},${g},${b})` : `rgba(${r},${g},${b},${alpha})`;
}

const frozenColors = new WeakMap<Brush, string>();

/** The colour of a solid brush, `transparent` if nothing of it would be seen, and undefined for a gradient. */
export function solidColor(brush: Brush | null | undefined): string | undefined {
  if (!brush) return 'transparent';
  let color = frozenColors.get(brush);
  if (color) return color;
  const ink = brush.ink(ANY_BOUNDS);
  if (ink.kind !== 'solid') return undefined;
  color = ink.color.a * ink.opacity === 0 ? 'transparent' : cssColor(ink.color, ink.opacity);
  if (brush.isFrozen) frozenColors.set(brush, color);
  return color;
}

/** The colour for text, which is drawn in one. */
export function textColor(brush: Brush | null | undefined): string {
  const color = solidColor(brush);
  if (color) return color;
  warnOnce('A gradient on text is not supported yet: its first colour is used.');
  const ink = brush!.ink(ANY_BOUNDS);
  return ink.kind !== 'solid' && ink.stops[0] ? cssColor(ink.stops[0].color, ink.opacity) : 'transparent';
}

/** How far below the top of a line a browser puts the baseline. It rounds each part of the sum to a pixel. */
export function cssBaseline({ typeface, size }: Font, lineHeight: number): number {
  const [ascent, descent] = [Math.round(typeface.ascent * size), Math.round(typeface.descent * size)];
  return ascent + Math.floor((lineHeight - ascent - descent) / 2);
}

function fontCss({ typeface, size }: Font, lineHeight: number): string {
  return `font:${typeface.italic ? 'italic ' : ''}${typeface.weight} ${size}px/${px(lineHeight)} ${typeface.family};`;
}

export function textStyleCss({ font, foreground, decorations }: TextStyle, lineHeight: number): string {
  const lines = decorations?.length
    ? `text-decoration:${[...new Set(decorations.map((each) => DECORATIONS[each]))].join(' ')};`
    : '';
  return `${fontCss(font, lineHeight)}color:${textColor(foreground)};${lines}`;
}
