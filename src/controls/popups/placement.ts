import { clamp } from '../../framework/index.js';
import { Point, Rect, type Size } from '../../media/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';

export const PlacementMode = enumeration(
  'Absolute',
  'Relative',
  'Bottom',
  'Center',
  'Right',
  'AbsolutePoint',
  'RelativePoint',
  'Mouse',
  'MousePoint',
  'Left',
  'Top',
  'Custom',
);
export type PlacementMode = ValueOf<typeof PlacementMode>;

/** Gives the places for a popup's corner, from its target's, in order of preference. The first that fits is taken. */
export type CustomPopupPlacementCallback = (popupSize: Size, targetSize: Size, offset: Point) => readonly Point[];

/** A point of the target, and the point of the popup that goes there, each as fractions of the width and the height. */
type Joint = readonly [targetX: number, targetY: number, popupX: number, popupY: number];

const CORNERS: Joint[] = [[0, 0, 0, 0]];
const BELOW: Joint[] = [
  [0, 1, 0, 0],
  [0, 0, 0, 1],
];
const RIGHT: Joint[] = [
  [1, 0, 0, 0],
  [1, 1, 0, 1],
];
const LEFT: Joint[] = [
  [0, 0, 1, 0],
  [0, 1, 1, 1],
];
const AROUND: Joint[] = [
  [0, 0, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
  [0, 0, 1, 1],
];

/** The first joint is the mode's own, and the others are what it flips to. */
const JOINTS: Readonly<Record<PlacementMode, readonly Joint[]>> = {
  Absolute: CORNERS,
  Relative: CORNERS,
  Custom: CORNERS,
  Bottom: BELOW,
  Mouse: BELOW,
  Top: BELOW.toReversed(),
  Right: [...RIGHT, ...LEFT],
  Left: [...LEFT, ...RIGHT],
  Center: [[0.5, 0.5, 0.5, 0.5]],
  AbsolutePoint: AROUND,
  RelativePoint: AROUND,
  MousePoint: AROUND,
};

/** The places for a popup's corner that a mode allows, in order of preference. */
export function placesFor(mode: PlacementMode, target: Rect, popup: Size, isMirrored: boolean): Point[] {
  const across = (fraction: number): number => (isMirrored ? 1 - fraction : fraction);
  return JOINTS[mode].map(
    ([targetX, targetY, popupX, popupY]) =>
      new Point(
        target.x + across(targetX) * target.width - across(popupX) * popup.width,
        target.y + targetY * target.height - popupY * popup.height,
      ),
  );
}

/** Takes the first of the places that show the most of the popup, and pushes it wholly onto the screen. */
export function bestPlace(places: readonly Point[], size: Size, screen: Rect): Rect {
  const overlap = (start: number, length: number, from: number, to: number): number =>
    Math.max(0, Math.min(start + length, to) - Math.max(start, from));
  const shown = ({ x, y }: Point): number =>
    overlap(x, size.width, screen.x, screen.right) * overlap(y, size.height, screen.y, screen.bottom);
  const { x, y } = places.reduce((best, place) => (shown(place) > shown(best) + 0.5 ? place : best));
  return new Rect(
    Math.round(clamp(x, screen.x, screen.right - size.width)),
    Math.round(clamp(y, screen.y, screen.bottom - size.height)),
    size.width,
    size.height,
  );
}
