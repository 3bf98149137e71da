import { $view } from '../../controls/index.js';
import { $edit, $session, type EditorDevice, pasteData, RichTextBox } from '../../documents/index.js';
import {
  $ownSemantics,
  $viewHost,
  DataFormats,
  DataObject,
  Dispatcher,
  guarded,
  Keyboard,
} from '../../framework/index.js';
import { describeNode } from '../../rendering/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';
import { dataOf } from '../input/transferred-data.js';
import { domNodeOf } from '../writing/dom-writer.js';
import type * as EditorModule from './rich-editor.js';

const editors = new WeakMap<RichTextBox, EditorModule.RichEditor>();
let loaded: typeof EditorModule;

/** The box that a host's keys go to, if it can be edited. */
function boxInUse(host: BrowserHost): RichTextBox | undefined {
  const box = Keyboard.focusedElement;
  return box instanceof RichTextBox && box[$viewHost] === host && !box.isReadOnly ? box : undefined;
}

/** The editor of a box, drawn as the last edit has left it, so that it can say where its text is. */
function drawnEditor(box: RichTextBox): EditorModule.RichEditor | undefined {
  (box[$viewHost] as BrowserHost | undefined)?.renderNow();
  return editors.get(box);
}

/** A press that comes before the editor is in the page places the caret in its turn. */
function notePress(box: RichTextBox | undefined, { target, clientX: left, clientY: top }: MouseEvent): void {
  if (box?.[$view].isMouseOver && !editors.get(box)?.dom.contains(target as Node))
    box[$edit](() => drawnEditor(box)?.placeCaret({ left, top }));
}

function paste(box: RichTextBox | undefined, event: ClipboardEvent): void {
  if (!box || !event.clipboardData) return;
  event.preventDefault();
  const data = dataOf(event.clipboardData);
  const picture = [...event.clipboardData.files].find(({ type }) => type.startsWith('image/'));
  if (!picture || data.getData(DataFormats.text)) return pasteData(box, data);
  const reader = new FileReader();
  reader.addEventListener('load', () =>
    guarded(() => pasteData(box, new DataObject(DataFormats.html, `<img src="${reader.result as string}">`))),
  );
  reader.readAsDataURL(picture);
}

/** Makes the editor the node that has the box's name and focus, or the box's own node while there is no editor. */
function link(box: RichTextBox): void {
  const [node, editor] = [domNodeOf(box), editors.get(box)];
  if (!node || !box[$viewHost]) return;
  const control = editor?.dom ?? node.output;
  const { control: former, attributes } = node;
  if (former !== control) {
    Object.assign(node, { control, attributes: undefined });
    describeNode(node, box, box[$ownSemantics]());
  }
  // The focus moves first: a node that loses its tabindex drops the focus out of the view.
  if (box.isKeyboardFocused) {
    box[$viewHost].focusChanged(box);
    (box[$viewHost] as BrowserHost).drawNow();
  }
  if (former !== control) for (const name of Object.keys(attributes ?? {})) former?.removeAttribute(name);
}

/** Gives a box ProseMirror's view while it can be edited, and takes that away when it cannot. */
function present(box: RichTextBox): void {
  const viewHost = box[$viewHost];
  const session = box[$session];
  const wantsEditor = !!viewHost && !!session && !box.isReadOnly && box.isEnabled;
  let editor = editors.get(box);
  if (editor && (!wantsEditor || editor.view !== box[$view])) {
    editor.destroy();
    editors.delete(box);
    editor = undefined;
  }
  if (wantsEditor && !editor) editors.set(box, (editor = new loaded.RichEditor(box, session)));
  editor?.restyle();
  const node = domNodeOf(box);
  if (!viewHost || (node && node.control === (editor?.dom ?? node.output))) return;
  if (!node) requestAnimationFrame(() => link(box));
  // This runs in layout, and moving the focus needs a frame to be drawn.
  else if (box.isKeyboardFocused) Dispatcher.current.post(() => link(box), 'Loaded');
  else link(box);
}

/** Has every view pass presses and pastes to its RichTextBoxes, from before the editor itself has come. */
export function startRichText(): EditorDevice {
  listenInEveryHost((host) => {
    host.listen('mousedown', (event) => notePress(boxInUse(host), event));
    // With no editor in the page yet, a paste may go to its body. An editor leaves alone one that has been prevented.
    addEventListener('paste', (event) => paste(boxInUse(host), event), { capture: true, signal: host.closed });
  });
  return {
    load: async () => void (loaded = await import('./rich-editor.js')),
    present,
    moveCaret: (box, key, isExtending) => drawnEditor(box)?.moveCaret(key, isExtending),
    placeCaret(box, { x, y }) {
      const corner = (box[$viewHost] as BrowserHost | undefined)?.container.getBoundingClientRect();
      if (corner) drawnEditor(box)?.placeCaret({ left: corner.left + x, top: corner.top + y });
    },
    readHtml: (html, target) => loaded.readHtml(html, target),
    writeHtml: (clip) => loaded.writeHtml(clip),
  };
}
