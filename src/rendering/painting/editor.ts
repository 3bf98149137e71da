import type { EditorPaint, FrameworkElement } from '../../framework/index.js';
import type { Size } from '../../media/index.js';
import { cssBaseline, px, textColor, textStyleCss } from './css.js';
import type { ElementNode } from './element-node.js';

/** A native field has only \n, where WPF's text has \r\n. */
export const toNative = (text: string): string => text.replaceAll(/\r\n?/g, '\n');

export function paintEditor(node: ElementNode, paint: EditorPaint, size: Size): string {
  const { owner, style, top, multiline } = paint;
  const { writer } = node;
  const kind = multiline ? 'textarea' : 'input';
  if (node.kind !== kind) node.setOwn(kind, [writer.createElement(kind)]);
  const field = node.own[0]!;
  const toggle = (name: string, isOn: boolean): void => writer.setAttribute(field, name, isOn ? '' : undefined);

  writer.setField(field, paint);
  const selectionLook = paint.selectionLook ? `&::selection{${paint.selectionLook}}` : '';
  if (selectionLook || node.content) writer.shareStyle?.(field, (node.content = selectionLook));
  toggle('readonly', paint.readOnly);
  toggle('disabled', !owner.isEnabled);
  toggle('data-bars', paint.showsBarX || paint.showsBarY);
  writer.setAttribute(field, 'spellcheck', paint.spellCheck);
  writer.setAttribute(field, 'maxlength', paint.maxLength > 0 ? paint.maxLength : undefined);

  const rightToLeft = (owner as FrameworkElement).flowDirection === 'RightToLeft';
  const alignment = { Left: 'start', Right: 'end', Center: 'center', Justify: 'justify' }[paint.alignment];
  // The field fills the view, so that a click anywhere in it places the caret. It is a pixel wider, for the caret at the end.
  const overflow = (showsBar: boolean): string =>
    showsBar ? 'scroll' : paint.showsBarX || paint.showsBarY ? 'hidden' : 'auto';
  const { font } = style;
  const lineHeight = multiline ? font.height : Math.ceil(font.height);
  const above = Math.max(0, top + font.ascent - cssBaseline(font, lineHeight));
  const below = multiline ? 0 : Math.max(0, size.height - above - lineHeight);
  writer.setStyle(
    field,
    `width:calc(100% + 1px);padding:${px(above)} 0 ${px(below)};${textStyleCss(style, lineHeight)}text-align:${alignment};` +
      `white-space:${paint.wraps ? 'pre-wrap' : 'pre'};caret-color:${paint.caret ? textColor(paint.caret) : 'auto'};` +
      `overflow:${overflow(paint.showsBarX)} ${overflow(paint.showsBarY)};` +
      (rightToLeft ? 'direction:rtl;transform:scaleX(-1);transform-origin:center;' : ''),
  );
  node.afterAttach = writer.linkScrolling?.(field, paint.scroller);
  return '';
}
