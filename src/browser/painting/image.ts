import type { ImagePaint } from '../../media/index.js';
import type { DomNode } from './dom-node.js';

export function paintImage(node: DomNode, { url, pixelated }: ImagePaint): string {
  if (node.kind !== 'image') node.setOwn('image', [Object.assign(new Image(), { alt: '', draggable: false })]);
  const image = node.own[0] as HTMLImageElement;
  if (image.getAttribute('src') !== url) image.src = url;
  return pixelated ? 'image-rendering:pixelated;' : '';
}
