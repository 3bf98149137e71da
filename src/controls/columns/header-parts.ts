import type { Appearance } from '../../framework/index.js';
import { type BoxPaint, Brush, type Point, Rect, solidBrush, Thickness } from '../../media/index.js';
import { type Class, dependencyProperty } from '../../properties/index.js';
import { Border } from '../decorators/border.js';
import { Thumb } from '../range/thumb.js';

/** The face of a header in a default template: a Border with a look of its own until it is given a background or padding. */
export class HeaderFace extends Border {
  /** What is drawn while there is no Background. */
  static readonly fillProperty = dependencyProperty(this, 'Fill', Brush, {
    default: solidBrush(0xfff9f9fa),
    affects: 'render',
  });
  /** The padding while there is no Padding. */
  static readonly insetProperty = dependencyProperty(this, 'Inset', Thickness, {
    default: Thickness.zero,
    changed: (face) => face.coerceValue(this.paddingProperty),
  });

  declare fill: Brush | null;
  declare inset: Thickness;

  override appearance(): Appearance | undefined {
    return { ...(super.appearance() as BoxPaint | undefined), kind: 'box', background: this.background ?? this.fill };
  }

  static {
    this.paddingProperty.overrideMetadata(this, {
      coerce: (face, padding) => (padding.equals(Thickness.zero) ? face.inset : padding),
    });
  }
}

/** The edge of a header, by which it is resized. It draws nothing, and a grid has many, so it has no template. */
export class Gripper extends Thumb {
  static override defaultStyle = undefined as never;

  override hits(point: Point): boolean {
    return Rect.fromSize(this.renderSize).contains(point);
  }

  override get styleKey(): Class {
    return Gripper;
  }
}
