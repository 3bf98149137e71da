import { $ownSemantics, FrameworkElement, type Semantics, warnOnce } from '../../../framework/index.js';
import { type DrawingContext, FormattedText, Pen, Point, Rect, solidBrush } from '../../../media/index.js';
import type { XamlDescription } from '../../../properties/index.js';
import { TextElement } from '../../text/text-element.js';

const NOTICE = '3D is not supported';

/** Takes its place in the layout, and says there that Xamlet draws no 3D. XAML leaves its scene out. */
export class Viewport3D extends FrameworkElement {
  static override readonly xaml: XamlDescription = { content: 'Children', skipped: ['Children', 'Camera'] };

  constructor() {
    super();
    warnOnce('Xamlet does not support 3D. A Viewport3D only takes its place in the layout.');
  }

  protected override onRender(drawingContext: DrawingContext): void {
    const { width, height } = this.renderSize;
    const text = new FormattedText(NOTICE, { foreground: this.getValue(TextElement.foregroundProperty) });
    Object.assign(text, { textAlignment: 'Center', maxTextWidth: width });
    drawingContext.drawRectangle(
      solidBrush(0x14808080),
      new Pen(solidBrush(0x80808080)),
      new Rect(0, 0, width, height),
    );
    drawingContext.drawText(text, new Point(0, Math.max(0, height - text.height) / 2));
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'img', label: NOTICE };
  }

  static {
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
  }
}
