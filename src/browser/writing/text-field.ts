import { $viewHost, type EditorPaint, Keyboard } from '../../framework/index.js';
import { toNative } from '../../rendering/index.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

const paints = new WeakMap<Field, EditorPaint>();

function reportEdits(field: Field): void {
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
}

export function setField(field: Field, paint: EditorPaint): void {
  if (!paints.has(field)) reportEdits(field);
  paints.set(field, paint);

  const { text } = paint;
  const value = toNative(text);
  const [start, end] = [paint.selectionStart, paint.selectionEnd].map(
    (offset) => toNative(text.slice(0, offset)).length,
  );
  if (field.value !== value) field.value = value;
  if (field.selectionStart !== start || field.selectionEnd !== end) field.setSelectionRange(start!, end!);
}
