import type { Node as ModelNode } from 'prosemirror-model';
import { TextSelection } from 'prosemirror-state';
import { EditorView, type NodeView } from 'prosemirror-view';
import { $view, dataToPaste, fontOf, SpellCheck } from '../../controls/index.js';
import { $pagePadding, type EditSession, objectPicture, type RichTextBox } from '../../documents/index.js';
import { $viewHost, type Key, Keyboard, keyFromWeb, layoutQueue, type LogicalElement } from '../../framework/index.js';
import { $cssColor } from '../../media/index.js';
import { px, textColor } from '../../rendering/index.js';
import type { BrowserHost } from '../browser-host.js';
import { foreignContainer } from '../embeds/foreign-container.js';
import { dataOf } from '../input/transferred-data.js';
import { readModifiers } from '../input/pointer-input.js';
import { svgElement } from '../writing/dom-writer.js';
import { styleSheet } from '../writing/style-sheet.js';
import { lineEdge, nextLine } from './caret-moves.js';
import { writeHtml } from './html-writer.js';

export { readHtml } from './html-reader.js';
export { writeHtml };

/** WPF's spacing of blocks, for the sides that are `Auto`, and what ProseMirror needs to work. */
const RULES = [
  '& { box-sizing: border-box; min-height: 100%; outline: 0; white-space: pre-wrap; overflow-wrap: break-word; tab-size: 4em; cursor: text; font-variant-ligatures: none; }',
  '& :is(p, ul, ol, table) { margin: var(--line) 0; }',
  '& :is(li, td) > p { margin: 0; }',
  '& :is(ul, ol) { padding: 0; padding-inline-start: calc(2 * var(--line)); }',
  '& ol { padding-inline-start: calc(3 * var(--line)); }',
  '& table { width: 100%; table-layout: fixed; border-collapse: separate; }',
  '& td { box-sizing: border-box; padding: 0; vertical-align: top; }',
  '& > :first-child { margin-top: 0 !important; }',
  '& > :last-child { margin-bottom: 0 !important; }',
  '& :is(sub, sup) { font-size: inherit; }',
  '& svg { overflow: visible; }',
  '& img.ProseMirror-separator { display: inline; margin: 0; border: 0; }',
  '& .ProseMirror-selectednode { outline: 2px solid Highlight; }',
  '&.ProseMirror-hideselection *::selection { background: transparent; }',
];

for (const rule of RULES)
  styleSheet().insertRule(rule.replace('&', '.xamlet .xamlet-editor'), styleSheet().cssRules.length);

/** Shows an embedded element. One that has just been pasted is drawn again when it has its size and its images. */
function picture(node: ModelNode): NodeView {
  const dom = document.createElement(node.isInline ? 'span' : 'div');
  const object = (node.attrs.source as () => LogicalElement)();
  const draw = (): void => dom.replaceChildren(svgElement(objectPicture(object)));
  draw();
  void layoutQueue.settled().then(() => dom.isConnected && draw());
  return { dom };
}

/** ProseMirror's view of a RichTextBox. Keys go to the box first, so that its events, bindings and commands all work. */
export class RichEditor {
  readonly view: RichTextBox[typeof $view];
  readonly #editor: EditorView;
  readonly #container: HTMLElement;
  readonly #sizes: ResizeObserver;

  constructor(
    private readonly box: RichTextBox,
    private readonly session: EditSession,
  ) {
    const view = box[$view];
    const container = (this.#container = foreignContainer(box));
    this.view = view;
    this.#editor = new EditorView(container, {
      state: session.state,
      dispatchTransaction: session.dispatch,
      attributes: { class: 'xamlet-editor' },
      nodeViews: { inlineObject: picture, blockObject: picture },
      handleKeyDown: (_, event) => this.#keyChanged(event, true) || (event.key === 'Enter' && !event.isComposing),
      handleTextInput: (_editor, _from, _to, text) => Keyboard.textEntered(box[$viewHost]!, text),
      handleDOMEvents: {
        keyup: (_, event) => this.#keyChanged(event, false),
        copy: (_, event) => this.#copy(event),
        cut: (_, event) => this.#copy(event),
        // A browser puts the caret at the start when the focus comes back from a field that has had the selection.
        focus: (editor) => editor.focus(),
        blur: () => this.#takeCaret(),
      },
      handleDrop: (_editor, event, _slice, isMove) => this.#drop(event, isMove),
      handleScrollToSelection: () => this.#revealCaret(),
    });
    container.addEventListener('dragstart', ({ dataTransfer }) => this.#offer(dataTransfer, 'drag'));
    session.onChange = () => this.#editor.updateState(session.state);
    this.#sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
    this.#sizes.observe(this.dom);
    view.showEditor(container);
  }

  get dom(): HTMLElement {
    return this.#editor.dom;
  }

  /** Takes the document's font and padding. */
  restyle(): void {
    const { box, dom } = this;
    const { document: content } = box;
    const font = fontOf(content);
    const line = content.lineHeight || font.height;
    const { left, top, right, bottom } = box[$pagePadding] ?? content.pagePadding;
    const padding = [top, right, bottom, left].map((side) => px(Number.isNaN(side) ? line : side));
    const isTurned = box.flowDirection === 'RightToLeft';
    dom.spellcheck = box.getValue(SpellCheck.isEnabledProperty);
    dom.style.cssText =
      `${this.session.look}--line:${px(line)};line-height:${line / font.size};padding:${padding.join(' ')};` +
      `background:${content.background?.[$cssColor] ?? 'none'};caret-color:${box.caretBrush ? textColor(box.caretBrush) : 'auto'};` +
      (isTurned ? 'direction:rtl;transform:scaleX(-1);' : '');
    this.#fit();
  }

  /** Puts the caret at a point of the window. */
  placeCaret(point: { left: number; top: number }): void {
    const found = this.#editor.posAtCoords(point);
    if (found) this.#select(found.pos, found.pos);
  }

  /** Moves the caret as Home, End, Up or Down does. Unlike the browser's own moves, it needs no focus. */
  moveCaret(key: Key, isExtending: boolean): void {
    const editor = this.#editor;
    const { anchor, head } = editor.state.selection;
    const moved = /Home|End/.test(key)
      ? lineEdge(editor, head, key === 'End' ? 1 : -1)
      : nextLine(editor, head, key === 'Down' ? 1 : -1);
    this.#select(isExtending ? anchor : moved, moved);
  }

  destroy(): void {
    this.session.onChange = undefined;
    this.#sizes.disconnect();
    this.#editor.destroy();
    this.view.showEditor(undefined);
  }

  /** The browser may break the lines otherwise than layout, and then needs more room. */
  #fit(): void {
    const { dom } = this;
    const last = dom.lastElementChild as HTMLElement | null;
    if (this.#editor.isDestroyed || !last) return;
    this.view.showEditor(
      this.#container,
      last.offsetTop + last.offsetHeight + Number.parseFloat(dom.style.paddingBottom),
    );
  }

  #select(anchor: number, head: number): void {
    const { doc, selection, tr } = this.#editor.state;
    const wanted = TextSelection.between(doc.resolve(anchor), doc.resolve(head));
    if (!wanted.eq(selection)) this.session.dispatch(tr.setSelection(wanted));
  }

  /** The browser tells late that a click or a key has moved the caret, and the next key may come before that. */
  #takeCaret(): void {
    const editor = this.#editor;
    const { anchorNode, anchorOffset, focusNode, focusOffset } = document.getSelection()!;
    const isOwn = this.dom.contains(anchorNode) && this.dom.contains(focusNode);
    if (isOwn && !editor.composing && editor.state.selection instanceof TextSelection)
      this.#select(editor.posAtDOM(anchorNode!, anchorOffset), editor.posAtDOM(focusNode!, focusOffset));
  }

  /** Returns whether anything is selected. */
  #offer(transfer: DataTransfer | null, kind: 'copy' | 'drag'): boolean {
    if (!transfer || this.session.state.selection.empty) return false;
    const clip = this.session.copy(kind);
    transfer.setData('text/plain', clip.text);
    transfer.setData('text/html', writeHtml(clip));
    return true;
  }

  #copy(event: ClipboardEvent): boolean {
    this.#takeCaret();
    if (!this.#offer(event.clipboardData, 'copy')) return false;
    event.preventDefault();
    if (event.type === 'cut') this.session.removeSelection();
    return true;
  }

  /** A move inside the box is left to ProseMirror, which takes the elements along. */
  #drop(event: DragEvent, isMove: boolean): boolean {
    const given = dataOf(event.dataTransfer!);
    const data = dataToPaste(this.box, given, true);
    if (isMove && data === given) return false;
    if (!data) return true;
    this.placeCaret({ left: event.clientX, top: event.clientY });
    this.session.paste(data);
    this.box.focus();
    return true;
  }

  #keyChanged(event: KeyboardEvent, isDown: boolean): boolean {
    if (isDown) this.#takeCaret();
    const host = this.box[$viewHost] as BrowserHost;
    readModifiers(event);
    const key = event.isComposing ? 'ImeProcessed' : keyFromWeb(event.key ?? '', event.code ?? '');
    const isHandled = Keyboard.keyChanged(host, key, isDown, event.repeat);
    host.renderNow();
    return isHandled;
  }

  /** It waits for layout, which has yet to make room for what was just typed. */
  #revealCaret(): boolean {
    requestAnimationFrame(() => {
      const editor = this.#editor;
      if (editor.isDestroyed || !this.dom.isConnected) return;
      this.#container.scrollTop = 0;
      const caret = editor.coordsAtPos(editor.state.selection.head);
      const { top, height } = this.dom.getBoundingClientRect();
      const scale = height / this.dom.offsetHeight || 1;
      this.view.updateLayout();
      this.view.flow.reveal({
        x: 0,
        y: (caret.top - top) / scale,
        width: 1,
        height: (caret.bottom - caret.top) / scale,
      });
    });
    return true;
  }
}
