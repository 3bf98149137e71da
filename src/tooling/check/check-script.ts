import { camelCase } from '../../syntax/index.js';
import type { Fault } from './fault.js';

export const UNTYPED = '$.untyped';

/** A name in the XAML. */
export interface Word {
  readonly text: string;
  readonly start: number;
}

/** A stretch of the script. */
interface Range {
  readonly from: number;
  readonly to: number;
}

/** A name in the script that stands for a word of the XAML. */
export interface Projection extends Range {
  readonly word: Word;
  /** TypeScript's errors count only at a `check`. The others are for an editor's commands. */
  readonly purpose: 'check' | 'navigation' | 'completion';
  /** For a check, the offset of a variable that holds the object which should have the member. */
  readonly holderAt?: number;
  readonly kind?: string;
}

/** A statement that is written to be an error when a rule holds. So it is the lack of an error that shows the fault. */
export interface Rule extends Range {
  readonly fault: Fault;
}

/** The TypeScript that checks one XAML file. It is never run. */
export class CheckScript {
  text = `export {};\ndeclare const $: import('xamlet/compiled').Checks;\n`;
  readonly projections: Projection[] = [];
  readonly rules: Rule[] = [];
  /** The members that text is typed into, each with the offset of a variable that holds its object. */
  readonly typedInto: { readonly word: Word; readonly holderAt: number }[] = [];
  readonly #variables = new Map<string, string>();

  /** A variable for an expression. */
  let(code: string): string {
    if (code === UNTYPED) return code;
    return this.#once(code, (variable) => (this.text += `const ${variable} = ${code};\n`));
  }

  /** A variable for a member that the holder must have, under the word's name or its camelCase form. */
  member(holder: string, word: Word, kind = 'property'): string {
    if (holder === UNTYPED) return holder;
    return this.#once(`${holder} ${word.start}`, (variable) => {
      const key = camelCase(word.text);
      this.text += `const ${variable} = $.on(`;
      const holderAt = this.text.length;
      this.#project(`${CheckScript.naming(holder, word)}).`, key, ';', { word, purpose: 'check', holderAt, kind });
      this.offer(holder, word);
    });
  }

  /** A variable for a method of the holder, which may be private. */
  method(holder: string, word: Word, key: string): string {
    return this.#once(`${holder} ${word.start}`, (variable) => {
      const holderAt = (this.text += `declare const ${variable}: (typeof `).length;
      this.#project(`${holder})[`, JSON.stringify(key), '];', { word, purpose: 'check', holderAt, kind: 'method' });
      this.#project(`${holder}.`, key, ';', { word, purpose: 'navigation' });
      this.#project(`${holder}.`, word.text, ';', { word, purpose: 'completion' });
    });
  }

  /** Lets an editor complete a word, and go to its definition. */
  offer(holder: string, word: Word): void {
    if (holder === UNTYPED) return;
    for (const key of word.text ? new Set([camelCase(word.text), word.text]) : [])
      this.#project(`$.holder(${CheckScript.naming(holder, word)}).`, key, ';', { word, purpose: 'navigation' });
    // With no name yet, the place is the start of one that keeps the statement whole.
    this.#project(`$.names(${holder}).`, word.text, word.text ? ';' : '_;', { word, purpose: 'completion' });
  }

  /** Has `fault` reported unless a call of one of the rules in `Checks` holds. */
  require(call: string, fault: Fault): void {
    this.#once(`${call} ${fault.start}`, () => {
      const from = this.text.length;
      this.text += `$.${call} satisfies never;\n`;
      this.rules.push({ from, to: this.text.length - 1, fault });
    });
  }

  /** Notes that a binding writes typed text to a member. */
  typeInto(holder: string, word: Word): void {
    if (holder === UNTYPED) return;
    this.typedInto.push({ word, holderAt: (this.text += 'void ').length });
    this.text += `${holder};\n`;
  }

  /** The arguments by which a rule finds a member. */
  static naming(holder: string, { text }: Word): string {
    return `${holder}, ${JSON.stringify(text)}, ${JSON.stringify(camelCase(text))}`;
  }

  #once(key: string, write: (variable: string) => void): string {
    if (!this.#variables.has(key)) write(this.#variables.set(key, `v${this.#variables.size}`).get(key)!);
    return this.#variables.get(key)!;
  }

  #project(before: string, name: string, after: string, projection: Omit<Projection, keyof Range>): void {
    const from = (this.text += before).length;
    this.text += `${name}${after}\n`;
    this.projections.push({ ...projection, from, to: from + name.length });
  }
}
