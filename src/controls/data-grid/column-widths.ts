import { clamp } from '../../framework/index.js';

/** What sharing out the width needs to know of a column. */
export interface WidthClaim {
  readonly min: number;
  readonly max: number;
  /** Zero unless the column is star-sized. */
  readonly weight: number;
  /** The pixels that a column which is not star-sized asks for. */
  readonly wanted: number;
}

/** Stars share what the other columns leave. When that is less than their minimums, the others give way equally. */
export function shareWidth(claims: readonly WidthClaim[], room: number): number[] {
  const widths = claims.map(({ min, max, weight, wanted }) => clamp(weight > 0 ? 0 : wanted, min, max));
  const stars = [...claims.keys()].filter((index) => claims[index]!.weight > 0);
  if (stars.length === 0 || !(room > 0 && room < Infinity)) return widths;

  const spare = room - sum(widths);
  if (spare < 0) {
    const givers = [...claims.keys()].toSorted(
      (one, other) => widths[one]! - claims[one]!.min - (widths[other]! - claims[other]!.min),
    );
    let debt = -spare;
    givers.forEach((index, place) => {
      const given = Math.min(widths[index]! - claims[index]!.min, debt / (givers.length - place));
      widths[index]! -= given;
      debt -= given;
    });
    return widths;
  }

  let left = spare + sum(stars.map((index) => widths[index]!));
  for (let open = stars; open.length > 0;) {
    const unit = left / sum(open.map((index) => claims[index]!.weight));
    const excess = open.map((index) => {
      const { min, max, weight } = claims[index]!;
      return (widths[index] = clamp(weight * unit, min, max)) - weight * unit;
    });
    // Those that are held by the limits which prevail keep their widths, and the rest share again.
    const sign = Math.sign(sum(excess));
    const held = open.filter((_, place) => Math.sign(excess[place]!) === sign || sign === 0);
    left -= sum(held.map((index) => widths[index]!));
    open = open.filter((index) => !held.includes(index));
  }
  return widths;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
