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
import type { Subscription } from '../../reactive/index.js';
import { Adorner } from '../adorners/adorner.js';
import type { UIElement } from '../elements/ui-element.js';
import { Keyboard } from '../input/keyboard.js';
import { $clippers, $ownAppearance, $ownSemantics, $viewHostChanged, $visualParent } from '../internals.js';
import type { Appearance } from '../rendering/appearance.js';
import type { Semantics } from '../rendering/semantics.js';

const PADDING = new Thickness(6, 2, 6, 3);
const GAP = 3;
const MAX_WIDTH = 320;
const FONT_SIZE = 12;

/** The box of the focused element, if that lies under the layer. */
function focusIn(layer: UIElement): Rect | undefined {
  const focused = Keyboard.focusedElement;
  if (!focused || !layer[$visualParent]!.isAncestorOf(focused)) return undefined;
  return focused.transformToVisual(layer).transformBounds(Rect.fromSize(focused.renderSize));
}

/** Gives the reason for an element's errors beside it, for a view that does not show that by itself. */
export class ErrorNote extends Adorner {
  #layout: TextLayout | undefined;
  #fragments: readonly TextFragment[] = [];
  #focusMoves: Subscription | undefined;

  /** `isNews` has a screen reader read it out. */
  constructor(
    element: UIElement,
    readonly text: string,
    readonly isNews: boolean,
  ) {
    super(element);
    this.isHitTestVisible = false;
  }

  /** It stands after the element, else above or below it: at the first place that has room and leaves the focus in view. */
  override getDesiredTransform(toLayer: Matrix): Matrix {
    const layer = this[$visualParent]!;
    const element = toLayer.transformBounds(Rect.fromSize(this.adornedElement.renderSize));
    const [{ width, height }, room] = [this.desiredSize, layer.renderSize];
    const x = Math.max(0, Math.min(element.right, room.width) - width);
    const places = [
      new Rect(element.right + GAP, element.y, width, height),
      new Rect(x, element.y - GAP - height, width, height),
      new Rect(x, element.bottom + GAP, width, height),
    ];
    const roomy = places.filter(({ right, y }) => right <= room.width && y >= 0);
    const focus = focusIn(layer);
    const place = roomy.find((each) => !focus?.intersectsWith(each)) ?? roomy[0] ?? places[2]!;
    return Matrix.identity.translate(place.x, place.y);
  }

  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#focusMoves?.dispose();
    if (!isConnected) return;
    const decorator = this[$visualParent]![$visualParent]!;
    this.#focusMoves = decorator.addHandler(Keyboard.gotKeyboardFocusEvent, () => this.invalidateArrange(), {
      handledEventsToo: true,
    });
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
