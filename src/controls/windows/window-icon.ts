import { OnDemand } from '../../framework/index.js';
import { $url, type ImageSource } from '../../media/index.js';
import { ValueType } from '../../properties/index.js';
import type { Window } from './window.js';

export const iconParser = new OnDemand<(address: string) => ImageSource | null>(
  "a window's icon",
  async () => (await import('./parse-icon.js')).parseIcon,
);

/**
 * A picture, or its address. With ImageSource as its type, every window would bring the code for pictures. The planner
 * makes a picture of an address in XAML, so only an address that a binding gives has to wait for that code.
 */
export const iconType = new ValueType<ImageSource | null>(
  'ImageSource',
  (value) => value === null || typeof value === 'string' || $url in Object(value),
  (text) => text as never,
);

/** Coerces an address to its picture. */
export function pictureFor(window: Window, icon: ImageSource | string | null): ImageSource | null {
  if (typeof icon !== 'string') return icon;
  const parse = iconParser.current;
  if (!parse) iconParser.use(() => window.coerceValue((window.constructor as typeof Window).iconProperty));
  return parse?.(icon) ?? null;
}
