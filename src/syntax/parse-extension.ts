import type { SourceText } from './source-text.js';
import type { XamlError } from './xaml-error.js';
import type { XmlText } from './xml-tree.js';

const MAX_DEPTH = 50;

/** `{Name positional, Member=value}` */
export interface ExtensionSyntax {
  readonly kind: 'extension';
  readonly name: string;
  readonly start: number;
  readonly positional: readonly ValueSyntax[];
  readonly named: readonly { readonly name: string; readonly start: number; readonly value: ValueSyntax }[];
}

export type ValueSyntax = XmlText | ExtensionSyntax;

/** Parses an attribute's value, which starts at offset `start` of the source: text, or a markup extension. */
export function parseValue(text: string, start: number, source: SourceText): ValueSyntax {
  return new ValueParser(text, start, source, 0).whole();
}

class ValueParser {
  #index = 0;

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly source: SourceText,
    private depth: number,
  ) {}

  whole(): ValueSyntax {
    const { text, start } = this;
    if (!text.startsWith('{')) return { kind: 'text', text, start };
    if (text.startsWith('{}')) return { kind: 'text', text: text.slice(2), start };
    const extension = this.#extension();
    if (this.#next())
      throw this.#error("Nothing may follow the closing '}'. To begin text with a brace, put {} first.");
    return extension;
  }

  #extension(): ExtensionSyntax {
    if (++this.depth > MAX_DEPTH) throw this.#error(`Markup extensions nest more than ${MAX_DEPTH} deep.`);
    const opened = this.#index++;
    this.#next();
    const start = this.start + this.#index;
    const name = this.#match(/[\p{L}_][\p{L}\p{N}_.:]*(?=[\s},]|$)/uy)?.[0];
    if (!name) throw this.#error('Expected the name of a markup extension. To begin text with a brace, put {} first.');

    const positional: ValueSyntax[] = [];
    const named: ExtensionSyntax['named'][number][] = [];
    while (this.#next() !== '}') {
      if (!this.#next()) throw this.#error(`{${name} is never closed. Add '}'.`, opened);
      if (positional.length + named.length > 0 && !this.#match(/,\s*/y)) {
        throw this.#error("Expected ',' or '}'. Put text with these characters in 'single quotes'.");
      }
      if (this.#next() === '}') break;
      const argumentStart = this.start + this.#index;
      const member = this.#match(/([\p{L}_][\p{L}\p{N}_.:]*)\s*=/uy)?.[1];
      if (member) named.push({ name: member, start: argumentStart, value: this.#argument() });
      else if (named.length === 0) positional.push(this.#argument());
      else throw this.#error("Expected Name=value here. Put text that has a comma in 'single quotes'.");
    }
    this.#index++;
    this.depth--;
    return { kind: 'extension', name, start, positional, named };
  }

  #argument(): ValueSyntax {
    const first = this.#next();
    if (first === "'" || first === '"') return this.#quoted(first);
    if (first === '{' && this.text[this.#index + 1] !== '}') return this.#extension();
    if (first === ',' || first === '}') throw this.#error("A value is missing. Write '' for empty text.");
    return this.#bare();
  }

  #quoted(quote: string): ValueSyntax {
    const start = this.start + this.#index + 1;
    const raw = this.#match(quote === "'" ? /'((?:\\.|[^\\'])*)'/sy : /"((?:\\.|[^\\"])*)"/sy)?.[1];
    if (raw === undefined) throw this.#error(`This text is never closed. Add ${quote}.`);
    const text = unescape(raw);
    return raw.startsWith('{')
      ? new ValueParser(text, start, this.source, this.depth).whole()
      : { kind: 'text', text, start };
  }

  /** Unquoted text runs to the next comma or closing brace that no brace or indexer bracket encloses. */
  #bare(): XmlText {
    const start = this.start + this.#index;
    this.#match(/\{\}/y);
    const from = this.#index;
    let braces = 0;
    let inIndexer = false;
    for (; this.#index < this.text.length; this.#index++) {
      const character = this.text[this.#index];
      if (character === '\\') this.#index++;
      else if (character === '{') braces++;
      else if (character === '}' && braces-- === 0) break;
      else if (character === '[') inIndexer = this.text.includes(']', this.#index);
      else if (character === ']') inIndexer = false;
      else if (character === ',' && braces === 0 && !inIndexer) break;
    }
    return { kind: 'text', text: unescape(this.text.slice(from, this.#index).trimEnd()), start };
  }

  /** Skips white space and returns the character after it. */
  #next(): string | undefined {
    this.#match(/\s*/y);
    return this.text[this.#index];
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.text);
    this.#index += match?.[0].length ?? 0;
    return match;
  }

  #error(reason: string, index: number = this.#index): XamlError {
    return this.source.error(this.start + index, reason);
  }
}

function unescape(text: string): string {
  return text.replaceAll(/\\(.?)/gs, '$1');
}
