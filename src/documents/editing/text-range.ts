import { $effectiveAlignment, ElementTextStyle, Inline, TextElement } from '../../controls/index.js';
import type { LogicalElement } from '../../framework/index.js';
import { TextDecorationCollection } from '../../media/index.js';
import { type DependencyProperty, parseText, unsetValue, valuesEqual } from '../../properties/index.js';
import type { Paragraph } from '../flow/paragraph.js';
import { leavesBetween, replaceText, spansBetween } from './text-edits.js';
import { textOf, TextPointer } from './text-pointer.js';

/** The properties that belong to characters. Any other is set on paragraphs. */
export const CHARACTER_PROPERTIES: readonly DependencyProperty[] = [
  TextElement.fontFamilyProperty,
  TextElement.fontSizeProperty,
  TextElement.fontWeightProperty,
  TextElement.fontStyleProperty,
  TextElement.fontStretchProperty,
  TextElement.foregroundProperty,
  TextElement.backgroundProperty,
  Inline.textDecorationsProperty,
  Inline.baselineAlignmentProperty,
];

/** What a piece of text shows for a property, with what the spans around it add. */
export function shownValue(element: LogicalElement, property: DependencyProperty): unknown {
  if (!(element instanceof Inline) || property.inherits) return element.getValue(property);
  if (property === Inline.baselineAlignmentProperty) return element[$effectiveAlignment];
  if (property === Inline.textDecorationsProperty) {
    const { decorations } = new ElementTextStyle(element);
    return decorations.length > 0 ? new TextDecorationCollection([...new Set(decorations)]) : null;
  }
  const { parent } = element;
  return element.getValue(property) ?? (parent instanceof Inline ? shownValue(parent, property) : null);
}

function areAlike(one: unknown, other: unknown): boolean {
  if (one instanceof TextDecorationCollection && other instanceof TextDecorationCollection)
    return String(one.locations) === String(other.locations);
  return valuesEqual(one, other);
}

/** A stretch of a document's text, to read, replace or format. */
export class TextRange {
  #start!: TextPointer;
  #end!: TextPointer;

  constructor(one: TextPointer, other: TextPointer) {
    this.#span(one, other);
  }

  get start(): TextPointer {
    return this.#start;
  }

  get end(): TextPointer {
    return this.#end;
  }

  get isEmpty(): boolean {
    return this.#start.offset === this.#end.offset;
  }

  /** Each paragraph ends with `\r\n`. Setting it replaces the stretch, and the range then covers the new text. */
  get text(): string {
    return textOf(this.#start.document).slice(this.#start.offset, this.#end.offset);
  }

  set text(text: string) {
    const { document, offset } = this.#start;
    const end = replaceText(document, offset, this.#end.offset, text);
    this.select(new TextPointer(document, Math.min(offset, end)), new TextPointer(document, end));
  }

  select(one: TextPointer, other: TextPointer): void {
    this.#span(one, other);
  }

  /** The value that all of the stretch has, or `unsetValue` if it has several. */
  getPropertyValue<T>(property: DependencyProperty<T>): T | typeof unsetValue {
    const [first, ...others] = this.#holders(property, false).map((each) => shownValue(each, property));
    if (first === undefined) return this.#start.document.getValue(property);
    return others.every((each) => areAlike(each, first)) ? (first as T) : unsetValue;
  }

  /** Text is read as XAML would read it: `applyPropertyValue(TextElement.foregroundProperty, 'Red')`. */
  applyPropertyValue<T>(property: DependencyProperty<T>, value: NoInfer<T> | string): void {
    const parsed = (typeof value === 'string' ? parseText(property.type, value) : value) as T;
    property.check(parsed);
    for (const holder of this.#holders(property, true)) holder.setValue(property, parsed);
  }

  /** Takes the formatting off the characters of the stretch. */
  clearAllProperties(): void {
    for (const holder of this.#holders(TextElement.fontWeightProperty, true))
      for (const property of CHARACTER_PROPERTIES) holder.clearValue(property);
  }

  #span(one: TextPointer, other: TextPointer): void {
    if (one.document !== other.document) throw new Error('The ends of a range must be in the same document.');
    [this.#start, this.#end] = one.compareTo(other) <= 0 ? [one, other] : [other, one];
  }

  #holders(property: DependencyProperty, willChange: boolean): (Paragraph | Inline)[] {
    const [from, to] = [this.#start.offset, this.#end.offset];
    const spans = spansBetween(this.#start.document, from, to - 1);
    if (!CHARACTER_PROPERTIES.includes(property)) return spans.map(({ paragraph }) => paragraph);
    if (from === to && willChange) return [];
    return spans.flatMap(({ paragraph, start, text }): (Paragraph | Inline)[] => {
      if (!text) return [paragraph];
      // A caret has the look of the character before it, or at the start of a paragraph of the one after.
      const first = from === to ? Math.max(0, Math.min(from - start, text.length) - 1) : from - start;
      return leavesBetween(paragraph, first, from === to ? first + 1 : to - start, willChange);
    });
  }
}
