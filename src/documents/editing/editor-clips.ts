// Pieces of the editor's model on their way through the clipboard.
import { Fragment, type Mark, type Node, Slice } from 'prosemirror-model';
import type { EditorState, Transaction } from 'prosemirror-state';
import type { LogicalElement } from '../../framework/index.js';
import type { DependencyProperty } from '../../properties/index.js';
import { applyStyles } from '../flow/content-tree.js';
import { deepCopy } from '../flow/deep-copy.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { INHERITED_PROPERTIES, marksFor } from './editor-marks.js';
import { hold, schema, sourceOf } from './editor-schema.js';
import { Pairs, readDocument } from './read-document.js';
import { PARAGRAPH_END } from './text-pointer.js';
import { copyOf, documentOf } from './write-document.js';

const { item, lineBreak, list, paragraph } = schema.nodes;

/**
 * What was copied from a box. No clipboard can hold an element, so the content stays in the page, and the HTML that
 * goes to the clipboard has the `id` by which to find it again.
 */
export interface Clip {
  readonly id: string;
  readonly text: string;
  /** Inlines, or else blocks. */
  readonly content: Fragment;
}

/** The newest clip of each kind: a drag does not change what is on the clipboard. */
const latest: Partial<Record<'copy' | 'drag', Clip>> = {};

export function makeClip(state: EditorState, document: FlowDocument, kind: 'copy' | 'drag'): Clip {
  const content = state.selection.empty ? Fragment.empty : selectedContent(state, document);
  const leafText = (leaf: Node): string => (leaf.type === lineBreak ? PARAGRAPH_END : leaf.isInline ? ' ' : '');
  const text = content.textBetween(0, content.size, PARAGRAPH_END, leafText);
  return (latest[kind] = { id: `xamlet-clip-${Math.random().toString(36).slice(2)}`, text, content });
}

/** The content that HTML stands for, if it was copied in this page. */
export function clippedContent(html: string): Fragment | undefined {
  return Object.values(latest).find(({ id }) => html.includes(id))?.content;
}

/** The content of a document that was made to be pasted. */
export function contentOfDocument(document: FlowDocument, width: number): Fragment {
  applyStyles(document);
  return document.blocks.length > 0 ? readDocument(document, width, new Pairs()).content : Fragment.empty;
}

/** Gives the marks of a piece of text, from its own and from those that stand for what it inherits. */
type Remark = (own: readonly Mark[], inherited: readonly Mark[]) => readonly Mark[];

/** The inherited properties to which a block or a link gives values of its own. */
function propertiesSetBy(holder: Node | Mark | undefined): DependencyProperty[] {
  const element = holder && sourceOf(holder);
  return INHERITED_PROPERTIES.filter(
    (property) => element && !/^(Default|Inherited)$/.test(element.getValueSource(property)),
  );
}

/** The part of a model between two positions, with other marks on its text. */
function remarked(doc: Node, from: number, to: number, document: FlowDocument, remark: Remark): Node {
  const visit = (node: Node, outer: readonly Mark[]): Node => {
    if (node.isText) {
      // A link goes along with its text, and so keeps its say.
      const linked = propertiesSetBy(schema.marks.link.isInSet(node.marks)).map(({ name }) => name);
      return node.mark(
        remark(
          node.marks,
          outer.filter(({ type }) => !linked.includes(type.name)),
        ),
      );
    }
    const inherited = propertiesSetBy(node)
      .flatMap((property) => marksFor(property, sourceOf(node)!.getValue(property)))
      .reduce((set, mark) => mark.addToSet(set), outer);
    return node.copy(Fragment.fromArray(node.children.map((child) => visit(child, inherited))));
  };
  return visit(
    doc.cut(from, to),
    INHERITED_PROPERTIES.flatMap((property) => marksFor(property, document.getValue(property))),
  );
}

/** Copied text has a mark for all that it inherits, so that it looks the same wherever it goes. */
const spellOut: Remark = (own, inherited) =>
  inherited.reduce((set, mark) => (mark.type.isInSet(set) ? set : mark.addToSet(set)), own);

/** Pasted text keeps only the marks that make a difference where it now is. */
const leaveImplied: Remark = (own, inherited) =>
  own.filter((mark) => !inherited.some(({ type, attrs }) => type === mark.type && attrs.look === mark.attrs.look));

function selectedContent({ selection: { from, to, $from }, doc }: EditorState, document: FlowDocument): Fragment {
  let depth = $from.sharedDepth(to);
  if ($from.node(depth).isTextblock && from === $from.start(depth) && to === $from.end(depth)) depth--;
  // Items and cells cannot stand without their list or table.
  while (!$from.node(depth).isTextblock && !$from.node(depth).contentMatchAt(0).matchType(paragraph)) depth--;
  return contentAt(remarked(doc, from, to, document, spellOut), depth);
}

const contentAt = (node: Node, depth: number): Fragment =>
  depth > 0 ? contentAt(node.firstChild!, depth - 1) : node.content;

/** An element that was cut comes back itself, with its name and its handlers. One that is still in use is copied. */
function withOwnElements(content: Fragment, copies = new Map<LogicalElement, LogicalElement>()): Fragment {
  const own = (holder: Node | Mark, copy: (source: LogicalElement) => LogicalElement): Node['attrs'] => {
    const source = sourceOf(holder);
    if (!source) return holder.attrs;
    const isBlock = 'isLeaf' in holder && !holder.isLeaf;
    if (!copies.has(source)) copies.set(source, isBlock || documentOf(source) ? copy(source) : source);
    return { ...holder.attrs, source: hold(copies.get(source)!) };
  };
  return Fragment.fromArray(
    content.content.map((node) => {
      const marks = node.marks.map((mark) => mark.type.create(own(mark, copyOf)));
      if (node.isText) return node.mark(marks);
      return node.type.create(own(node, node.isLeaf ? deepCopy : copyOf), withOwnElements(node.content, copies), marks);
    }),
  );
}

/** Paragraphs at the ends join the text around the selection, and items join the list that it is in. */
function sliceFor({ selection: { $from, $to } }: EditorState, content: Fragment): Slice {
  const isInItem = $from.depth > 1 && $from.node(-1).type === item;
  const replacesParagraph = $from.parentOffset === 0 && $to.parentOffset === $to.parent.content.size;
  const only = content.childCount === 1 ? content.firstChild! : undefined;
  if (only?.isTextblock && !replacesParagraph) return new Slice(only.content, 0, 0);
  const open = Slice.maxOpen(content, false);
  const joins = ({ isTextblock, type }: Node): boolean => isTextblock || (isInItem && type === list);
  return new Slice(
    content,
    joins(content.firstChild!) ? open.openStart : 0,
    joins(content.lastChild!) ? open.openEnd : 0,
  );
}

/** Puts content in place of the selection. */
export function pasting(state: EditorState, content: Fragment, document: FlowDocument): Transaction {
  const tr = state.tr.replaceSelection(sliceFor(state, withOwnElements(content)));
  const { doc, selection } = tr;
  const [from, to] = [tr.mapping.map(state.selection.from, -1), tr.mapping.map(state.selection.to)];
  const { openStart, openEnd } = doc.slice(from, to);
  const pasted = contentAt(remarked(doc, from, to, document, leaveImplied), doc.resolve(from).sharedDepth(to));
  tr.replace(from, to, new Slice(pasted, openStart, openEnd));
  return tr.setSelection(selection.getBookmark().resolve(tr.doc));
}

/** Puts text in place of the selection. Each line end starts a paragraph like the present one, or an item of its list. */
export function typing({ selection: { $from, $to, empty }, storedMarks, tr }: EditorState, text: string): Transaction {
  const lines = text.split(/\r\n?|\n/);
  if (lines.length === 1) return tr.insertText(text);
  const marks = storedMarks ?? (empty ? $from.marks() : $from.marksAcross($to));
  const holder = $from.depth > 1 && $from.node(-1).type === item ? $from.node(-1) : undefined;
  const blocks = lines.map((line) => {
    const block = paragraph.create(
      $from.parent.isTextblock ? $from.parent.attrs : null,
      line ? schema.text(line, marks) : null,
    );
    return holder ? holder.copy(Fragment.from(block)) : block;
  });
  return tr.replaceSelection(Slice.maxOpen(Fragment.from(blocks)));
}
