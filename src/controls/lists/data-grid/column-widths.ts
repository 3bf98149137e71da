import { clamp } from '../../../framework/index.js';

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
    spread(widths, claims, [...claims.keys()], spare);
    return widths;
  }

  shareAmongStars(widths, claims, stars, spare);
  return widths;
}

/**
 * The widths after one column has changed by some pixels, in a row that stars fill. As in WPF its left edge stays where it
 * is: the stars after it make up for the change, then the other columns after it, and what they cannot does not happen.
 */
export function tradeWidth(
  claims: readonly WidthClaim[],
  before: readonly number[],
  index: number,
  change: number,
  room: number,
): number[] {
  const widths = [...before];
  const after = [...claims.keys()].slice(index + 1);
  const owed = change - Math.min(Math.max(0, change), Math.max(0, room - sum(before)));
  shareAmongStars(
    widths,
    claims,
    after.filter((each) => claims[each]!.weight > 0),
    -owed,
  );
  const rest = sum(before) - sum(widths) - owed;
  const unmet = spread(
    widths,
    claims,
    after.filter((each) => claims[each]!.weight === 0),
    rest,
  );
  // Nothing has to take what a column gives up.
  widths[index]! += change + Math.min(0, unmet);
  return widths;
}

/** Changes some widths equally by an amount in all, each within its limits. Returns what is left of the amount. */
export function spread(
  widths: number[],
  limits: readonly Pick<WidthClaim, 'min' | 'max'>[],
  among: readonly number[],
  amount: number,
): number {
  const slack = (index: number): number =>
    Math.max(0, amount < 0 ? widths[index]! - limits[index]!.min : limits[index]!.max - widths[index]!);
  let left = Math.abs(amount);
  among
    .toSorted((one, other) => slack(one) - slack(other) || 0)
    .forEach((index, place) => {
      const part = Math.min(slack(index), left / (among.length - place));
      widths[index]! += part * Math.sign(amount);
      left -= part;
    });
  return left * Math.sign(amount);
}

function shareAmongStars(
  widths: number[],
  claims: readonly WidthClaim[],
  stars: readonly number[],
  more: number,
): void {
  let left = more + sum(stars.map((index) => widths[index]!));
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
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
