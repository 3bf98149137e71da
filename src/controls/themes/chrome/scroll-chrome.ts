import { $ownAppearance, type Appearance } from '../../../framework/index.js';
import { Size, solidBrush } from '../../../media/index.js';
import { attachedProperty, dependencyProperty, enumeration } from '../../../properties/index.js';
import { Glyph } from '../../graphics/shapes/glyph.js';
import { Chrome } from './chromes.js';

export const ScrollGlyph = enumeration(
  'None',
  'LeftArrow',
  'RightArrow',
  'UpArrow',
  'DownArrow',
  'VerticalGripper',
  'HorizontalGripper',
);

const ARROWS: Readonly<Record<string, string>> = {
  LeftArrow: 'M5 0 1 4 5 8',
  RightArrow: 'M1 0 5 4 1 8',
  UpArrow: 'M0 5 4 1 8 5',
  DownArrow: 'M0 1 4 5 8 1',
};

/** An arrow or the thumb of a ScrollBar. */
export class ScrollChrome extends Chrome {
  static readonly scrollGlyphProperty = attachedProperty(this, 'ScrollGlyph', ScrollGlyph, {
    affects: 'measure',
  }).addOwner(this);
  static readonly renderPressedProperty = dependencyProperty(this, 'RenderPressed', Boolean, { affects: 'render' });

  declare scrollGlyph: string;
  declare renderPressed: boolean;

  readonly #mark = (this.child = Object.assign(new Glyph(), {
    stroke: solidBrush(0xff606060),
    horizontalAlignment: 'Center',
    verticalAlignment: 'Center',
  }));

  protected override measureOverride(): Size {
    Object.assign(this.#mark, { data: ARROWS[this.scrollGlyph] ?? '', width: 8, height: 8 });
    return Size.zero;
  }

  override [$ownAppearance](): Appearance {
    const resting = this.scrollGlyph in ARROWS ? 0 : 0xffcdcdcd;
    return {
      kind: 'box',
      background: solidBrush(this.renderPressed ? 0xff909090 : this.renderMouseOver ? 0xffb8b8b8 : resting),
    };
  }
}
