import { RichTextBox } from '../../documents/index.js';
import { Feature, layoutQueue, reportUncaught } from '../../framework/index.js';
import { describeNode } from '../rendering/accessibility.js';
import { nodeOf } from '../rendering/renderer.js';
import type { RichEditor } from './rich-editor.js';

const editors = new WeakMap<RichTextBox, RichEditor>();
let Editor: typeof RichEditor | undefined;

async function loadEditor(box: RichTextBox): Promise<void> {
  ({ RichEditor: Editor } = await import('./rich-editor.js'));
  present(box);
}

/** Gives a box ProseMirror's view while it can be edited, and takes that away when it cannot. */
function present(box: RichTextBox): void {
  const { host, session } = box;
  const wantsEditor = !!host && !!session && !box.isReadOnly && box.isEnabled;
  if (wantsEditor && !Editor) return layoutQueue.waitFor(loadEditor(box).catch(reportUncaught));
  let editor = editors.get(box);
  if (editor && (!wantsEditor || editor.view !== box.view)) {
    editor.destroy();
    editors.delete(box);
    editor = undefined;
  }
  if (wantsEditor && !editor) editors.set(box, (editor = new Editor!(box, session)));
  editor?.restyle();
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

export const richText = new Feature(['RichTextBox'], () => {
  if (typeof document !== 'undefined') RichTextBox.present = present;
});
