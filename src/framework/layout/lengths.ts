import type { Size } from '../../media/index.js';

/** Whether two lengths differ by no more than the rounding errors of a few sums. */
export function isClose(one: number, other: number): boolean {
  return one === other || Math.abs(one - other) < (Math.abs(one) + Math.abs(other) + 10) * Number.EPSILON;
}

export function isLess(one: number, other: number): boolean {
  return one < other && !isClose(one, other);
}

export function isSameSize(one: Size, other: Size): boolean {
  return isClose(one.width, other.width) && isClose(one.height, other.height);
}

/** Limits a length. When the limits cross, the minimum wins. */
export function clamp(length: number, min: number, max: number): number {
  return Math.max(min, Math.min(length, max));
}

/** Rounds to a whole pixel. A half goes to the even neighbour, as in WPF. */
export function roundToPixel(length: number): number {
  const rounded = Math.round(length);
  return rounded - length === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded + 0;
}

export function isAutoOrSize(length: number): boolean | string {
  return Number.isNaN(length) || isFiniteSize(length) === true || 'a number from 0 up, or Auto';
}

export function isFiniteSize(length: number): boolean | string {
  return (length >= 0 && length < Infinity) || 'a number from 0 up';
}

export function isSizeLimit(length: number): boolean | string {
  return length >= 0 || 'a number from 0 up, or Infinity';
}
