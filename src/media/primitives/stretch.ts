import { enumeration, type ValueOf } from '../../properties/index.js';
import { Size } from './size.js';

export const Stretch = enumeration('None', 'Fill', 'Uniform', 'UniformToFill');
export type Stretch = ValueOf<typeof Stretch>;

export const StretchDirection = enumeration('UpOnly', 'DownOnly', 'Both');
export type StretchDirection = ValueOf<typeof StretchDirection>;

/** The horizontal and vertical factors that fit `content` to `space`. An unbounded side follows the other. */
export function stretchFactors(
  space: Size,
  content: Size,
  stretch: Stretch,
  direction: StretchDirection,
): [number, number] {
  const boundedWidth = space.width !== Infinity;
  const boundedHeight = space.height !== Infinity;
  if (stretch === 'None' || (!boundedWidth && !boundedHeight)) return [1, 1];

  let x = content.width < 1e-12 ? 0 : space.width / content.width;
  let y = content.height < 1e-12 ? 0 : space.height / content.height;
  if (!boundedWidth) x = y;
  else if (!boundedHeight) y = x;
  else if (stretch === 'Uniform') x = y = Math.min(x, y);
  else if (stretch === 'UniformToFill') x = y = Math.max(x, y);

  if (direction === 'Both') return [x, y];
  const limit = direction === 'UpOnly' ? Math.max : Math.min;
  return [limit(x, 1), limit(y, 1)];
}

/** The size of `content` once it is stretched to `space`. */
export function stretchedSize(space: Size, content: Size, stretch: Stretch, direction: StretchDirection): Size {
  const [x, y] = stretchFactors(space, content, stretch, direction);
  return new Size(content.width * x, content.height * y);
}
