// The decorators of Microsoft.Windows.Themes, which copies of WPF's own templates name. They have WPF's sizes, and the
// look of the default theme.
import { $ownAppearance, $ownSemantics, type Appearance, type Semantics } from '../../../framework/index.js';
import { type BoxPaint, type Brush, Color, CornerRadius, Size, solidBrush, Thickness } from '../../../media/index.js';
import { dependencyProperty, nullable } from '../../../properties/index.js';
import { Border } from '../../panels/decorators/border.js';
import { Decorator } from '../../panels/decorators/decorator.js';
import { Glyph } from '../../graphics/shapes/glyph.js';

const RENDER = { affects: 'render' } as const;
const [HOVER_FACE, HOVER_LINE, PRESSED_FACE, FOCUS_LINE, DISABLED_FACE] = [
  0xffbee6fd, 0xff3c7fb1, 0xffc4e5f6, 0xff569de5, 0xfff4f4f4,
].map(solidBrush);

/** A frame that is told its control's state. */
export abstract class Chrome extends Border {
  static readonly renderMouseOverProperty = dependencyProperty(this, 'RenderMouseOver', Boolean, RENDER);

  declare renderMouseOver: boolean;

  protected box(face: Brush | null, line: Brush | null, radius = 0): BoxPaint {
    const border = {
      brush: this.renderMouseOver ? HOVER_LINE! : line,
      thickness: this.borderThickness,
      radius: new CornerRadius(radius),
    };
    return { kind: 'box', background: this.isEnabled ? face : DISABLED_FACE!, border };
  }

  static {
    this.borderThicknessProperty.overrideMetadata(this, { default: new Thickness(1) });
    this.paddingProperty.overrideMetadata(this, { default: new Thickness(1) });
  }
}

export class ButtonChrome extends Chrome {
  static readonly renderPressedProperty = dependencyProperty(this, 'RenderPressed', Boolean, RENDER);
  static readonly renderDefaultedProperty = dependencyProperty(this, 'RenderDefaulted', Boolean, RENDER);
  static readonly roundCornersProperty = dependencyProperty(this, 'RoundCorners', Boolean, {
    ...RENDER,
    default: true,
  });

  declare renderPressed: boolean;
  declare renderDefaulted: boolean;
  declare roundCorners: boolean;

  override [$ownAppearance](): Appearance {
    const face = this.renderPressed ? PRESSED_FACE! : this.renderMouseOver ? HOVER_FACE! : this.background;
    return this.box(face, this.renderDefaulted ? FOCUS_LINE! : this.borderBrush, this.roundCorners ? 2.5 : 0);
  }
}

export class ListBoxChrome extends Chrome {
  static readonly renderFocusedProperty = dependencyProperty(this, 'RenderFocused', Boolean, RENDER);

  declare renderFocused: boolean;

  override [$ownAppearance](): Appearance {
    return this.box(this.background, this.renderFocused ? FOCUS_LINE! : this.borderBrush);
  }

  static {
    // The gap inside the frame goes with the frame.
    this.paddingProperty.overrideMetadata(this, {
      coerce: (chrome, gap) => (chrome.borderThickness.equals(Thickness.zero) ? Thickness.zero : gap),
    });
    this.borderThicknessProperty.overrideMetadata(this, {
      changed: (chrome) => chrome.coerceValue(this.paddingProperty),
    });
  }
}

/** The box of a CheckBox, or the ring of a RadioButton. */
export class BulletChrome extends Chrome {
  static readonly isRoundProperty = dependencyProperty(this, 'IsRound', Boolean, { affects: 'measure' });
  static readonly isCheckedProperty = dependencyProperty(this, 'IsChecked', nullable(Boolean), {
    default: false,
    affects: 'measure',
  });
  static readonly renderPressedProperty = dependencyProperty(this, 'RenderPressed', Boolean, RENDER);

  declare isRound: boolean;
  declare isChecked: boolean | null;
  declare renderPressed: boolean;

  readonly #mark = (this.child = Object.assign(new Glyph(), { stroke: solidBrush(0xff212121) }));

  protected override measureOverride(): Size {
    const tick = this.isRound ? 'M4 2.6A1.4 1.4 0 1 0 4.01 2.6M3.5 4H4.5' : 'M1 4.5 3.5 7 8 1';
    this.#mark.data = this.isChecked ? tick : this.isChecked === null ? 'M1 4.5H8' : '';
    return this.isRound ? new Size(12, 12) : new Size(13, 13);
  }

  override [$ownAppearance](): Appearance {
    return this.box(this.renderPressed ? PRESSED_FACE! : this.background, this.borderBrush, this.isRound ? 5.5 : 0);
  }
}

/** Draws a shadow behind its child, unless its colour is transparent. */
export class SystemDropShadowChrome extends Decorator {
  static readonly colorProperty = dependencyProperty(this, 'Color', Color, {
    ...RENDER,
    default: Color.fromUInt32(0x71000000),
  });
  static readonly cornerRadiusProperty = dependencyProperty(this, 'CornerRadius', CornerRadius, {
    default: CornerRadius.zero,
  });

  declare color: Color;

  override [$ownSemantics](): Semantics {
    return { attributes: { 'data-shadow': this.color.a > 0 ? '' : undefined } };
  }
}

/** A flat frame, whatever its BorderStyle, in grey if it is given no brush. */
export class ClassicBorderDecorator extends Border {
  static readonly classicBorderBrush: Brush = solidBrush(0xffa0a0a0);
  static readonly borderStyleProperty = dependencyProperty(this, 'BorderStyle', String);

  static {
    this.borderBrushProperty.overrideMetadata(this, { default: this.classicBorderBrush });
  }
}
