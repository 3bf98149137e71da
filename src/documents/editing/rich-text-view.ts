import { $isHitAt, $ownAppearance, type Appearance, FrameworkElement } from '../../framework/index.js';
import { type Point, Rect, Size } from '../../media/index.js';
import { FlowView } from '../viewers/flow-view.js';

/**
 * The part of a RichTextBox where the text is. The document is laid out here as everywhere, which gives the box its
 * size, and shows it until the device's own editor takes its place.
 */
export class RichTextView extends FrameworkElement {
  readonly flow = new FlowView();
  #editor: object | undefined;
  #editorHeight = 0;

  constructor() {
    super();
    this.addVisualChild(this.flow);
  }

  /** `height` is what the device needs for the text, which may be a little more than layout has found. */
  showEditor(node: object | undefined, height = 0): void {
    if (node === this.#editor && height === this.#editorHeight) return;
    this.#editor = node;
    this.#editorHeight = height;
    this.flow.visibility = node ? 'Hidden' : 'Visible';
    this.invalidateMeasure();
    this.invalidateVisual();
  }

  protected override measureOverride(availableSize: Size): Size {
    this.flow.measure(new Size(availableSize.width, Infinity));
    const { width, height } = this.flow.desiredSize;
    // As in WPF, a box that may take any width asks for none.
    const isFree = availableSize.width === Infinity && !(this.flow.box?.source as { pageWidth?: number })?.pageWidth;
    return new Size(isFree ? 0 : width, this.#editorHeight > height + 1 ? this.#editorHeight : height);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.flow.arrange(new Rect(0, 0, Math.max(finalSize.width, this.flow.desiredSize.width), finalSize.height));
    return finalSize;
  }

  override [$ownAppearance](): Appearance | undefined {
    return this.#editor && { kind: 'embed', node: this.#editor };
  }

  override [$isHitAt](point: Point): boolean {
    return Rect.fromSize(this.renderSize).contains(point);
  }
}
