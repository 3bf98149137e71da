import {
  BitmapSource,
  Brush,
  Brushes,
  dependencyProperty,
  type DrawingContext,
  FormattedText,
  FrameworkElement,
  type Key,
  Mouse,
  Point,
  Rect,
  Size,
} from 'xamlet';
import { Mark } from './mark.js';

const STEPS: Partial<Record<Key, [number, number]>> = {
  Left: [-0.02, 0],
  Right: [0.02, 0],
  Up: [0, -0.02],
  Down: [0, 0.02],
};

/** The most of a picture's width that the text takes. */
const WIDEST = 0.95;

/** A picture with a mark on it, which the mouse and the arrow keys move. */
export class MarkedPicture extends FrameworkElement {
  static readonly sourceProperty = dependencyProperty(this, 'Source', BitmapSource, { affects: 'measure' });
  static readonly markProperty = dependencyProperty(this, 'Mark', Mark);

  declare source: BitmapSource | null;
  declare mark: Mark | null;

  #last = Point.origin;

  protected override measureOverride(): Size {
    return this.source ? new Size(this.source.width, this.source.height) : new Size(400, 280);
  }

  protected override onRender(context: DrawingContext): void {
    const { source, mark } = this;
    const area = Rect.fromSize(this.renderSize);
    if (source) context.drawImage(source, area);
    else context.drawRectangle(Brushes.slateGray, null, area);
    if (!mark) return;
    const textOfSize = (fontSize: number): FormattedText =>
      new FormattedText(mark.text, {
        fontFamily: mark.font,
        fontSize,
        fontWeight: 'Bold',
        foreground: Brush.parse(mark.colour),
      });
    // One mark serves pictures of every shape, so it shrinks and moves as far as it must to be whole on this one.
    const wanted = mark.size * Math.min(area.width, area.height);
    const text = textOfSize(wanted * Math.min(1, (WIDEST * area.width) / textOfSize(wanted).width));
    const start = (centre: number, length: number, room: number): number =>
      Math.min(Math.max(centre * room - length / 2, 0), room - length);
    context.pushOpacity(mark.opacity);
    context.drawText(text, new Point(start(mark.x, text.width, area.width), start(mark.y, text.height, area.height)));
  }

  #drag(): void {
    const at = Mouse.getPosition(this);
    if (this.isMouseCaptured)
      this.mark?.moveBy((at.x - this.#last.x) / this.actualWidth, (at.y - this.#last.y) / this.actualHeight);
    this.#last = at;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: true });
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
    this.mouseLeftButtonDownEvent.addClassHandler(this, (picture) => picture.focus() && picture.captureMouse());
    this.mouseMoveEvent.addClassHandler(this, (picture) => picture.#drag());
    this.mouseLeftButtonUpEvent.addClassHandler(this, (picture) => picture.releaseMouseCapture());
    this.keyDownEvent.addClassHandler(this, (picture, args) => {
      const step = STEPS[args.key];
      if (step) picture.mark?.moveBy(...step);
      args.handled = !!step;
    });
  }
}
