import type { TextFragment } from '../paint.js';
import { Rect } from '../primitives/rect.js';

// How far letters reach from the baseline, in ems, in the usual faces. A device tells widths only.
const TALL = 0.73;
const SHORT = 0.52;
const DEEP = 0.22;

/** About the bounds of the letters themselves, which are less high than their lines. WPF adds a pixel for their soft edges. */
export function inkBounds(fragments: readonly TextFragment[]): Rect {
  return Rect.around(
    fragments.flatMap(({ text, style: { font }, x, baseline, width }) => {
      if (!text.trim()) return [];
      const above = (/[^acegmnopqrsuvwxyz\s.,:;_-]/.test(text) ? TALL : SHORT) * font.size;
      const below = /[gjpqyQ,;_()[\]{}|@]|[^ -~]/.test(text) ? DEEP * font.size : 0;
      return new Rect(x, baseline - above, width, above + below).inflate(0, Math.min(font.size / 7, 1)).corners;
    }),
  );
}
