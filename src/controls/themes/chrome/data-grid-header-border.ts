import {
  $ownAppearance,
  type Appearance,
  Binding,
  ListSortDirection,
  PropertyPath,
  Visibility,
} from '../../../framework/index.js';
import { Brush, CornerRadius, Rect, Size, solidBrush, Thickness } from '../../../media/index.js';
import { dependencyProperty, nullable } from '../../../properties/index.js';
import { Border } from '../../panels/decorators/border.js';
import { Orientation } from '../../panels/orientation.js';
import { Glyph } from '../../graphics/shapes/glyph.js';
import { TextElement } from '../../text/text-element.js';

const RENDER = { affects: 'render' } as const;
const [FACE, HOVER_FACE, PRESSED_FACE, SEPARATOR] = [0xfff9f9fa, 0xffd9ebf9, 0xffbcdcf4, 0xffd5d5d5].map(solidBrush);
const ARROWS = { Ascending: 'M-3.5 5 0 1.5 3.5 5', Descending: 'M-3.5 1.5 0 5 3.5 1.5' };

/** The frame of a DataGrid's column or row header. With a brush of its own, it is a plain Border. */
export class DataGridHeaderBorder extends Border {
  static readonly isHoveredProperty = dependencyProperty(this, 'IsHovered', Boolean, RENDER);
  static readonly isPressedProperty = dependencyProperty(this, 'IsPressed', Boolean, RENDER);
  static readonly isClickableProperty = dependencyProperty(this, 'IsClickable', Boolean, { ...RENDER, default: true });
  static readonly isSelectedProperty = dependencyProperty(this, 'IsSelected', Boolean, RENDER);
  static readonly sortDirectionProperty = dependencyProperty(this, 'SortDirection', nullable(ListSortDirection), {
    affects: 'arrange',
  });
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { default: 'Vertical' });
  static readonly separatorBrushProperty = dependencyProperty(this, 'SeparatorBrush', Brush, RENDER);
  static readonly separatorVisibilityProperty = dependencyProperty(this, 'SeparatorVisibility', Visibility, RENDER);

  declare isHovered: boolean;
  declare isPressed: boolean;
  declare isClickable: boolean;
  declare isSelected: boolean;
  declare sortDirection: ListSortDirection | null;
  declare orientation: Orientation;
  declare separatorBrush: Brush | null;
  declare separatorVisibility: Visibility;

  #arrow: Glyph | undefined;

  override [$ownAppearance](): Appearance | undefined {
    if (this.#isPlain) return super[$ownAppearance]();
    const isDown = this.isSelected || (this.isClickable && this.isPressed);
    const background = isDown ? PRESSED_FACE! : this.isClickable && this.isHovered ? HOVER_FACE! : FACE!;
    const thickness = this.separatorVisibility === 'Visible' ? new Thickness(0, 0, 1, 1) : Thickness.zero;
    return {
      kind: 'box',
      background,
      border: { brush: this.separatorBrush ?? SEPARATOR!, thickness, radius: CornerRadius.zero },
    };
  }

  protected override measureOverride(availableSize: Size): Size {
    if (this.#isPlain) return super.measureOverride(availableSize);
    this.child?.measure(this.#room.deflate(availableSize));
    return this.child ? this.#room.inflate(this.child.desiredSize) : Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.#arrangeArrow(finalSize.width / 2);
    if (this.#isPlain) return super.arrangeOverride(finalSize);
    this.child?.arrange(this.#room.inside(finalSize));
    return finalSize;
  }

  /** WPF's is lost with the rest of the look when the header is given a brush. This one stays. */
  #arrangeArrow(middle: number): void {
    const { sortDirection } = this;
    if (sortDirection && !this.#arrow) {
      const arrow = (this.#arrow = Object.assign(new Glyph(), { opacity: 0.7 }));
      arrow.setBinding(
        Glyph.strokeProperty,
        new Binding(new PropertyPath(TextElement.foregroundProperty), { source: this }),
      );
      this.addVisualChild(arrow);
    }
    if (this.#arrow) this.#arrow.data = sortDirection ? ARROWS[sortDirection] : '';
    this.#arrow?.arrange(new Rect(middle, 0, 0, 0));
  }

  get #isPlain(): boolean {
    return !!(this.background ?? this.borderBrush);
  }

  get #room(): Thickness {
    if (!this.padding.equals(Thickness.zero)) return this.padding;
    return this.orientation === 'Vertical' ? new Thickness(5, 4, 5, 4) : new Thickness(3);
  }
}
