import { $viewHost, type EditorPaint, type FrameworkElement, Keyboard } from '../../framework/index.js';
import type { Size } from '../../media/index.js';
import { cssBaseline, px, textColor, textStyleCss } from './css.js';
import type { DomNode } from './dom-node.js';
import { classFor } from './style-sheet.js';
import { linkScrolling } from './viewport.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

const paints = new WeakMap<Field, EditorPaint>();

/** A native field has only \n, where WPF's text has \r\n. */
const toNative = (text: string): string => text.replaceAll(/\r\n?/g, '\n');

function createField(multiline: boolean): Field {
  const field: Field = document.createElement(multiline ? 'textarea' : 'input');
  const report = (): void => {
    const paint = paints.get(field)!;
    const usesBareNewlines = paint.text.includes('\n') && !paint.text.includes('\r');
    const fromNative = (text: string): string => (usesBareNewlines ? text : text.replaceAll('\n', '\r\n'));
    const { value, selectionStart, selectionEnd } = field;
    const offset = (index: number | null): number => fromNative(value.slice(0, index ?? 0)).length;
    const text = value === toNative(paint.text) ? undefined : fromNative(value);
    paints.set(field, { ...paint, text: text ?? paint.text });
    paint.edited(text, offset(selectionStart), offset(selectionEnd));
  };
  for (const type of ['input', 'selectionchange', 'select']) field.addEventListener(type, report);
  (field as HTMLElement).addEventListener('beforeinput', (event) => {
    const paint = paints.get(field)!;
    const { owner, acceptsReturn } = paint;
    if (event.inputType.startsWith('history')) {
      event.preventDefault();
      return paint.retrace(event.inputType === 'historyUndo' ? 'undo' : 'redo');
    }
    const isRefused =
      event.inputType === 'insertText'
        ? event.data && owner[$viewHost] && Keyboard.textEntered(owner[$viewHost], event.data)
        : event.inputType === 'insertLineBreak' && !acceptsReturn;
    if (isRefused) event.preventDefault();
  });
  return field;
}

export function paintEditor(node: DomNode, paint: EditorPaint, size: Size): string {
  const { owner, text, style, top, multiline } = paint;
  const kind = multiline ? 'textarea' : 'input';
  if (node.kind !== kind) node.setOwn(kind, [createField(multiline)]);
  const field = node.own[0] as Field;
  paints.set(field, paint);

  const value = toNative(text);
  const [start, end] = [paint.selectionStart, paint.selectionEnd].map(
    (offset) => toNative(text.slice(0, offset)).length,
  );
  if (field.value !== value) field.value = value;
  if (field.selectionStart !== start || field.selectionEnd !== end) field.setSelectionRange(start!, end!);
  if (paint.selectionLook || field.className)
    field.className = (paint.selectionLook && classFor(`&::selection{${paint.selectionLook}}`)) ?? '';
  field.readOnly = paint.readOnly;
  field.disabled = !owner.isEnabled;
  field.spellcheck = paint.spellCheck;
  if (paint.maxLength > 0) field.maxLength = paint.maxLength;
  else field.removeAttribute('maxlength');

  const rightToLeft = (owner as FrameworkElement).flowDirection === 'RightToLeft';
  const alignment = { Left: 'start', Right: 'end', Center: 'center', Justify: 'justify' }[paint.alignment];
  // The field fills the view, so that a click anywhere in it places the caret. It is a pixel wider, for the caret at the end.
  const overflow = (showsBar: boolean): string =>
    showsBar ? 'scroll' : paint.showsBarX || paint.showsBarY ? 'hidden' : 'auto';
  const { font } = style;
  const lineHeight = multiline ? font.height : Math.ceil(font.height);
  const above = Math.max(0, top + font.ascent - cssBaseline(font, lineHeight));
  const below = multiline ? 0 : Math.max(0, size.height - above - lineHeight);
  field.style.cssText =
    `width:calc(100% + 1px);padding:${px(above)} 0 ${px(below)};${textStyleCss(style, lineHeight)}text-align:${alignment};` +
    `white-space:${paint.wraps ? 'pre-wrap' : 'pre'};caret-color:${paint.caret ? textColor(paint.caret) : 'auto'};` +
    `overflow:${overflow(paint.showsBarX)} ${overflow(paint.showsBarY)};` +
    (rightToLeft ? 'direction:rtl;transform:scaleX(-1);transform-origin:center;' : '');
  field.toggleAttribute('data-bars', paint.showsBarX || paint.showsBarY);
  linkScrolling(node, field, paint.scroller);

  return '';
}
