// This module and those that only it imports are the editor, which is downloaded on first use.
import { closeHistory, history, redoDepth, undoDepth } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import { EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { CommandManager } from '../../framework/index.js';
import { type DependencyProperty, parseText } from '../../properties/index.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { type EditorCommandName, editorCommands } from './editor-commands.js';
import { marksFor, textLook } from './editor-marks.js';
import { offsetsAt, positionsAt } from './editor-offsets.js';
import { Pairs, readDocument } from './read-document.js';
import type { RichTextBox } from './rich-text-box.js';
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

  constructor(private readonly box: RichTextBox) {
    this.takeDocument();
  }

  get canUndo(): boolean {
    return undoDepth(this.state) > 0;
  }

  get canRedo(): boolean {
    return redoDepth(this.state) > 0;
  }

  /** The CSS of the document's own text. */
  get look(): string {
    return textLook(this.box.document, null);
  }

  /** Returns whether the command had anything to do. */
  run(name: EditorCommandName): boolean {
    this.takeDocument();
    const isFormatting = /^(toggle|align|increase|decrease)/.test(name);
    return this.#commands[name](this.state, (change) => this.dispatch(isFormatting ? closeHistory(change) : change));
  }

  /** Enters text over the selection. */
  type(text: string): void {
    this.takeDocument();
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      if (index > 0) this.run('enterParagraphBreak');
      if (line) this.dispatch(this.state.tr.insertText(line).scrollIntoView());
    }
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
    const { doc, selection } = (this.state = this.state.apply(change));
    this.#isWriting = true;
    try {
      if (change.docChanged) new DocumentWriter(this.#pairs).write(doc, document);
      this.#changes = document.changeCount;
      this.onChange?.();
    } finally {
      this.#isWriting = false;
    }
    const [from, to] = offsetsAt(doc, [selection.from, selection.to]);
    box.selection.select(new TextPointer(document, from!), new TextPointer(document, to!));
    CommandManager.invalidateRequerySuggested();
  };

  /** Follows what code has done to the document. */
  takeDocument(): void {
    const { document, view } = this.box;
    if (this.#isWriting || (document === this.#document && document.changeCount === this.#changes)) return;
    const doc = readDocument(document, view.flow.box?.width ?? 500, this.#pairs);
    if (document === this.#document) this.#become(doc);
    else this.state = EditorState.create({ doc, plugins: [history()] });
    this.#document = document;
    this.#changes = document.changeCount;
    this.takeSelection();
    this.onChange?.();
  }

  /** Follows the selection that code has set. */
  takeSelection(): void {
    this.takeDocument();
    const { start, end } = this.box.selection;
    const { doc, selection, tr } = this.state;
    if (String(offsetsAt(doc, [selection.from, selection.to])) === String([start.offset, end.offset])) return;
    const [from, to] = positionsAt(doc, [start.offset, end.offset]).map((position) => doc.resolve(position));
    this.state = this.state.apply(tr.setSelection(TextSelection.between(from!, to!)).scrollIntoView());
    this.onChange?.();
  }

  /** Replaces the blocks that differ. As in a text box, that can be undone if the person was at work in the box. */
  #become(wanted: Node): void {
    const { doc, tr } = this.state;
    const [present, blocks] = [doc.children, wanted.children];
    const most = Math.min(present.length, blocks.length);
    let [start, end] = [0, 0];
    while (start < most && present[start]!.eq(blocks[start]!)) start++;
    while (end < most - start && present.at(-1 - end)!.eq(blocks.at(-1 - end)!)) end++;
    const sizeOf = (nodes: readonly Node[]): number => nodes.reduce((size, { nodeSize }) => size + nodeSize, 0);
    const [from, to] = [sizeOf(present.slice(0, start)), sizeOf(present.slice(0, present.length - end))];
    tr.replaceWith(from, to, blocks.slice(start, blocks.length - end));
    const { box } = this;
    this.state = this.state.apply(closeHistory(tr).setMeta('addToHistory', box.isFocused || box.isKeyboardFocused));
    // The nodes that have stayed are the ones that stand for their elements, and not their twins that were just read.
    this.state.doc.descendants((node, position) => {
      const twin = wanted.nodeAt(position);
      const element = twin && this.#pairs.elementOf(twin);
      if (element) this.#pairs.add(node, element);
      return !node.isTextblock;
    });
  }
}
