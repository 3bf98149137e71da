// This module and those that only it imports are the editor, which is downloaded on first use.
import { closeHistory, history, redoDepth, undoDepth } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { AllSelection, EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { $view } from '../../controls/index.js';
import { CommandManager, DataFormats, type DataObject } from '../../framework/index.js';
import { type DependencyProperty, parseText } from '../../properties/index.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { $changeCount } from '../internals.js';
import { type Clip, clippedContent, contentOfDocument, makeClip, pasting, typing } from './editor-clips.js';
import { type EditorCommandName, editorCommands } from './editor-commands.js';
import { marksFor, textLook } from './editor-marks.js';
import { offsetsAt, positionsAt } from './editor-offsets.js';
import { Pairs, readDocument } from './read-document.js';
import type { EditorDevice, RichTextBox } from './rich-text-box.js';
import { TextPointer } from './text-pointer.js';
import { DocumentWriter } from './write-document.js';

/** Keeps ProseMirror's model and a box's FlowDocument the same, whichever of them changes. It needs no browser. */
export class EditSession {
  state!: EditorState;
  /** Set by a device that shows the model in an editor of its own. */
  onChange: (() => void) | undefined;

  readonly #commands = editorCommands(() => this.box.document);
  readonly #pairs = new Pairs();
  #document: FlowDocument | undefined;
  #changes = -1;
  #isWriting = false;

  constructor(
    private readonly box: RichTextBox,
    private readonly device: EditorDevice | undefined,
  ) {
    this.takeDocument();
  }

  get canUndo(): boolean {
    return this.box.isUndoEnabled && undoDepth(this.state) > 0;
  }

  get canRedo(): boolean {
    return this.box.isUndoEnabled && redoDepth(this.state) > 0;
  }

  /** The CSS of the document's own text. */
  get look(): string {
    return textLook(this.box.document, null);
  }

  /** Returns whether the command had anything to do. */
  run(name: EditorCommandName): boolean {
    this.takeDocument();
    if ((name === 'undo' || name === 'redo') && !this.box.isUndoEnabled) return false;
    const isFormatting = /^(toggle|align|increase|decrease)/.test(name);
    return this.#commands[name](this.state, isFormatting ? (change) => this.#dispatchAlone(change) : this.dispatch);
  }

  /** Enters text over the selection. */
  type(text: string): void {
    this.takeDocument();
    if (text) this.dispatch(typing(this.state, text).scrollIntoView());
  }

  /** Keeps what is selected, for a paste or a drop in this page. */
  copy(kind: 'copy' | 'drag' = 'copy'): Clip {
    this.takeDocument();
    return makeClip(this.state, this.box.document, kind);
  }

  /** Puts the richest of the formats in place of the selection, as one step to undo. */
  paste(data: DataObject): void {
    this.takeDocument();
    const { document } = this.box;
    const [html, text] = [data.getData<string>(DataFormats.html), data.getData<string>(DataFormats.text)];
    let content = html ? clippedContent(html) : undefined;
    if (html && !content && this.device) content = contentOfDocument(this.device.readHtml(html, document), this.#width);
    if (!content?.size && !text) return;
    const change = content?.size ? pasting(this.state, content, document) : typing(this.state, text!);
    this.#dispatchAlone(change.scrollIntoView());
  }

  /** Removes what is selected, as one step to undo. */
  removeSelection(): void {
    this.takeDocument();
    this.#dispatchAlone(this.state.tr.deleteSelection().scrollIntoView());
  }

  /** Gives the text that is typed next a property. */
  prepareStyle(property: DependencyProperty, value: unknown): void {
    this.takeDocument();
    const { tr } = this.state;
    for (const mark of marksFor(property, typeof value === 'string' ? parseText(property.type, value) : value))
      tr.addStoredMark(mark);
    this.dispatch(tr);
  }

  /** Applies an edit of the model, and passes it on to the document. */
  readonly dispatch = (change: Transaction): void => {
    const { box } = this;
    const { document } = box;
    if (!box.isUndoEnabled) change.setMeta('addToHistory', false);
    const { doc, selection } = (this.state = this.state.apply(change));
    this.#isWriting = true;
    try {
      if (change.docChanged) new DocumentWriter(this.#pairs, document).write(doc);
      this.#changes = document[$changeCount];
      this.onChange?.();
    } finally {
      this.#isWriting = false;
    }
    const [from, to] = offsetsAt(doc, [selection.from, selection.to]);
    box.selection.select(new TextPointer(document, from!), new TextPointer(document, to!));
    CommandManager.invalidateRequerySuggested();
  };

  /** Follows what code has done to the document. As in a text box, that can be undone if the person was at work in it. */
  takeDocument(canBeUndone = this.box.isFocused || this.box.isKeyboardFocused): void {
    const { document } = this.box;
    if (this.#isWriting || (document === this.#document && document[$changeCount] === this.#changes)) return;
    const doc = readDocument(document, this.#width, this.#pairs);
    const wasBackwards = document === this.#document && this.state.selection.head < this.state.selection.anchor;
    if (document === this.#document) this.#become(doc, canBeUndone);
    else this.state = EditorState.create({ doc, plugins: [history()] });
    this.#document = document;
    this.#changes = document[$changeCount];
    this.takeSelection(wasBackwards);
    this.onChange?.();
  }

  /** Follows the selection that code has set. */
  takeSelection(isBackwards = false): void {
    this.takeDocument();
    const { selection: range, document } = this.box;
    const offsets = [range.start.offset, range.end.offset];
    const { doc, selection, tr } = this.state;
    if (String(offsetsAt(doc, [selection.from, selection.to])) === String(offsets)) return;
    const [anchor, head] = positionsAt(doc, isBackwards ? offsets.reverse() : offsets).map((at) => doc.resolve(at));
    // A selection of text cannot begin or end with a table, a list or an embedded block, but only inside or beside one.
    const isAll =
      !(doc.firstChild!.isTextblock && doc.lastChild!.isTextblock) &&
      range.start.offset === 0 &&
      range.end.offset === document.contentEnd.offset;
    const wanted = isAll ? new AllSelection(doc) : TextSelection.between(anchor!, head!);
    this.state = this.state.apply(tr.setSelection(wanted).scrollIntoView());
    this.onChange?.();
  }

  get #width(): number {
    return this.box[$view].flow.box?.width ?? 500;
  }

  /** Applies an edit that is a step of its own to undo. */
  #dispatchAlone(change: Transaction): void {
    this.dispatch(closeHistory(change));
    this.state = this.state.apply(closeHistory(this.state.tr));
    this.onChange?.();
  }

  /** Replaces the blocks that differ. */
  #become(wanted: Node, canBeUndone: boolean): void {
    const { doc, tr } = this.state;
    const [present, blocks] = [doc.children, wanted.children];
    const most = Math.min(present.length, blocks.length);
    let [start, end] = [0, 0];
    while (start < most && present[start]!.eq(blocks[start]!)) start++;
    while (end < most - start && present.at(-1 - end)!.eq(blocks.at(-1 - end)!)) end++;
    const sizeOf = (nodes: readonly Node[]): number => nodes.reduce((size, { nodeSize }) => size + nodeSize, 0);
    const [from, to] = [sizeOf(present.slice(0, start)), sizeOf(present.slice(0, present.length - end))];
    tr.replaceWith(from, to, blocks.slice(start, blocks.length - end));
    this.state = this.state.apply(closeHistory(tr).setMeta('addToHistory', canBeUndone && this.box.isUndoEnabled));
    // The nodes that have stayed are the ones that stand for their elements, and not their twins that were just read.
    this.state.doc.descendants((node, position) => {
      const twin = wanted.nodeAt(position);
      const element = twin && this.#pairs.elementOf(twin);
      if (element) this.#pairs.add(node, element);
      return !node.isTextblock;
    });
  }
}
