import { RichTextBox } from '../../documents/index.js';
import { Dispatcher, Keyboard } from '../../framework/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';
import { PageFeature } from '../page-feature.js';
import { describeNode } from '../rendering/accessibility.js';
import { nodeOf } from '../rendering/renderer.js';
import type { RichEditor } from './rich-editor.js';

const editors = new WeakMap<RichTextBox, RichEditor>();
/** Where a box was last pressed while its editor was on its way, in the window's coordinates. */
const earlyPresses = new WeakMap<RichTextBox, { left: number; top: number }>();
let Editor: typeof RichEditor | undefined;

async function load(): Promise<void> {
  ({ RichEditor: Editor } = await import('./rich-editor.js'));
}

function notePress({ clientX, clientY }: MouseEvent): void {
  const box = Keyboard.focusedElement;
  if (box instanceof RichTextBox && box.isMouseOver && !box.session)
    earlyPresses.set(box, { left: clientX, top: clientY });
}

function replayPress(box: RichTextBox): void {
  const place = earlyPresses.get(box);
  earlyPresses.delete(box);
  if (!place || !box.isKeyboardFocused) return;
  (box.host as BrowserHost).renderNow();
  editors.get(box)?.placeCaret(place);
}

/** Gives a box ProseMirror's view while it can be edited, and takes that away when it cannot. */
function present(box: RichTextBox): void {
  const { host, session } = box;
  const wantsEditor = !!host && !!session && !box.isReadOnly && box.isEnabled;
  let editor = editors.get(box);
  if (editor && (!wantsEditor || editor.view !== box.view)) {
    editor.destroy();
    editors.delete(box);
    editor = undefined;
  }
  if (wantsEditor && !editor) editors.set(box, (editor = new Editor!(box, session)));
  editor?.restyle();
  if (editor && earlyPresses.has(box)) Dispatcher.current.post(() => replayPress(box), 'Loaded');
  if (!host) return;

  // The node that has the focus and the name is the editor, or the box's own while there is none.
  const link = (): void => {
    const node = nodeOf(box);
    const control = editor?.dom ?? node?.dom;
    if (!node || node.control === control) return;
    for (const name of Object.keys(node.attributes ?? {})) node.control?.removeAttribute(name);
    Object.assign(node, { control, attributes: undefined });
    describeNode(node, box, box.semantics());
    if (box.isKeyboardFocused) host.focusChanged(box);
  };
  if (nodeOf(box)) link();
  else requestAnimationFrame(link);
}

export const richText = new PageFeature(['RichTextBox'], () => {
  RichTextBox.device = { load, present };
  listenInEveryHost((host) => host.listen('pointerup', notePress));
});
