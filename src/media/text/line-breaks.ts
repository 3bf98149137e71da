// Where a line may end. The table is from recordings of WPF, whose rules differ from those of today's Unicode and
// of browsers: it breaks between a word and an opening bracket, for one.

/** Scripts that put no space between words. */
const UNSPACED = /[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF]/;

const CLASSES = {
  opening: /[([{（［｛「『【〈《]/,
  closing: /[)\]}、。，．）］｝」』】〉》]/,
  quote: /["'‘’“”«»]/,
  glue: /[\u00A0\u202F\u2060\u2011]/,
  exclamation: /[!?！？：；]/,
  separator: /[,.:;]/,
  slash: /\//,
  hyphen: /-/,
  softEnd: /[|–\u2010\u00AD\tー々]/,
  dash: /—/,
  ellipsis: /…/,
  prefix: /[$+\\€£¥±]/,
  postfix: /[%°‰¢]/,
  digit: /\d/,
  ideograph: /[\u2E80-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFF00-\uFFEF\uD800-\uDFFF]/,
  letter: /[^]/,
};
type BreakClass = keyof typeof CLASSES;

const STARTERS: readonly BreakClass[] = [
  'opening',
  'dash',
  'ellipsis',
  'prefix',
  'postfix',
  'digit',
  'ideograph',
  'letter',
];
const startersBut = (excluded: BreakClass): BreakClass[] => STARTERS.filter((each) => each !== excluded);

/** What may start a new line straight after a character of each class, with no space between. */
const BREAKS_BEFORE: Readonly<Partial<Record<BreakClass, readonly BreakClass[]>>> = {
  letter: ['opening', 'dash', 'prefix', 'postfix', 'ideograph'],
  digit: ['opening', 'dash', 'prefix', 'ideograph'],
  prefix: ['dash', 'ellipsis', 'prefix', 'postfix'],
  separator: ['opening', 'dash', 'ellipsis', 'prefix', 'postfix', 'ideograph'],
  closing: startersBut('postfix'),
  hyphen: startersBut('digit'),
  slash: startersBut('digit'),
  dash: startersBut('dash'),
  ellipsis: startersBut('ellipsis'),
  ideograph: startersBut('ellipsis'),
  exclamation: STARTERS,
  softEnd: STARTERS,
  postfix: STARTERS,
};

const NEVER_FIRST: readonly BreakClass[] = ['closing', 'exclamation', 'separator', 'slash', 'glue'];

function classOf(character: string): BreakClass {
  return (Object.keys(CLASSES) as BreakClass[]).find((name) => CLASSES[name].test(character))!;
}

function breaksAcrossSpace(before: BreakClass, after: BreakClass): boolean {
  if (before === 'opening' || before === 'glue' || NEVER_FIRST.includes(after)) return false;
  return !(before === 'quote' && after === 'opening') && !(before === 'dash' && after === 'dash');
}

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
    if (isSpace(text.charCodeAt(offset)) || !isCharacterStart(text, offset)) return false;
    let last = offset - 1;
    while (last >= 0 && isSpace(text.charCodeAt(last))) last--;
    const [before, after] = [text[last] ?? OBJECT, text[offset]!];
    if (before === OBJECT || after === OBJECT) return true;
    if (last < offset - 1) return breaksAcrossSpace(classOf(before), classOf(after));
    if (words && UNSPACED.test(before) && UNSPACED.test(after)) return words.containing(offset)!.index === offset;
    return BREAKS_BEFORE[classOf(before)]?.includes(classOf(after)) ?? false;
  };
}

/** Whether `offset` lies between two characters as a reader sees them, and not inside one. */
export function isCharacterStart(text: string, offset: number): boolean {
  return text[offset - 1] !== '\u200D' && !/[\p{M}\u200D\uDC00-\uDFFF]/u.test(text[offset] ?? '');
}
