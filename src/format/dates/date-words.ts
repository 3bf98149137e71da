import { cached } from '../cached.js';
import { dateSymbols } from './date-symbols.js';

/** The words of one kind, such as the months, in a culture's language and in English. */
export class Vocabulary {
  /** A regular expression for any one of them, in normalized text. Dots and spaces in a word may be left out. */
  readonly source: string;
  readonly #meanings = new Map<string, number>();

  /** Where a word has two meanings, the first counts. */
  constructor(entries: readonly (readonly [word: string, meaning: number])[]) {
    for (const [word, meaning] of entries) {
      const key = keyOf(normalize(word));
      if (/\p{L}/u.test(key) && !this.#meanings.has(key)) this.#meanings.set(key, meaning);
    }
    const sources = entries
      .map(([word]) => normalize(word))
      .filter((word) => this.#meanings.has(keyOf(word)))
      .toSorted((a, b) => keyOf(b).length - keyOf(a).length)
      .map((word) =>
        word
          .replace(/[. ]+$/, '')
          .replaceAll(/[\\^$*+?()[\]{}|]/g, '\\$&')
          .replaceAll(/[. ]+/g, '[. ]*')
          .replace(/\d$/, '$&(?!\\d)'),
      );
    this.source = `(?:${[...new Set(sources)].join('|') || '(?!)'})`;
  }

  meaningOf(word: string): number | undefined {
    return this.#meanings.get(keyOf(word));
  }
}

export interface DateWords {
  /** From 1. */
  readonly months: Vocabulary;
  /** From 0, which is Sunday. */
  readonly weekdays: Vocabulary;
  /** 0 for the morning, and 12 for the afternoon. */
  readonly halves: Vocabulary;
  /** What the culture's patterns write between the fields, such as the Spanish `de`. It means nothing. */
  readonly fillers: Vocabulary;
}

export const dateWords = /* @__PURE__ */ cached((culture): DateWords => {
  const [pattern, names] = dateSymbols(culture);
  const named = (fields: string[], count: number, meaning: (index: number) => number): [string, number][] =>
    [culture, '']
      .flatMap((each) => fields.map(dateSymbols(each)[1]))
      .flatMap((words) => words.slice(0, count).map((word, index): [string, number] => [word, meaning(index)]));
  const literals = ['d', 'D', 'M', 'Y', 'T'].flatMap((letter) => pattern(letter).match(/".*?"/g) ?? []);
  const fillers = [...(literals.join().match(/[\p{L}\p{M}]+/gu) ?? []), names('g')[0]!];
  return {
    months: new Vocabulary([...named(['MMM', 'MMMM', 'dMMM', 'dMMMM'], 12, (index) => index + 1), ['Sept', 9]]),
    weekdays: new Vocabulary(named(['ddd', 'dddd'], 7, (index) => index)),
    halves: new Vocabulary([...named(['t'], 2, (index) => index * 12), ['a.m.', 0], ['p.m.', 12]]),
    fillers: new Vocabulary(fillers.map((word) => [word, 0])),
  };
});

/** Lower case, with plain spaces, ordinary forms for wide digits, and no marks of direction. */
export function normalize(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/\p{Cf}/gu, '')
    .replaceAll(/\s+/g, ' ')
    .trim();
}

function keyOf(word: string): string {
  return word.replaceAll(/[. ]/g, '');
}
