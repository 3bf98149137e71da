import { enumeration, type ValueOf } from '../properties/index.js';

export const PenLineCap = enumeration('Flat', 'Square', 'Round', 'Triangle');
export type PenLineCap = ValueOf<typeof PenLineCap>;

export const PenLineJoin = enumeration('Miter', 'Bevel', 'Round');
export type PenLineJoin = ValueOf<typeof PenLineJoin>;
