// Pasted HTML as a FlowDocument. Only text and checked values are taken from it: none of its nodes enters the page.
import { Image, InlineUIContainer } from '../../controls/index.js';
import {
  Block,
  FlowDocument,
  List,
  ListItem,
  paragraphsOf,
  Table,
  TableCell,
  TableRow,
  TableRowGroup,
  type TextMarkerStyle,
} from '../../documents/index.js';
import { warn } from '../../framework/index.js';
import { BitmapImage, Thickness } from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import { type Look, lookInside } from './html-look.js';
import { brushOf, cascadeOf, lengthOf } from './html-styles.js';
import { ParagraphBuilder } from './paragraph-builder.js';
import { restoreWordLists } from './word-lists.js';

/** The attribute that stands in copied HTML for an element that HTML cannot hold. */
export const ELEMENT_MARK = 'data-xamlet-element';

export const isSafeLink = (address: string): boolean => /^(https?:\/\/|mailto:)/i.test(address);
export const isSafePicture = (address: string): boolean =>
  /^data:image\/(png|jpeg|gif|webp|bmp);base64,/i.test(address);

/** Lists and tables that are deeper give only their paragraphs, so that the document can be saved and read again. */
const MAX_DEPTH = 12;

const LOGICAL_SIDES: Readonly<Record<string, string>> = { left: 'inline-start', right: 'inline-end' };

/** By CSS's name, and by the `type` of an `<ol>`. */
const MARKERS = new Map<string | null, TextMarkerStyle>(
  Object.entries({
    None: ['none'],
    Circle: ['circle'],
    Box: ['square'],
    Decimal: ['decimal', '1'],
    LowerLatin: ['lower-alpha', 'lower-latin', 'a'],
    UpperLatin: ['upper-alpha', 'upper-latin', 'A'],
    LowerRoman: ['lower-roman', 'i'],
    UpperRoman: ['upper-roman', 'I'],
  }).flatMap(([marker, names]) => names.map((name) => [name, marker as TextMarkerStyle] as const)),
);

/** A list or a table has its own indents and background, and passes on only what its text inherits. */
const forParts = (look: Look): Look => {
  const { margin: _margin, textIndent: _indent, background: _background, ...paragraph } = look.paragraph;
  return { ...look, paragraph };
};

class HtmlReader {
  /** The pictures and elements that could not be taken. */
  omitted = 0;
  #depth = 0;

  constructor(private readonly cssOf: (element: Element) => CSSStyleDeclaration) {}

  read(node: Node, outer: Look, builder: ParagraphBuilder): void {
    if (node instanceof Text) return builder.addText(node.data, outer);
    if (!(node instanceof Element)) return;
    const css = this.cssOf(node);
    if (css.display === 'none' || node.matches('br.Apple-interchange-newline')) return;
    // Word indents an item's paragraph in place of a list.
    if (node.matches('li > p[style*="mso-list"]')) css.marginLeft = css.textIndent = '';
    const isBlock = node.matches('ul, ol, table') || /^(block|flex|grid|list-item|flow-root|table)/.test(css.display);
    const address = node.matches('a') ? node.getAttribute('href')?.trim() : undefined;
    const look = { ...lookInside(css, outer, isBlock), ...(address && isSafeLink(address) && { link: address }) };

    if (isBlock) builder.close();
    if (node.matches('br')) builder.addBreak(look);
    else if (node.hasAttribute(ELEMENT_MARK)) this.omitted++;
    else if (node.matches('img')) this.#picture(node, css, look, builder);
    else if (node.matches('ul, ol') && this.#depth < MAX_DEPTH) this.#list(node, css, look, builder);
    else if (node instanceof HTMLTableElement && this.#depth < MAX_DEPTH) this.#table(node, look, builder);
    else if (node.matches('p:empty')) builder.open(look);
    else for (const child of node.childNodes) this.read(child, look, builder);
    if (isBlock) builder.close();
  }

  #fill({ blocks }: ListItem | TableCell, nodes: Iterable<Node>, look: Look): void {
    const builder = new ParagraphBuilder(blocks);
    this.#depth++;
    for (const node of nodes) this.read(node, look, builder);
    this.#depth--;
    builder.close();
  }

  #picture(node: Element, css: CSSStyleDeclaration, look: Look, builder: ParagraphBuilder): void {
    const address = node.getAttribute('src') ?? '';
    if (!isSafePicture(address)) {
      this.omitted++;
      return builder.addText(node.getAttribute('alt') ?? '', look);
    }
    const image = Object.assign(new Image(), { source: new BitmapImage(address) });
    for (const side of ['width', 'height'] as const) {
      const length = lengthOf(css[side], look.em) ?? lengthOf(`${node.getAttribute(side)}px`, look.em) ?? 0;
      if (length > 0) image[side] = length;
    }
    if (!image.width && !image.height) image.stretchDirection = 'DownOnly';
    builder.add(new InlineUIContainer(image), look);
  }

  #list(node: Element, css: CSSStyleDeclaration, look: Look, builder: ParagraphBuilder): void {
    const list = new List();
    const marker = (node.firstElementChild && this.cssOf(node.firstElementChild).listStyleType) || css.listStyleType;
    list.markerStyle = MARKERS.get(marker || node.getAttribute('type')) ?? (node.matches('ol') ? 'Decimal' : 'Disc');
    if (node instanceof HTMLOListElement) list.startIndex = Math.max(1, node.start);
    for (const child of node.childNodes) {
      const isItem = child instanceof HTMLLIElement;
      if (!isItem && !child.textContent?.trim()) continue;
      // A list may stand straight in another, and then belongs to the item before it.
      if (isItem || list.listItems.length === 0) list.listItems.add(new ListItem());
      this.#fill(list.listItems[$rawItems].at(-1)!, [child], forParts(look));
    }
    if (list.listItems.length > 0) builder.blocks.add(list);
  }

  #table(node: HTMLTableElement, look: Look, builder: ParagraphBuilder): void {
    if (node.caption) this.read(node.caption, look, builder);
    const group = new TableRowGroup();
    for (const line of node.rows) {
      const css = this.cssOf(line);
      if (css.display === 'none') continue;
      const [row, rowLook] = [new TableRow(), lookInside(css, look, true)];
      for (const cell of line.cells) row.cells.add(this.#cell(cell, rowLook, node.rows.length - line.rowIndex));
      group.rows.add(row);
    }
    if (!group.rows[$rawItems].some(({ cells }) => cells.length > 0)) return;
    const table = new Table();
    table.rowGroups.add(group);
    builder.blocks.add(table);
  }

  #cell(node: HTMLTableCellElement, outer: Look, rowsLeft: number): TableCell {
    const css = this.cssOf(node);
    const look = lookInside(css, outer, true);
    const cell = Object.assign(new TableCell(), {
      columnSpan: node.colSpan,
      rowSpan: Math.min(node.rowSpan || rowsLeft, rowsLeft),
    });
    const sides = (read: (side: string) => string): Thickness => {
      const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
        (side) => lengthOf(read(side), look.em) ?? 0,
      );
      return new Thickness(left, top, right, bottom);
    };
    const valueOf = (name: string, side: string, suffix = ''): string =>
      (LOGICAL_SIDES[side] && css.getPropertyValue(`${name}-${LOGICAL_SIDES[side]}${suffix}`)) ||
      css.getPropertyValue(`${name}-${side}${suffix}`);
    const border = (side: string, part: string): string => valueOf('border', side, `-${part}`);
    const isDrawn = (side: string): boolean =>
      !/^(|none|hidden|initial)$/.test(border(side, 'style')) && border(side, 'width') !== '0px';
    const drawn = ['top', 'right', 'bottom', 'left'].find(isDrawn);
    if (drawn) {
      cell.borderThickness = sides((side) => (isDrawn(side) ? border(side, 'width') : ''));
      cell.borderBrush = brushOf(border(drawn, 'color')) ?? brushOf('gray')!;
    }
    if (css.paddingLeft || css.paddingTop) cell.padding = sides((side) => valueOf('padding', side));
    if (look.paragraph.background) cell.background = look.paragraph.background;
    this.#fill(cell, node.childNodes, forParts(look));
    return cell;
  }
}

/** Makes a document of HTML. Where that says nothing of its text's look, the text has that of `target`. */
export function readHtml(html: string, target: FlowDocument): FlowDocument {
  const root = new DOMParser().parseFromString(html, 'text/html');
  restoreWordLists(root);
  // Chrome and Safari write a space at the edge of a span as a no-break one.
  for (const span of root.querySelectorAll('span:not([style], [class]), span.Apple-converted-space'))
    if (span.innerHTML === '&nbsp;' && (span.previousSibling || span.nextSibling)) span.textContent = ' ';

  const { fontFamily, fontSize, fontWeight, fontStyle, foreground, textAlignment, flowDirection } = target;
  const document = Object.assign(new FlowDocument(), {
    fontFamily,
    fontSize,
    fontWeight,
    fontStyle,
    foreground,
    textAlignment,
    flowDirection,
    overridesDefaultStyle: true,
  });
  const reader = new HtmlReader(cascadeOf(root));
  const builder = new ParagraphBuilder(document.blocks);
  reader.read(root.body, { run: {}, paragraph: {}, em: fontSize, keepsSpaces: false, keepsLines: false }, builder);
  builder.close();
  // What only repeats the target's own is not worth a property on each paragraph.
  for (const paragraph of paragraphsOf(document)) {
    if (paragraph.textAlignment === textAlignment) paragraph.clearValue(Block.textAlignmentProperty);
    if (paragraph.flowDirection === flowDirection) paragraph.clearValue(Block.flowDirectionProperty);
  }
  if (reader.omitted > 0)
    warn(`A paste has left out ${reader.omitted} picture(s) or element(s) that were not on the clipboard themselves.`);
  return document;
}
