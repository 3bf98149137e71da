// The shape of a FlowDocument as ProseMirror sees it.
import { type Attrs, type DOMOutputSpec, type MarkSpec, type NodeSpec, Schema } from 'prosemirror-model';
import type { LogicalElement } from '../../framework/index.js';

/** ProseMirror compares objects in attributes member by member, and functions by identity. So an object is held in one. */
export type Held<T> = () => T;

const holders = new WeakMap<object, Held<object>>();

export function hold<T extends object>(value: T): Held<T> {
  if (!holders.has(value)) holders.set(value, () => value);
  return holders.get(value) as Held<T>;
}

export function sourceOf({ attrs }: { readonly attrs: Attrs }): LogicalElement | undefined {
  return (attrs.source as Held<LogicalElement> | null | undefined)?.();
}

/** The element that a node was read from, which has all the properties that the editor leaves alone, and its CSS. */
const KEPT = { source: { default: null }, look: { default: '' } };

function container(tag: string, content: string, more: NodeSpec = {}): NodeSpec {
  return {
    content,
    attrs: KEPT,
    parseDOM: [{ tag }],
    toDOM: ({ attrs }) => [tag, { style: attrs.look }, 0],
    ...more,
  };
}

/** CSS's names for WPF's markers. */
function listStyle(marker: string): string {
  if (marker === 'Square') return '"❑ "';
  return marker === 'Box' ? 'square' : marker.replace(/(?<=.)[A-Z]/, '-$&').toLowerCase();
}

const nodes = {
  doc: { content: 'block+' },
  paragraph: container('p', 'inline*', {
    group: 'block',
    definingForContent: true,
    attrs: { ...KEPT, align: { default: null }, margin: { default: null } },
    parseDOM: [{ tag: 'p, h1, h2, h3, h4, h5, h6, pre' }],
    toDOM({ attrs: { look, align, margin } }): DOMOutputSpec {
      const indent: number | null = margin ? margin().left || 0 : null;
      const side = { Left: 'start', Right: 'end' }[align as string] ?? align;
      return [
        'p',
        {
          style: `${look}${side ? `text-align:${side};` : ''}${indent === null ? '' : `margin-inline-start:${indent}px;`}`,
        },
        0,
      ];
    },
  }),
  section: container('section', 'block+', { group: 'block' }),
  list: container('ul', 'item+', {
    group: 'block',
    attrs: { ...KEPT, marker: { default: 'Disc' }, start: { default: 1 } },
    parseDOM: [{ tag: 'ul' }, { tag: 'ol', attrs: { marker: 'Decimal' } }],
    toDOM: ({ attrs: { look, marker, start } }) => [
      /Decimal|Roman|Latin/.test(marker) ? 'ol' : 'ul',
      { start, style: `${look}list-style-type:${listStyle(marker)}` },
      0,
    ],
  }),
  item: container('li', 'block+', { defining: true }),
  table: container('table', 'rowGroup+', { group: 'block', isolating: true }),
  rowGroup: container('tbody', 'row*', { parseDOM: [{ tag: 'thead, tbody, tfoot' }] }),
  row: container('tr', 'cell*'),
  cell: container('td', 'block+', {
    isolating: true,
    attrs: { ...KEPT, colspan: { default: 1 }, rowspan: { default: 1 } },
    parseDOM: [
      {
        tag: 'td, th',
        getAttrs: ({ colSpan, rowSpan }: { colSpan?: number; rowSpan?: number } & object) => ({
          colspan: colSpan || 1,
          rowspan: rowSpan || 1,
        }),
      },
    ],
    toDOM: ({ attrs: { look, colspan, rowspan } }) => ['td', { style: look, colspan, rowspan }, 0],
  }),
  // What the editor cannot edit, and keeps whole: embedded elements, floaters and figures.
  blockObject: { group: 'block', atom: true, attrs: KEPT, toDOM: () => ['div'] },
  text: { group: 'inline' },
  inlineObject: { group: 'inline', inline: true, atom: true, attrs: KEPT, toDOM: () => ['span'] },
  lineBreak: { group: 'inline', inline: true, selectable: false, parseDOM: [{ tag: 'br' }], toDOM: () => ['br'] },
} satisfies Record<string, NodeSpec>;

/** A mark that gives one property a value. `look` is the same as CSS. */
function styled(pasted: Readonly<Record<string, readonly [value: string, look: string]>> = {}): MarkSpec {
  return {
    attrs: { value: {}, look: { default: '' } },
    parseDOM: Object.entries(pasted).map(([tag, [value, look]]) => ({ tag, attrs: { value, look } })),
    toDOM: ({ attrs: { look, value } }) => [
      Object.keys(pasted)
        .find((tag) => pasted[tag]![0] === value)
        ?.split(',')[0] ?? 'span',
      { style: look },
      0,
    ],
  };
}

const marks = {
  link: {
    attrs: {
      source: { default: null },
      uri: { default: '' },
      look: { default: 'text-decoration:underline;color:LinkText' },
    },
    inclusive: false,
    parseDOM: [
      {
        tag: 'a[href^="http"], a[href^="mailto:"]',
        getAttrs: ({ href }: { href?: string } & object) => ({ uri: href }),
      },
    ],
    // It has no address in the page, since a click on it places the caret.
    toDOM: ({ attrs }) => ['span', { style: attrs.look }, 0],
  },
  FontFamily: styled(),
  FontSize: styled(),
  FontWeight: styled({ 'strong,b:not([style*="normal"])': ['Bold', 'font-weight:700'] }),
  FontStyle: styled({ 'em,i': ['Italic', 'font-style:italic'] }),
  Foreground: styled(),
  Background: styled(),
  BaselineAlignment: styled({ sub: ['Subscript', 'vertical-align:sub'], sup: ['Superscript', 'vertical-align:super'] }),
  Underline: styled({ u: ['Underline', 'text-decoration:underline'] }),
  Strikethrough: styled({ 's,del': ['Strikethrough', 'text-decoration:line-through'] }),
  OverLine: styled(),
} satisfies Record<string, MarkSpec>;

export const schema = new Schema({ nodes, marks });
