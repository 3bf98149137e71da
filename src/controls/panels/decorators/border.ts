import { $ownAppearance, type Appearance, roundToPixel } from '../../../framework/index.js';
import { Brush, CornerRadius, Size, Thickness } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { Panel } from '../panel.js';
import { Decorator } from './decorator.js';

const allSizes = (sides: readonly number[]): boolean | string =>
  sides.every((side) => side >= 0 && side < Infinity) || 'numbers from 0 up';

const SIDES = {
  default: Thickness.zero,
  affects: 'measure',
  validate: ({ left, top, right, bottom }: Thickness) => allSizes([left, top, right, bottom]),
} as const;

/** Draws a background and a frame around its child. */
export class Border extends Decorator {
  static readonly backgroundProperty = Panel.backgroundProperty.addOwner(this);
  static readonly borderBrushProperty = dependencyProperty(this, 'BorderBrush', Brush, { affects: 'render' });
  static readonly borderThicknessProperty = dependencyProperty(this, 'BorderThickness', Thickness, SIDES);
  static readonly paddingProperty = dependencyProperty(this, 'Padding', Thickness, SIDES);
  static readonly cornerRadiusProperty = dependencyProperty(this, 'CornerRadius', CornerRadius, {
    default: CornerRadius.zero,
    affects: 'render',
    validate: (radius) => allSizes(radius.toArray()),
  });

  declare background: Brush | null;
  declare borderBrush: Brush | null;
  declare borderThickness: Thickness;
  declare padding: Thickness;
  declare cornerRadius: CornerRadius;

  protected override measureOverride(availableSize: Size): Size {
    const insets = this.#insets();
    this.child?.measure(insets.deflate(availableSize));
    return insets.inflate(this.child?.desiredSize ?? Size.zero);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.child?.arrange(this.#insets().inside(finalSize));
    return finalSize;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const { background, borderBrush: brush, cornerRadius: radius } = this;
    const thickness = this.#thickness();
    const isFramed = brush && thickness.horizontal + thickness.vertical > 0;
    return background || isFramed ? { kind: 'box', background, border: { brush, thickness, radius } } : undefined;
  }

  #thickness(): Thickness {
    const { borderThickness } = this;
    if (!this.useLayoutRounding) return borderThickness;
    const { left, top, right, bottom } = borderThickness;
    return new Thickness(...[left, top, right, bottom].map(roundToPixel));
  }

  #insets(): Thickness {
    const { left, top, right, bottom } = this.#thickness();
    const { padding } = this;
    return new Thickness(left + padding.left, top + padding.top, right + padding.right, bottom + padding.bottom);
  }
}
