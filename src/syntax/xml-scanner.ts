import type { SourceText } from './source-text.js';
import type { XamlError } from './xaml-error.js';

const PART = String.raw`[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}_.\-\u00B7]*`;
const NAME = new RegExp(`${PART}(?::${PART})?`, 'uy');
const SPACE = /[ \t\r\n]*/y;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Reads the small pieces of XML: names, quoted values, text and references. */
export class XmlScanner {
  offset = 0;
  readonly #text: string;

  constructor(readonly source: SourceText) {
    this.#text = source.text;
    const forbidden = FORBIDDEN.exec(this.#text);
    if (forbidden) {
      const code = forbidden[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      throw this.error(`XML does not allow the character U+${code}. Remove it.`, forbidden.index);
    }
  }

  get atEnd(): boolean {
    return this.offset >= this.#text.length;
  }

  error(reason: string, offset: number = this.offset): XamlError {
    return this.source.error(offset, reason);
  }

  /** An error that says what should have come here, and what came. */
  expected(what: string): XamlError {
    const found = this.atEnd ? 'the end of the file' : `'${this.#text[this.offset]!.replace(/\s/, ' ')}'`;
    return this.error(`Expected ${what}, but found ${found}.`);
  }

  peek(literal: string): boolean {
    return this.#text.startsWith(literal, this.offset);
  }

  take(literal: string): boolean {
    if (!this.peek(literal)) return false;
    this.offset += literal.length;
    return true;
  }

  /** Returns whether there was any. */
  skipSpace(): boolean {
    return this.#match(SPACE) !== '';
  }

  name(what: string): string {
    const name = this.#match(NAME);
    if (!name) throw this.expected(what);
    return name;
  }

  /** Returns the text before `closer`, and moves past it. */
  until(closer: string, what: string): string {
    const end = this.#text.indexOf(closer, this.offset);
    if (end < 0) throw this.error(`This ${what} never ends. Close it with ${closer}.`);
    const text = this.#text.slice(this.offset, end);
    this.offset = end + closer.length;
    return text;
  }

  quotedValue(name: string): string {
    const quote = this.#text[this.offset];
    if (quote !== '"' && quote !== "'") throw this.expected(`a value in quotes, as in ${name}="…"`);
    const start = ++this.offset;
    const raw = this.until(quote, 'value');
    if (raw.includes('<')) {
      throw this.error(`The value of '${name}' runs into a '<'. Close it with ${quote}, or write &lt;.`, start);
    }
    return this.#resolve(raw, start, ' ');
  }

  /** Reads up to the next tag. */
  characterData(): string {
    const start = this.offset;
    const end = this.#text.indexOf('<', start);
    this.offset = end < 0 ? this.#text.length : end;
    const raw = this.#text.slice(start, this.offset);
    if (raw.includes(']]>')) throw this.error("Text cannot hold ']]>'. Write ]]&gt;.", start + raw.indexOf(']]>'));
    return this.#resolve(raw, start, '\n');
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.#text)?.[0] ?? '';
    this.offset += text.length;
    return text;
  }

  /** Replaces references, and makes each line end `lineEnd`: in an attribute, where that is a space, tabs too. */
  #resolve(raw: string, start: number, lineEnd: string): string {
    if (!/[\r\n\t&]/.test(raw)) return raw;
    return raw.replaceAll(/\r\n?|[\n\t]|&(?:(#?\w+);)?/g, (found, name: string | undefined, index: number) => {
      if (found === '\t') return lineEnd === ' ' ? ' ' : found;
      if (!found.startsWith('&')) return lineEnd;
      if (!name) throw this.error("'&' begins a reference. Write &amp; for the character itself.", start + index);
      const character = ENTITIES.get(name) ?? characterOf(name);
      if (character !== undefined) return character;
      throw this.error(
        `XML does not know '${found}'. Write the character itself, or its number: &#160;.`,
        start + index,
      );
    });
  }
}

function characterOf(reference: string): string | undefined {
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(reference) ? Number(reference.replace('#', '0')) : Infinity;
  if (code > 0x10ffff) return undefined;
  const character = String.fromCodePoint(code);
  return FORBIDDEN.test(character) ? undefined : character;
}
