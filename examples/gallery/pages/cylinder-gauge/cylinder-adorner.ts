import {
  Adorner,
  Brushes,
  Color,
  Colors,
  type DrawingContext,
  Geometry,
  GradientStop,
  LinearGradientBrush,
  Matrix,
  MatrixTransform,
  Pen,
  Point,
  type ProgressBar,
} from 'xamlet';

/** A gradient across the tube, through colours that are evenly spaced. */
function across(...colors: Color[]): LinearGradientBrush {
  const stops = colors.map((color, index) => new GradientStop(color, index / (colors.length - 1)));
  return Object.assign(new LinearGradientBrush(stops), { endPoint: new Point(0, 1) }).freeze();
}

const GLASS = across(
  Color.parse('#50808080'),
  Color.parse('#50FFFFFF'),
  Color.parse('#30808080'),
  Color.parse('#70404040'),
);
const SHINE = across(Colors.black, Color.parse('#90000000'), Colors.black, Colors.black);
const RIM = new Pen(Brushes.gray).freeze();

export class CylinderAdorner extends Adorner {
  constructor(private readonly bar: ProgressBar) {
    super(bar);
    this.isClipEnabled = true;
    this.isHitTestVisible = false;
  }

  /** The tube is drawn lying down, and is turned for an upright bar. */
  protected override onRender(context: DrawingContext): void {
    const { minimum, maximum, value, orientation, foreground, actualWidth, actualHeight } = this.bar;
    const isUpright = orientation === 'Vertical';
    const [length, bore] = isUpright ? [actualHeight, actualWidth] : [actualWidth, actualHeight];
    const [bulge, radius] = [bore / 6, bore / 2 - 1];
    const [start, end] = [bulge + 1, length - bulge - 1];
    const level = start + (end - start) * ((value - minimum) / (maximum - minimum) || 0);
    const arc = `A${bulge},${radius} 0 0 1`;
    const tubeTo = (x: number): Geometry =>
      Geometry.parse(`M${start},1 H${x} ${arc} ${x},${bore - 1} H${start} ${arc} ${start},1 Z`);

    if (isUpright) context.pushTransform(new MatrixTransform(new Matrix(0, -1, 1, 0, 0, length)));
    context.drawGeometry(GLASS, RIM, tubeTo(end));
    if (level > start) {
      context.pushOpacityMask(SHINE);
      context.drawGeometry(foreground, null, tubeTo(level));
      context.drawEllipse(GLASS, null, new Point(level, bore / 2), bulge, radius);
      context.pop();
    }
    context.drawEllipse(null, RIM, new Point(end, bore / 2), bulge, radius);
  }
}
