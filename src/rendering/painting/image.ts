import type { ImagePaint } from '../../media/index.js';
import type { ElementNode } from './element-node.js';

export function paintImage(node: ElementNode, { url, pixelated }: ImagePaint): string {
  const { writer } = node;
  const isNew = node.kind !== 'image';
  if (isNew) {
    const image = writer.createElement('img');
    writer.setAttribute(image, 'alt', '');
    writer.setAttribute(image, 'draggable', false);
    node.setOwn('image', [image]);
  }
  if (isNew || node.content !== url) writer.setAttribute(node.own[0]!, 'src', (node.content = url));
  return pixelated ? 'image-rendering:pixelated;' : '';
}
