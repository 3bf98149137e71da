import type { Brush } from '../brushes/brush.js';
import { ellipseContour, rectangleContour } from '../geometry/arcs.js';
import { type Contour, NO_OUTLINE, polygonContour } from '../geometry/contour.js';
import { type Geometry, geometryOf } from '../geometry/geometry.js';
import type { ImageSource } from '../imaging/image-source.js';
import { $fragmentsAt } from '../internals.js';
import type { Pen } from '../pen.js';
import type { Point } from '../primitives/point.js';
import type { Rect } from '../primitives/rect.js';
import type { Transform } from '../transforms/transform.js';
import { DrawingGroup } from './drawing-group.js';
import { type Drawing, GeometryDrawing, ImageDrawing } from './drawing.js';
import type { FormattedText } from './formatted-text.js';
import { TextDrawing } from './text-drawing.js';

/** Collects drawing commands. A brush, a pen or a transform that changes later changes the picture too. */
export class DrawingContext implements Disposable {
  readonly #done: (drawings: Drawing[]) => void;
  /** What has been drawn at each level, with the group that will hold it. */
  readonly #levels: { readonly group?: DrawingGroup; readonly drawings: Drawing[] }[] = [{ drawings: [] }];

  /** @internal */
  constructor(done: (drawings: Drawing[]) => void) {
    this.#done = done;
  }

  drawLine(pen: Pen | null, from: Point, to: Point): void {
    this.#drawContour(null, pen, polygonContour([from, to], false));
  }

  drawRectangle(brush: Brush | null, pen: Pen | null, rect: Rect): void {
    this.drawRoundedRectangle(brush, pen, rect, 0, 0);
  }

  drawRoundedRectangle(brush: Brush | null, pen: Pen | null, rect: Rect, radiusX: number, radiusY: number): void {
    if (!rect.isEmpty) this.#drawContour(brush, pen, rectangleContour(rect, radiusX, radiusY));
  }

  drawEllipse(brush: Brush | null, pen: Pen | null, center: Point, radiusX: number, radiusY: number): void {
    this.#drawContour(brush, pen, ellipseContour(center, radiusX, radiusY));
  }

  drawGeometry(brush: Brush | null, pen: Pen | null, geometry: Geometry): void {
    this.drawDrawing(new GeometryDrawing(brush, pen, geometry));
  }

  drawImage(imageSource: ImageSource, rect: Rect): void {
    this.drawDrawing(new ImageDrawing(imageSource, rect));
  }

  /** Draws text as it is now, with its top left corner at `origin`. A pen outlines its letters. */
  drawText(text: FormattedText, origin: Point, pen: Pen | null = null): void {
    this.drawDrawing(new TextDrawing(text[$fragmentsAt](origin), text.flowDirection === 'RightToLeft', pen));
  }

  drawDrawing(drawing: Drawing): void {
    this.#level.drawings.push(drawing);
  }

  /** Like the next three, it applies to all that is drawn until the matching `pop`. */
  pushTransform(transform: Transform): void {
    this.#push({ transform });
  }

  pushClip(clipGeometry: Geometry): void {
    this.#push({ clipGeometry });
  }

  pushOpacity(opacity: number): void {
    this.#push({ opacity });
  }

  pushOpacityMask(opacityMask: Brush): void {
    this.#push({ opacityMask });
  }

  pop(): void {
    const { group, drawings } = this.#level;
    if (!group) throw new Error('This pop has no push before it.');
    this.#levels.pop();
    group.children.addRange(drawings);
    this.drawDrawing(group);
  }

  /** Hands over what has been drawn. Pushes that are still open end here. */
  close(): void {
    while (this.#levels.length > 1) this.pop();
    const level = this.#levels.pop();
    if (level) this.#done(level.drawings);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  get #level(): { readonly group?: DrawingGroup; readonly drawings: Drawing[] } {
    const level = this.#levels.at(-1);
    if (!level) throw new Error('This DrawingContext is closed. Open another, or call invalidateVisual.');
    return level;
  }

  #push(settings: Partial<DrawingGroup>): void {
    if (this.#level) this.#levels.push({ group: Object.assign(new DrawingGroup(), settings), drawings: [] });
  }

  #drawContour(brush: Brush | null, pen: Pen | null, contour: Contour): void {
    this.drawGeometry(brush, pen, geometryOf({ ...NO_OUTLINE, contours: [contour] }).freeze());
  }
}
