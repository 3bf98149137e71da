import { DOMSerializer, type Mark, type Node } from 'prosemirror-model';
import { type Hyperlink, Image } from '../../controls/index.js';
import type { Clip } from '../../documents/index.js';
import { $url, type FontFamily } from '../../media/index.js';
import { ELEMENT_MARK, isSafeLink, isSafePicture } from './html-reader.js';

/** A picture that carries its own data can go along. Any other element leaves only a sign that it was there. */
function objectHtml({ attrs, isInline }: Node): HTMLElement {
  const { child } = attrs.source();
  const source = child instanceof Image && child.source?.[$url];
  if (source && isSafePicture(source)) {
    const { actualWidth: width, actualHeight: height } = child;
    return Object.assign(document.createElement('img'), { src: source, width, height });
  }
  const sign = document.createElement(isInline ? 'span' : 'div');
  sign.toggleAttribute(ELEMENT_MARK);
  return sign;
}

function linkHtml({ attrs }: Mark): HTMLElement {
  const address: string = (attrs.source?.() as Hyperlink | undefined)?.navigateUri ?? attrs.uri;
  return Object.assign(document.createElement('a'), isSafeLink(address) && { href: address });
}

/** In the page a family goes by the name of its stand-in, which no other program knows. */
function familyHtml({ attrs }: Mark): HTMLElement {
  const span = document.createElement('span');
  const names = (attrs.value() as FontFamily).source.split(',');
  span.style.fontFamily = names.map((name) => JSON.stringify(name.trim())).join();
  return span;
}

/** A clip as other programs and pages read it. */
export function writeHtml({ id, content }: Clip): string {
  const holder = document.createElement('div');
  const schema = content.firstChild?.type.schema;
  if (!schema) return '';
  const { nodes, marks } = DOMSerializer.fromSchema(schema);
  new DOMSerializer(
    { ...nodes, inlineObject: objectHtml, blockObject: objectHtml },
    { ...marks, link: linkHtml, FontFamily: familyHtml },
  ).serializeFragment(content, {}, holder);
  // In HTML a line with nothing on it takes no room, unless a break ends it.
  for (const paragraph of holder.querySelectorAll('p'))
    if (!paragraph.lastChild || paragraph.lastChild.nodeName === 'BR') paragraph.append(document.createElement('br'));
  const root = document.createElement(content.firstChild.isInline ? 'span' : 'div');
  root.className = id;
  root.style.whiteSpace = 'pre-wrap';
  root.append(...holder.childNodes);
  return root.outerHTML;
}
