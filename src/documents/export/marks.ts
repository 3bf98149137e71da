// What both kinds of file draw, reduced to what both can say. Lengths are in pixels.
import type { Contour, Matrix, Point, Rect } from '../../media/index.js';
import type { FaceRun } from '../fonts/font-library.js';

/** Red, green and blue run from 0 to 255, and alpha from 0 to 1. */
export interface Solid {
  readonly kind: 'solid';
  readonly rgb: readonly [number, number, number];
  readonly alpha: number;
}

/** A linear one runs between two circles with no radius. */
export interface Gradient {
  readonly kind: 'linear' | 'radial';
  readonly from: Point;
  readonly fromRadius: number;
  readonly to: Point;
  readonly toRadius: number;
  readonly stops: readonly { readonly offset: number; readonly color: Solid }[];
  readonly spread: 'Pad' | 'Reflect' | 'Repeat';
  readonly matrix: Matrix;
}

/** Marks in a cell that starts at 0,0, repeated over the plane. */
export interface Tiles {
  readonly kind: 'tiles';
  readonly width: number;
  readonly height: number;
  readonly matrix: Matrix;
  readonly marks: readonly Mark[];
}

export type Ink = Solid | Gradient | Tiles;

export interface Shape {
  readonly contours: readonly Contour[];
  readonly isEvenOdd: boolean;
}

export interface Stroke {
  readonly ink: Ink;
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly miterLimit: number;
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

export interface RectMark {
  readonly kind: 'rect';
  readonly rect: Rect;
  readonly ink: Ink;
}

export interface PathMark extends Shape {
  readonly kind: 'path';
  readonly ink: Ink | undefined;
  readonly stroke: Stroke | undefined;
}

export interface TextMark {
  readonly kind: 'text';
  readonly run: FaceRun;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly width: number;
  readonly ink: Ink;
  /** Where the font has no such face, its plain one is thickened or slanted. */
  readonly fakesBold: boolean;
  readonly fakesItalic: boolean;
}

/** A PNG or JPEG file. */
export interface Picture {
  readonly bytes: Uint8Array;
  readonly format: 'png' | 'jpg';
  /** In pixels, as they are stored. The file states no density, and so has 96 to the inch. */
  readonly width: number;
  readonly height: number;
  /** How to turn it upright, in EXIF's terms. */
  readonly orientation: number;
}

export interface ImageMark {
  readonly kind: 'image';
  readonly picture: Picture;
  readonly width: number;
  readonly height: number;
}

/** The clip and the mask are in the coordinates of the marks. */
export interface GroupMark {
  readonly kind: 'group';
  readonly marks: readonly Mark[];
  readonly matrix?: Matrix | undefined;
  readonly clip?: Shape | undefined;
  readonly opacity?: number | undefined;
  readonly mask?: RectMark | undefined;
}

export type Mark = RectMark | PathMark | TextMark | ImageMark | GroupMark;

/** Rounded, and never with an exponent, which PDF cannot read. */
export function decimal(value: number, scale = 1000): number {
  return Math.max(-1e9, Math.min(Math.round(value * scale) / scale, 1e9)) || 0;
}

export function matrixNumbers({ m11, m12, m21, m22, offsetX, offsetY }: Matrix): number[] {
  return [m11, m12, m21, m22, offsetX, offsetY].map((value) => decimal(value, 1e6));
}

const LEVELS_PER_PIECE = 200;

/**
 * The groups at which to cut marks so that no piece is deep, innermost first. A writer that does these beforehand, in this
 * order, needs little stack. Ordinary pages have none.
 */
export function deepGroupsOf(marks: readonly Mark[]): GroupMark[] {
  const groupsIn = (all: readonly Mark[]): GroupMark[] => all.filter((mark) => mark.kind === 'group');
  const cuts: GroupMark[][] = [];
  for (let level = groupsIn(marks), depth = 1; level.length > 0; depth++) {
    if (depth % LEVELS_PER_PIECE === 0) cuts.unshift(level);
    level = level.flatMap((group) => groupsIn(group.marks));
  }
  return cuts.flat();
}
