import { $assign, dependencyProperty, enumeration, Freezable, type ValueOf } from '../properties/index.js';
import { Brush } from './brushes/brush.js';
import type { Nib } from './geometry/stroking.js';
import { $nib } from './internals.js';
import { DoubleCollection } from './primitives/double-collection.js';

export const PenLineCap = enumeration('Flat', 'Square', 'Round', 'Triangle');
export type PenLineCap = ValueOf<typeof PenLineCap>;

export const PenLineJoin = enumeration('Miter', 'Bevel', 'Round');
export type PenLineJoin = ValueOf<typeof PenLineJoin>;

/** The lengths of a pen's dashes and gaps, in multiples of its thickness. */
export class DashStyle extends Freezable {
  static readonly dashesProperty = dependencyProperty(this, 'Dashes', DoubleCollection);
  static readonly offsetProperty = dependencyProperty(this, 'Offset', Number);

  declare dashes: DoubleCollection | null;
  declare offset: number;

  constructor(dashes?: Iterable<number>, offset?: number) {
    super();
    this[$assign]({ dashes: dashes && new DoubleCollection([...dashes]), offset });
  }
}

const dashStyle = (...dashes: number[]): DashStyle =>
  new DashStyle(dashes, dashes.length > 0 && dashes[0] ? 1 : 0).freeze();

export const DashStyles = {
  solid: /* @__PURE__ */ dashStyle(),
  dash: /* @__PURE__ */ dashStyle(2, 2),
  dot: /* @__PURE__ */ dashStyle(0, 2),
  dashDot: /* @__PURE__ */ dashStyle(2, 2, 0, 2),
  dashDotDot: /* @__PURE__ */ dashStyle(2, 2, 0, 2, 0, 2),
} as const;

/** How a geometry is outlined. */
export class Pen extends Freezable {
  static readonly brushProperty = dependencyProperty(this, 'Brush', Brush);
  static readonly thicknessProperty = dependencyProperty(this, 'Thickness', Number, { default: 1 });
  static readonly startLineCapProperty = dependencyProperty(this, 'StartLineCap', PenLineCap);
  static readonly endLineCapProperty = dependencyProperty(this, 'EndLineCap', PenLineCap);
  static readonly dashCapProperty = dependencyProperty(this, 'DashCap', PenLineCap, { default: 'Square' });
  static readonly lineJoinProperty = dependencyProperty(this, 'LineJoin', PenLineJoin);
  static readonly miterLimitProperty = dependencyProperty(this, 'MiterLimit', Number, { default: 10 });
  static readonly dashStyleProperty = dependencyProperty(this, 'DashStyle', DashStyle, { default: DashStyles.solid });

  declare brush: Brush | null;
  declare thickness: number;
  declare startLineCap: PenLineCap;
  declare endLineCap: PenLineCap;
  declare dashCap: PenLineCap;
  declare lineJoin: PenLineJoin;
  /** How far a sharp corner may reach, in multiples of half the thickness. */
  declare miterLimit: number;
  declare dashStyle: DashStyle | null;

  constructor(brush?: Brush | null, thickness?: number) {
    super();
    this[$assign]({ brush, thickness });
  }

  /** @internal */
  get [$nib](): Nib {
    return {
      thickness: Math.abs(this.thickness),
      startCap: this.startLineCap,
      endCap: this.endLineCap,
      dashCap: this.dashCap,
      join: this.lineJoin,
      miterLimit: Math.max(this.miterLimit, 1),
      dashes: dashPattern(this.dashStyle?.dashes),
      dashOffset: this.dashStyle?.offset ?? 0,
    };
  }
}

/** A list with an odd number of lengths is gone through twice, so that its dashes become gaps. */
export function dashPattern(dashes: DoubleCollection | null | undefined): number[] {
  const lengths = dashes?.values.map(Math.abs) ?? [];
  return lengths.length % 2 ? [...lengths, ...lengths] : lengths;
}
