import { COLOR_NAMES, type ColorName } from './color-names.js';
import { Color } from './color.js';

/** The named colours: `Colors.steelBlue`. */
export const Colors = Object.freeze(
  Object.fromEntries(Object.entries(COLOR_NAMES).map(([name, argb]) => [name, Color.fromUInt32(argb)])) as Record<
    ColorName,
    Color
  >,
);
