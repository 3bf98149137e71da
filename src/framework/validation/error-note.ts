import {
  Font,
  FontFamily,
  Matrix,
  Point,
  Rect,
  Size,
  solidBrush,
  type TextFragment,
  TextLayout,
  Thickness,
} from '../../media/index.js';
import { Adorner } from '../adorners/adorner.js';
import type { UIElement } from '../elements/ui-element.js';
import { $clippers, $ownAppearance, $ownSemantics, $visualParent } from '../internals.js';
import type { Appearance } from '../rendering/appearance.js';
import type { Semantics } from '../rendering/semantics.js';

const PADDING = new Thickness(6, 2, 6, 3);
const GAP = 3;
const MAX_WIDTH = 320;
const FONT_SIZE = 12;

/** Gives the reason for an element's errors beside it, for a view that does not show that by itself. */
export class ErrorNote extends Adorner {
  #layout: TextLayout | undefined;
  #fragments: readonly TextFragment[] = [];

  /** `isNews` has a screen reader read it out. */
  constructor(
    element: UIElement,
    readonly text: string,
    readonly isNews: boolean,
  ) {
    super(element);
    this.isHitTestVisible = false;
  }

  /** It stands after the element if there is room, and else above or below it. */
  override getDesiredTransform(toLayer: Matrix): Matrix {
    const element = toLayer.transformBounds(Rect.fromSize(this.adornedElement.renderSize));
    const [{ width, height }, room] = [this.desiredSize, this[$visualParent]!.renderSize];
    if (element.right + GAP + width <= room.width) return Matrix.identity.translate(element.right + GAP, element.y);
    const above = element.y - GAP - height;
    const x = Math.max(0, Math.min(element.right, room.width) - width);
    return Matrix.identity.translate(x, above >= 0 ? above : element.bottom + GAP);
  }

  protected override measureOverride({ width }: Size): Size {
    const font = Font.get(new FontFamily(), FONT_SIZE, 400, false, false);
    this.#layout = new TextLayout(
      [{ text: this.text, style: { font, foreground: solidBrush(0xffffffff) } }],
      { font, wrapping: 'Wrap', trimming: 'None', lineHeight: NaN, stacking: 'MaxHeight' },
      PADDING.deflate(new Size(Math.min(width, MAX_WIDTH), Infinity)),
    );
    return PADDING.inflate(this.#layout.size);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { x, y, width } = PADDING.inside(finalSize);
    this.#fragments = this.#layout!.arrange(new Point(x, y), width, 'Left');
    return finalSize;
  }

  override get [$clippers](): UIElement[] {
    return [];
  }

  override [$ownAppearance](): Appearance {
    const rightToLeft = this.flowDirection === 'RightToLeft';
    return { kind: 'text', background: solidBrush(0xffc42b1c), fragments: this.#fragments, rightToLeft };
  }

  override [$ownSemantics](): Semantics {
    return this.isNews ? { role: 'alert' } : { attributes: { 'aria-hidden': true } };
  }
}
