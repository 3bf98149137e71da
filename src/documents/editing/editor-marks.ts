import type { Mark } from 'prosemirror-model';
import { Hyperlink, Inline, TextElement } from '../../controls/index.js';
import type { LogicalElement } from '../../framework/index.js';
import {
  $cssColor,
  type Brush,
  decorationLines,
  Font,
  type FontFamily,
  type FontWeight,
  TextDecorationCollection,
  weightNumber,
} from '../../media/index.js';
import { type DependencyProperty, valuesEqual } from '../../properties/index.js';
import { hold, schema } from './editor-schema.js';
import { shownValue } from './text-range.js';

const color = (brush: unknown): string => (brush as Brush | null)?.[$cssColor] ?? 'inherit';

/** The properties that marks stand for, each with the CSS of a value. */
const LOOKS = new Map<DependencyProperty, (value: unknown) => string>([
  [
    TextElement.fontFamilyProperty,
    (family) => `font-family:${Font.get(family as FontFamily, 12, 400, false, false).typeface.family}`,
  ],
  [TextElement.fontSizeProperty, (size) => `font-size:${size as number}px`],
  [TextElement.fontWeightProperty, (weight) => `font-weight:${weightNumber(weight as FontWeight)}`],
  [TextElement.fontStyleProperty, (style) => `font-style:${style === 'Normal' ? 'normal' : 'italic'}`],
  [TextElement.foregroundProperty, (brush) => `color:${color(brush)}`],
  [TextElement.backgroundProperty, (brush) => `background:${color(brush)}`],
  [
    Inline.baselineAlignmentProperty,
    (place) => `vertical-align:${{ Subscript: 'sub', Superscript: 'super' }[place as string] ?? 'baseline'}`,
  ],
]);

export const INHERITED_PROPERTIES = [...LOOKS.keys()].filter(({ inherits }) => inherits);

const LINES = ['Underline', 'Strikethrough', 'OverLine'] as const;

export function lineMark(line: (typeof LINES)[number]): Mark {
  return schema.marks[line].create({ value: line, look: `text-decoration:${decorationLines([line])}` });
}

/** The marks that give a property a value. */
export function marksFor(property: DependencyProperty, value: unknown): Mark[] {
  if (value instanceof TextDecorationCollection)
    return LINES.filter((line) => value.locations.includes(line)).map(lineMark);
  const look = value === null ? undefined : LOOKS.get(property)?.(value);
  return look ? [schema.mark(property.name, { value: typeof value === 'object' ? hold(value!) : value, look })] : [];
}

export function valueOf({ attrs: { value } }: Mark): unknown {
  return typeof value === 'function' ? value() : value;
}

/** The CSS of the text properties in which an element differs from what it is in. */
export function textLook(element: LogicalElement, outer: LogicalElement | null): string {
  return [...LOOKS]
    .filter(
      ([property]) =>
        property.inherits && !(outer && valuesEqual(element.getValue(property), outer.getValue(property))),
    )
    .map(([property, look]) => `${look(element.getValue(property))};`)
    .join('');
}

/** The marks of an inline: all in which it differs from its link, or else from its paragraph. */
export function marksOf(inline: Inline, paragraph: LogicalElement): Mark[] {
  let link: LogicalElement | null = inline;
  while (link instanceof Inline && !(link instanceof Hyperlink)) link = link.parent;
  const base = link instanceof Hyperlink ? link : paragraph;
  const marks = [...LOOKS.keys()].flatMap((property) => {
    const value = shownValue(inline, property);
    const usual = property.inherits ? base.getValue(property) : property.getMetadata(Inline).default;
    return valuesEqual(value, usual) ? [] : marksFor(property, value);
  });
  for (let span: LogicalElement | null = inline; span instanceof Inline; span = span.parent)
    if (span !== base) marks.push(...marksFor(Inline.textDecorationsProperty, span.textDecorations));
  if (link instanceof Hyperlink)
    marks.push(
      schema.marks.link.create({ source: hold(link), look: `${textLook(link, paragraph)}text-decoration:underline` }),
    );
  return marks.reduce((set: Mark[], mark) => [...mark.addToSet(set)], []);
}

export function applyMarks(inline: Inline, marks: readonly Mark[]): void {
  const lines = LINES.filter((line) => schema.marks[line].isInSet(marks));
  if (lines.length > 0) inline.textDecorations = new TextDecorationCollection(lines);
  for (const property of LOOKS.keys()) {
    const mark = marks.find(({ type }) => type.name === property.name);
    if (mark) inline.setValue(property, valueOf(mark));
  }
}
