// Where a line may end. The rules for Latin text follow recordings of WPF, which differ from Unicode's and from
// browsers': a slash, for one, is no place to break.

const IDEOGRAPH = /[\u2E80-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFF00-\uFFEF\uD83C-\uD87F]/;
/** Scripts that put no space between words. */
const UNSPACED = /[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF]/;
const NEVER_FIRST = /[)\]}!?,.:;、。，．：；！？）］｝」』】〉》ー々…%\p{M}\u200D\uFE0F\uDC00-\uDFFF]/u;
const NEVER_LAST = /[([{（［｛「『【〈《\u200D\u00A0]/;

/** Stands in the text for an embedded element. */
export const OBJECT = '\uFFFC';

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x3000 || (code >= 0x2000 && code <= 0x200b && code !== 0x2007);
}

export function isLineEnd(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Returns a test of whether a line of `text` may end before an offset. */
export function breakFinder(text: string): (offset: number) => boolean {
  const words = UNSPACED.test(text) ? new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text) : undefined;
  return (offset) => {
    const [before, after] = [text[offset - 1]!, text[offset]!];
    if (isSpace(after.charCodeAt(0))) return false;
    if (before === OBJECT || after === OBJECT || before === '\t') return true;
    if (isSpace(before.charCodeAt(0))) return true;
    if (NEVER_FIRST.test(after) || NEVER_LAST.test(before)) return false;
    if (/[-\u00AD\u2010\u2013\u2014]/.test(before)) return after !== before;
    if (words && UNSPACED.test(before) && UNSPACED.test(after)) return words.containing(offset)!.index === offset;
    return IDEOGRAPH.test(before) || IDEOGRAPH.test(after);
  };
}

/** Whether `offset` lies between two characters as a reader sees them, and not inside one. */
export function isCharacterStart(text: string, offset: number): boolean {
  return text[offset - 1] !== '\u200D' && !/[\p{M}\u200D\uDC00-\uDFFF]/u.test(text[offset] ?? '');
}
