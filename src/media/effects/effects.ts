import { dependencyProperty, enumeration, type ValueOf } from '../../properties/index.js';
import { Color, cssColor } from '../color/color.js';
import { $cssFilter, $primitive, $spread } from '../internals.js';
import { Matrix } from '../primitives/matrix.js';
import type { Rect } from '../primitives/rect.js';
import { svg, type SvgNode } from '../svg.js';
import { Effect } from './effect.js';

export const RenderingBias = enumeration('Performance', 'Quality');
export type RenderingBias = ValueOf<typeof RenderingBias>;

export const KernelType = enumeration('Gaussian', 'Box');
export type KernelType = ValueOf<typeof KernelType>;

/** WPF draws no blur wider than this. */
const MAX_RADIUS = 100;
const MAX_SHADOW_DEPTH = 300;

const within = (value: number, limit: number): number => Math.min(Math.max(value, 0), limit) || 0;

/** A shadow, or with no depth a glow. */
export class DropShadowEffect extends Effect {
  static readonly shadowDepthProperty = dependencyProperty(this, 'ShadowDepth', Number, { default: 5 });
  static readonly colorProperty = dependencyProperty(this, 'Color', Color, { default: new Color(255) });
  static readonly directionProperty = dependencyProperty(this, 'Direction', Number, { default: 315 });
  static readonly opacityProperty = dependencyProperty(this, 'Opacity', Number, { default: 1 });
  static readonly blurRadiusProperty = dependencyProperty(this, 'BlurRadius', Number, { default: 5 });
  static readonly renderingBiasProperty = dependencyProperty(this, 'RenderingBias', RenderingBias);

  declare shadowDepth: number;
  /** As in WPF, its alpha plays no part. Use `opacity`. */
  declare color: Color;
  /** In degrees, anticlockwise from the right. */
  declare direction: number;
  declare opacity: number;
  declare blurRadius: number;
  /** A hint. */
  declare renderingBias: RenderingBias;

  /** @internal */
  override get [$cssFilter](): string {
    const { dx, dy, stdDeviation, 'flood-color': color } = this[$primitive]().attributes;
    return `drop-shadow(${dx}px ${dy}px ${stdDeviation}px ${color})`;
  }

  /** @internal */
  override [$spread](bounds: Rect): Rect {
    const { dx, dy } = this[$primitive]().attributes;
    const radius = within(this.blurRadius, MAX_RADIUS);
    const blurred = bounds.inflate(radius, radius);
    return blurred.union(Matrix.identity.translate(Number(dx), Number(dy)).transformBounds(blurred));
  }

  /** @internal */
  protected override [$primitive](): SvgNode {
    const [depth, angle] = [within(this.shadowDepth, MAX_SHADOW_DEPTH), (this.direction * Math.PI) / 180];
    const { r, g, b } = this.color;
    return svg('feDropShadow', {
      dx: (depth * Math.cos(angle)).toFixed(3),
      dy: (-depth * Math.sin(angle)).toFixed(3),
      stdDeviation: deviation(this.blurRadius, 'Gaussian'),
      'flood-color': cssColor(Color.fromRgb(r, g, b), within(this.opacity, 1)),
    });
  }
}

/** Puts the picture out of focus. */
export class BlurEffect extends Effect {
  static readonly radiusProperty = dependencyProperty(this, 'Radius', Number, { default: 5 });
  static readonly kernelTypeProperty = dependencyProperty(this, 'KernelType', KernelType);
  static readonly renderingBiasProperty = dependencyProperty(this, 'RenderingBias', RenderingBias);

  declare radius: number;
  /** `Box` is drawn as the Gaussian blur that spreads as far. */
  declare kernelType: KernelType;
  /** A hint. */
  declare renderingBias: RenderingBias;

  /** @internal */
  override get [$cssFilter](): string {
    return `blur(${deviation(this.radius, this.kernelType)}px)`;
  }

  /** @internal */
  override [$spread](bounds: Rect): Rect {
    const radius = within(this.radius, MAX_RADIUS);
    return bounds.inflate(radius, radius);
  }

  /** @internal */
  protected override [$primitive](): SvgNode {
    return svg('feGaussianBlur', { stdDeviation: deviation(this.radius, this.kernelType) });
  }
}

/** The standard deviation of a blur. WPF's kernels span a whole number of pixels. */
function deviation(radius: number, kernel: KernelType): number {
  const pixels = Math.floor(within(radius, MAX_RADIUS));
  return kernel === 'Box' ? Math.sqrt((pixels * (pixels + 1)) / 3) : pixels / 3;
}
