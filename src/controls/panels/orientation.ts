import { Rect, Size } from '../../media/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';

export const Orientation = enumeration('Horizontal', 'Vertical');
export type Orientation = ValueOf<typeof Orientation>;

/** Lets a panel be written once for both orientations, in terms of along and across. */
export interface Axes {
  along(size: Size): number;
  across(size: Size): number;
  size(along: number, across: number): Size;
  rect(along: number, across: number, length: number, breadth: number): Rect;
}

export const AXES: Readonly<Record<Orientation, Axes>> = {
  Horizontal: {
    along: (size) => size.width,
    across: (size) => size.height,
    size: (along, across) => new Size(along, across),
    rect: (along, across, length, breadth) => new Rect(along, across, length, breadth),
  },
  Vertical: {
    along: (size) => size.height,
    across: (size) => size.width,
    size: (along, across) => new Size(across, along),
    rect: (along, across, length, breadth) => new Rect(across, along, breadth, length),
  },
};
