import { $cssColor, type Brush, decorationLines, type Font, type TextStyle } from '../../media/index.js';
import { warnOnce } from '../../framework/index.js';

/** Finer than a browser lays out, and coarse enough that errors of rounding change no style. */
export function px(length: number): string {
  return `${Math.round(length * 128) / 128}px`;
}

const frozenColors = new WeakMap<Brush, string>();

/** The colour of a solid brush, `transparent` if nothing of it would be seen, and undefined for any other brush. */
export function solidColor(brush: Brush | null | undefined): string | undefined {
  if (!brush) return 'transparent';
  let color = frozenColors.get(brush);
  if (color) return color;
  color = brush[$cssColor];
  if (!color) return undefined;
  if (/^rgba.*,0\)/.test(color)) color = 'transparent';
  if (brush.isFrozen) frozenColors.set(brush, color);
  return color;
}

/** The colour for a text field, which is drawn in one. */
export function textColor(brush: Brush | null | undefined): string {
  const color = solidColor(brush);
  if (color) return color;
  warnOnce('A text field is drawn in one colour, so its Foreground and CaretBrush must be solid brushes.');
  return 'gray';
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
  const lines = decorations?.length ? `text-decoration:${decorationLines(decorations)};` : '';
  return `${fontCss(font, lineHeight)}color:${textColor(foreground)};${lines}`;
}
