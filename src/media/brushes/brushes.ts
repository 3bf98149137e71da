import { COLOR_NAMES, type ColorName } from '../color/color-names.js';
import { solidBrush, type SolidColorBrush } from './brush.js';

/** A frozen brush for each named colour: `Brushes.steelBlue`. */
export const Brushes = Object.freeze(
  Object.defineProperties(
    {},
    Object.fromEntries(
      Object.entries(COLOR_NAMES).map(([name, argb]) => [name, { enumerable: true, get: () => solidBrush(argb) }]),
    ),
  ) as Record<ColorName, SolidColorBrush>,
);
