import { $paintText, type Brush, type Size, type TextFragment, type TextPaint } from '../../media/index.js';
import { cssBaseline, px, solidColor, textColor, textStyleCss } from './css.js';
import type { ElementNode } from './element-node.js';
import type { NodeWriter } from './node-writer.js';
import { paintVectors } from './vectors.js';

/** The top and the height of the line box that puts a fragment's baseline where layout has. */
function glyphBox({ baseline, style: { font } }: TextFragment): [top: number, height: number] {
  const { ascent, descent } = font.typeface;
  const height = Math.round(ascent * font.size) + Math.round(descent * font.size);
  return [baseline - cssBaseline(font, height), height];
}

/** Draws the lines that layout chose. The text stays text, with no line breaks added to it. */
export function paintText(node: ElementNode, paint: TextPaint, size: Size): string {
  const { fragments, background, rightToLeft } = paint;
  const fill = solidColor(background);
  const varies = (brush: Brush | null | undefined): boolean => !solidColor(brush);
  const style = fragments.find(({ style }) => varies(style.foreground) || varies(style.background))?.style;
  const varying = (style || !fill) && [background, style?.foreground, style?.background].find(varies);
  if (varying) return paintVectors(node, (defs) => varying[$paintText]!(paint, size, defs));
  const css = fill !== 'transparent' ? `background:${fill};` : '';
  const [only] = fragments;
  if (only && fragments.length === 1 && !rightToLeft && !only.style.background) {
    const [top, height] = glyphBox(only);
    if (top >= -0.5) {
      if (node.kind !== 'line') node.setOwn('line', [node.writer.createText(only.text)]);
      else if (node.content !== only.text) node.writer.setText(node.own[0]!, only.text);
      node.content = only.text;
      if (top > 0.25 || only.x !== 0) node.shape += `padding:${px(Math.max(0, top))} 0 0;text-indent:${px(only.x)};`;
      return css + textStyleCss(only.style, height);
    }
  }
  node.setOwn(
    'text',
    fragments.map((fragment) => fragmentElement(node.writer, fragment, rightToLeft)),
  );
  return `${css}font-size:0;line-height:0;`;
}

/** Each is an inline block that takes no room, so they all start from the same corner and read as one text. */
function fragmentElement(writer: NodeWriter, fragment: TextFragment, rightToLeft: boolean): object {
  const { text, style, x, width } = fragment;
  const [top, height] = glyphBox(fragment);
  const span = writer.createElement('span');
  writer.setText(span, text);
  writer.setStyle(
    span,
    `position:relative;display:inline-block;vertical-align:top;left:${px(x)};top:${px(top)};` +
      `width:${px(width)};margin:0 ${px(-width)} ${px(-height)} 0;${textStyleCss(style, height)}` +
      (style.background ? `background:${textColor(style.background)};` : '') +
      (rightToLeft ? 'direction:rtl;transform:scaleX(-1);transform-origin:center;' : ''),
  );
  return span;
}
