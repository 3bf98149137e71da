import { type Appearance, ListSortDirection, Visibility } from '../../framework/index.js';
import { Brush, CornerRadius, Size, solidBrush, Thickness } from '../../media/index.js';
import { dependencyProperty, nullable } from '../../properties/index.js';
import { Border } from '../decorators/border.js';
import { Orientation } from '../panels/orientation.js';

const RENDER = { affects: 'render' } as const;

/** The frame of a DataGrid's column or row header. With a brush of its own, it is a plain Border. */
export class DataGridHeaderBorder extends Border {
  static readonly isHoveredProperty = dependencyProperty(this, 'IsHovered', Boolean, RENDER);
  static readonly isPressedProperty = dependencyProperty(this, 'IsPressed', Boolean, RENDER);
  static readonly isClickableProperty = dependencyProperty(this, 'IsClickable', Boolean, { ...RENDER, default: true });
  static readonly isSelectedProperty = dependencyProperty(this, 'IsSelected', Boolean, RENDER);
  static readonly sortDirectionProperty = dependencyProperty(
    this,
    'SortDirection',
    nullable(ListSortDirection),
    RENDER,
  );
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { default: 'Vertical' });
  static readonly separatorBrushProperty = dependencyProperty(this, 'SeparatorBrush', Brush, RENDER);
  static readonly separatorVisibilityProperty = dependencyProperty(this, 'SeparatorVisibility', Visibility, RENDER);

  declare isHovered: boolean;
  declare isPressed: boolean;
  declare isClickable: boolean;
  declare isSelected: boolean;
  declare sortDirection: ListSortDirection | null;
  declare orientation: Orientation;

  override appearance(): Appearance | undefined {
    if (this.background || this.borderBrush) return super.appearance();
    const isLit = this.isSelected || !!this.sortDirection || (this.isClickable && (this.isHovered || this.isPressed));
    const border = { brush: solidBrush(0xffe3e5e8), thickness: new Thickness(0, 0, 1, 1), radius: CornerRadius.zero };
    return { kind: 'box', background: solidBrush(isLit ? 0xffbee6fd : 0xfff7f8fa), border };
  }

  protected override measureOverride(availableSize: Size): Size {
    if (this.#isPlain) return super.measureOverride(availableSize);
    this.child?.measure(this.#room.deflate(availableSize));
    return this.child ? this.#room.inflate(this.child.desiredSize) : Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    if (this.#isPlain) return super.arrangeOverride(finalSize);
    this.child?.arrange(this.#room.inside(finalSize));
    return finalSize;
  }

  get #isPlain(): boolean {
    return !!(this.background ?? this.borderBrush);
  }

  get #room(): Thickness {
    if (!this.padding.equals(Thickness.zero)) return this.padding;
    return this.orientation === 'Vertical' ? new Thickness(5, 4, 5, 4) : new Thickness(3);
  }
}
