import type { Mark, Node } from 'prosemirror-model';
import { Hyperlink, Inline, LineBreak, Run } from '../../controls/index.js';
import type { LogicalElement } from '../../framework/index.js';
import type { DependencyProperty } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { contentOf, emptyCopy } from '../flow/content-tree.js';
import { deepCopy } from '../flow/deep-copy.js';
import { FlowDocument } from '../flow/flow-document.js';
import { List } from '../flow/list.js';
import { Paragraph } from '../flow/paragraph.js';
import { Table, TableCell } from '../flow/table.js';
import { applyMarks } from './editor-marks.js';
import { schema, sourceOf } from './editor-schema.js';
import { ELEMENT_TYPES, ownValue, type Pairs } from './read-document.js';
import { detach } from './text-edits.js';

/** Changes only the stretch of an element's content that differs. */
function setContent(owner: LogicalElement, wanted: readonly LogicalElement[]): void {
  for (const element of wanted) if (element.parent !== owner) detach(element);
  const content = contentOf(owner)!;
  const present = content[$rawItems];
  let [start, end] = [0, 0];
  const most = Math.min(present.length, wanted.length);
  while (start < most && present[start] === wanted[start]) start++;
  while (end < most - start && present.at(-1 - end) === wanted.at(-1 - end)) end++;
  content.splice(start, present.length - start - end, wanted.slice(start, wanted.length - end));
}

/** The document that an element is in. One that has been cut is in none. */
export function documentOf(element: LogicalElement | null): FlowDocument | undefined {
  return !element || element instanceof FlowDocument ? (element ?? undefined) : documentOf(element.parent);
}

/** Whether a block has links or embedded elements, which a paste may have taken since the block was cut. */
function holdsElements(node: Node): boolean {
  return node.children.some((child) =>
    child.isLeaf ? !!sourceOf(child) || !!schema.marks.link.isInSet(child.marks) : holdsElements(child),
  );
}

/** Makes a document the same as the editor's model. Blocks that the edit has not touched stay as they are. */
export class DocumentWriter {
  /** The elements that still have just what their node has. */
  readonly #untouched = new Set<LogicalElement>();
  /** The other elements that have a node already. An element whose node has been split in two goes to the first. */
  readonly #claimed = new Set<LogicalElement>();
  readonly #written = new Set<LogicalElement>();

  constructor(
    private readonly pairs: Pairs,
    private readonly document: FlowDocument,
  ) {}

  write(model: Node): void {
    model.descendants((node) => {
      const element = this.pairs.elementOf(node);
      if (element && !node.isLeaf && (documentOf(element) === this.document || !holdsElements(node)))
        this.#untouched.add(element);
      return !node.isTextblock;
    });
    this.#fill(this.document, model);
  }

  #fill(owner: LogicalElement, node: Node): void {
    setContent(
      owner,
      node.children.map((child) => this.#block(child)),
    );
  }

  /** The node's own source, or a copy if another node, an untouched paragraph or another document has that. */
  #claim<T extends LogicalElement>(source: T, copy: (source: T) => T = copyOf): T {
    let holder: LogicalElement | null = source;
    while (holder instanceof Inline) holder = holder.parent;
    const isTaken =
      this.#claimed.has(source) ||
      (!!holder && this.#untouched.has(holder)) ||
      (documentOf(source) ?? this.document) !== this.document;
    if (isTaken) return copy(source);
    this.#claimed.add(source);
    return source;
  }

  #block(node: Node): LogicalElement {
    const source = sourceOf(node);
    if (node.isLeaf) return this.#claim(source!, deepCopy);
    const known = this.pairs.elementOf(node);
    if (known && this.#untouched.has(known) && !this.#written.has(known)) {
      this.#written.add(known);
      return known;
    }

    const element = source ? this.#claim(source) : new ELEMENT_TYPES[node.type.name as keyof typeof ELEMENT_TYPES]();
    const { align, margin, marker, start, colspan, rowspan } = node.attrs;
    if (element instanceof List) Object.assign(element, { markerStyle: marker, startIndex: start });
    if (element instanceof TableCell) Object.assign(element, { columnSpan: colspan, rowSpan: rowspan });
    if (element instanceof Paragraph) {
      setOwnValue(element, Paragraph.textAlignmentProperty, align);
      setOwnValue(element, Paragraph.marginProperty, margin?.() ?? null);
      setContent(element, this.#inlines(node));
    } else this.#fill(element, node);
    this.#written.add(element);
    this.pairs.add(node, element);
    return element;
  }

  #inlines(paragraph: Node): Inline[] {
    const inlines: Inline[] = [];
    let open: { mark: Mark; link: Hyperlink } | undefined;
    for (const node of paragraph.children) {
      const inline = node.isText
        ? new Run(node.text)
        : node.type === schema.nodes.lineBreak
          ? new LineBreak()
          : this.#claim(sourceOf(node) as Inline, deepCopy);
      detach(inline);
      applyMarks(inline, node.marks);
      const mark = schema.marks.link.isInSet(node.marks);
      if (mark && !(open && mark.eq(open.mark))) {
        const source = sourceOf(mark) as Hyperlink | undefined;
        const link = source ? this.#claim(source) : Object.assign(new Hyperlink(), { navigateUri: mark.attrs.uri });
        link.inlines.clear();
        inlines.push((open = { mark, link }).link);
      }
      if (mark) open!.link.inlines.add(inline);
      else {
        open = undefined;
        inlines.push(inline);
      }
    }
    return inlines;
  }
}

function setOwnValue<T>(element: LogicalElement, property: DependencyProperty<T>, value: T | null): void {
  if (value !== null) element.setValue(property, value);
  else if (ownValue(element, property) !== null) element.clearValue(property);
}

/** An empty block or link like another. */
export function copyOf<T extends LogicalElement>(source: T): T {
  const copy = emptyCopy(source);
  if (source instanceof Table && copy instanceof Table) copy.columns.addRange(source.columns[$rawItems].map(emptyCopy));
  return copy;
}
