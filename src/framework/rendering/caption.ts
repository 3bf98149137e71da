import type { UIElement } from '../elements/ui-element.js';
import { $visualChildren } from '../internals.js';

/** The first underscore that is followed by anything but another. */
const MARKER = /^((?:[^_]|__)*)_(?=[^_])/;

/** The character that an underscore marks as a caption's access key, or ''. */
export function accessKeyIn(caption: string): string {
  const marker = MARKER.exec(caption);
  return marker ? caption.charAt(marker[0].length) : '';
}

/** A caption as it is shown. `__` is an underscore. */
export function withoutMarker(caption: string): string {
  return caption.replace(MARKER, '$1').replaceAll('__', '_');
}

/** The words that stand for a header or some content: the text itself, or the first that an element shows. */
export function captionOf(subject: unknown): string | undefined {
  if (typeof subject === 'string') return withoutMarker(subject);
  const {
    content,
    text,
    accessKey,
    [$visualChildren]: visualChildren,
  } = Object(subject) as Record<string, unknown> & Partial<UIElement>;
  if (typeof text === 'string') return accessKey ? withoutMarker(text) : text;
  return typeof content === 'string' ? withoutMarker(content) : visualChildren?.map(captionOf).find(Boolean);
}
