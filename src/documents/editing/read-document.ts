import type { Node } from 'prosemirror-model';
import { type Inline, LineBreak, Run } from '../../controls/index.js';
import type { LogicalElement } from '../../framework/index.js';
import { $cssColor, type Brush, type Thickness } from '../../media/index.js';
import { type DependencyProperty, ExpressionSource, unsetValue } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { Block, FramedElement } from '../flow/block.js';
import { contentOf, leavesOf } from '../flow/content-tree.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { List, ListItem } from '../flow/list.js';
import { Paragraph } from '../flow/paragraph.js';
import { Section } from '../flow/section.js';
import { Table, TableCell, TableRow, TableRowGroup } from '../flow/table.js';
import { TableGrid } from '../layout/table-grid.js';
import { marksOf, textLook } from './editor-marks.js';
import { hold, schema } from './editor-schema.js';

/** The class of the element that each kind of node stands for. */
export const ELEMENT_TYPES = {
  paragraph: Paragraph,
  section: Section,
  list: List,
  item: ListItem,
  table: Table,
  rowGroup: TableRowGroup,
  row: TableRow,
  cell: TableCell,
} as const;

/** Which node each element was last the same as, and the other way round. */
export class Pairs {
  readonly #nodes = new WeakMap<LogicalElement, Node>();
  readonly #elements = new WeakMap<Node, LogicalElement>();

  add(node: Node, element: LogicalElement): void {
    this.#nodes.set(element, node);
    this.#elements.set(node, element);
  }

  /** The element that still has just what a node has. */
  elementOf(node: Node): LogicalElement | undefined {
    const element = this.#elements.get(node);
    return element && this.#nodes.get(element) === node ? element : undefined;
  }
}

/** The local value of a property, or null if it has none or is bound. */
export function ownValue<T>(element: LogicalElement, property: DependencyProperty<T>): T | null {
  const value = element.readLocalValue(property);
  return value === unsetValue || value instanceof ExpressionSource ? null : (value as T);
}

/** Sides that are `Auto` are left to the editor's style sheet. */
function sidesLook(name: string, { left, top, right, bottom }: Thickness, suffix = ''): string {
  return Object.entries({ 'inline-start': left, top, 'inline-end': right, bottom })
    .map(([side, length]) => (Number.isNaN(length) ? '' : `${name}-${side}${suffix}:${length}px;`))
    .join('');
}

function lookOf(element: LogicalElement, columnShare?: number): string {
  let look = textLook(element, element.parent);
  const background = (element as { background?: Brush | null }).background?.[$cssColor];
  if (background) look += `background:${background};`;
  if (element instanceof Block || element instanceof ListItem) look += sidesLook('margin', element.margin);
  if (element instanceof FramedElement) {
    look += sidesLook('padding', element.padding);
    look += `border:0 solid ${element.borderBrush?.[$cssColor] ?? 'transparent'};${sidesLook('border', element.borderThickness, '-width')}`;
    look += `direction:${element.flowDirection === 'RightToLeft' ? 'rtl' : 'ltr'};`;
    look += `text-align:${{ Left: 'start', Right: 'end', Center: 'center', Justify: 'justify' }[element.textAlignment]};`;
    if (element.lineHeight > 0) look += `line-height:${element.lineHeight}px;`;
  }
  if (element instanceof Paragraph) look += `text-indent:${element.textIndent}px;`;
  if (element instanceof Table) look += `border-spacing:${element.cellSpacing}px;`;
  return columnShare ? `${look}width:${columnShare * 100}%;` : look;
}

function inlineNode(inline: Inline, paragraph: Paragraph): Node[] {
  const marks = marksOf(inline, paragraph);
  if (inline instanceof LineBreak) return [schema.nodes.lineBreak.create(null, null, marks)];
  if (!(inline instanceof Run)) {
    const link = schema.marks.link.isInSet(marks);
    return [schema.nodes.inlineObject.create({ source: hold(inline) }, null, link && [link])];
  }
  return inline.text ? [schema.text(inline.text, marks)] : [];
}

/** The share of a table's width that each cell has. */
function cellShares(table: Table, width: number): Map<LogicalElement, number> {
  const grid = new TableGrid(table);
  const edges = grid.edges(0, width, table.cellSpacing);
  const cells = grid.rows.flatMap((row) => row.cells);
  return new Map(
    cells.map(({ cell, column, columnSpan }) => [cell, (edges[column + columnSpan]! - edges[column]!) / edges.at(-1)!]),
  );
}

/** Makes the editor's model of a document that is `width` wide. */
export function readDocument(document: FlowDocument, width: number, pairs: Pairs): Node {
  const read = (element: LogicalElement, shares?: Map<LogicalElement, number>): Node => {
    const name = Object.entries(ELEMENT_TYPES).find(([, type]) => element instanceof type)?.[0] ?? 'blockObject';
    const attrs: Record<string, unknown> = { source: hold(element), look: lookOf(element, shares?.get(element)) };
    if (element instanceof Paragraph) {
      const margin = ownValue(element, Paragraph.marginProperty);
      Object.assign(attrs, {
        align: ownValue(element, Paragraph.textAlignmentProperty),
        margin: margin && hold(margin),
      });
    }
    if (element instanceof List) Object.assign(attrs, { marker: element.markerStyle, start: element.startIndex });
    if (element instanceof TableCell) Object.assign(attrs, { colspan: element.columnSpan, rowspan: element.rowSpan });
    const inner = element instanceof Table ? cellShares(element, width) : shares;
    const content =
      element instanceof Paragraph
        ? leavesOf(element).flatMap((inline) => inlineNode(inline, element))
        : (contentOf(element)?.[$rawItems].map((child) => read(child, inner)) ?? []);
    const node = schema.nodes[name]!.createAndFill(attrs, content)!;
    pairs.add(node, element);
    return node;
  };
  return schema.nodes.doc.createAndFill(
    null,
    document.blocks[$rawItems].map((block) => read(block)),
  )!;
}
