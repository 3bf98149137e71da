import { RichTextBox } from '../../documents/index.js';
import { Dispatcher, Keyboard } from '../../framework/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';
import { PageFeature } from '../page-feature.js';
import { describeNode } from '../rendering/accessibility.js';
import { nodeOf } from '../rendering/renderer.js';
import type { RichEditor } from './rich-editor.js';

const editors = new WeakMap<RichTextBox, RichEditor>();
/** Where a box was last pressed before its editor was in the page, in the window's coordinates. */
const earlyPresses = new WeakMap<RichTextBox, { left: number; top: number }>();
let Editor: typeof RichEditor | undefined;

async function load(): Promise<void> {
  ({ RichEditor: Editor } = await import('./rich-editor.js'));
}

function notePress({ target, clientX, clientY }: MouseEvent): void {
  const box = Keyboard.focusedElement;
  if (!(box instanceof RichTextBox) || box.isReadOnly || !box.view.isMouseOver) return;
  const editor = editors.get(box);
  if (editor?.dom.contains(target as Node)) return;
  earlyPresses.set(box, { left: clientX, top: clientY });
  if (editor) Dispatcher.current.post(() => link(box), 'Loaded');
}

/** Makes the editor the node that has the box's name and focus, or the box's own node while there is no editor. */
function link(box: RichTextBox): void {
  const [node, editor] = [nodeOf(box), editors.get(box)];
  if (!node || !box.viewHost) return;
  const control = editor?.dom ?? node.dom;
  const { control: former, attributes } = node;
  if (former !== control) {
    Object.assign(node, { control, attributes: undefined });
    describeNode(node, box, box.ownSemantics());
  }
  // The focus moves first: a node that loses its tabindex drops the focus out of the view.
  if (box.isKeyboardFocused) {
    box.viewHost.focusChanged(box);
    (box.viewHost as BrowserHost).drawNow();
  }
  if (former !== control) for (const name of Object.keys(attributes ?? {})) former?.removeAttribute(name);
  const place = earlyPresses.get(box);
  if (editor && place && earlyPresses.delete(box) && box.isKeyboardFocused) editor.placeCaret(place);
}

/** Gives a box ProseMirror's view while it can be edited, and takes that away when it cannot. */
function present(box: RichTextBox): void {
  const { viewHost, session } = box;
  const wantsEditor = !!viewHost && !!session && !box.isReadOnly && box.isEnabled;
  let editor = editors.get(box);
  if (editor && (!wantsEditor || editor.view !== box.view)) {
    editor.destroy();
    editors.delete(box);
    editor = undefined;
  }
  if (wantsEditor && !editor) editors.set(box, (editor = new Editor!(box, session)));
  editor?.restyle();
  const node = nodeOf(box);
  if (!viewHost || (node && node.control === (editor?.dom ?? node.dom))) return;
  if (!node) requestAnimationFrame(() => link(box));
  // This runs in layout, and moving the focus needs a frame to be drawn.
  else if (box.isKeyboardFocused) Dispatcher.current.post(() => link(box), 'Loaded');
  else link(box);
}

export const richText = new PageFeature(['RichTextBox'], () => {
  RichTextBox.device = { load, present };
  listenInEveryHost((host) => host.listen('mousedown', notePress));
});
