import { findProperty, polygonContains } from '../../../framework/index.js';
import {
  Color,
  type DrawingContext,
  type Geometry,
  geometryOf,
  intersection,
  Matrix,
  Point,
  polygonContour,
  Rect,
  type Region,
  regionContains,
  solidBrush,
  unionOf,
} from '../../../media/index.js';
import { describeValue, parseText } from '../../../properties/index.js';
import { Computed, ObservableCollection, Signal } from '../../../reactive/index.js';
import { $partInside, $touches, $without } from '../../internals.js';
import { DrawingAttributes } from './drawing-attributes.js';
import { between, convexHull, cutCorners, StylusPoint, sweep, tipCorners } from './swept-tips.js';

/** A stroke as JSON. */
export interface StrokeData {
  /** x, y and pressure. */
  readonly points: readonly (readonly [number, number, number])[];
  /** The drawing attributes that are set, by their names and values in XAML. */
  readonly attributes: Readonly<Record<string, string>>;
}

/** The longest step, in pixels, by which a stroke is followed when it is cut or measured. */
const STEP = 0.5;

/** One line of ink, from where the pen went down to where it was lifted. */
export class Stroke {
  readonly stylusPoints: ObservableCollection<StylusPoint>;
  readonly #attributes: Signal<DrawingAttributes>;
  readonly #region = new Computed((): Region => {
    const { width, height, stylusTip, stylusTipTransform, fitToCurve, ignorePressure } = this.drawingAttributes;
    const points = this.stylusPoints.toArray();
    const corners = tipCorners(stylusTip, width, height, stylusTipTransform);
    const polygons = sweep(fitToCurve ? cutCorners(cutCorners(points)) : points, corners, !ignorePressure);
    return { polygons, fillRule: 'Nonzero' };
  });

  readonly #bounds = new Computed(() => Rect.around(this.#region.value.polygons.flat()));

  constructor(stylusPoints: Iterable<StylusPoint>, drawingAttributes: DrawingAttributes = new DrawingAttributes()) {
    this.stylusPoints = new ObservableCollection(stylusPoints);
    this.#attributes = new Signal(drawingAttributes);
  }

  get drawingAttributes(): DrawingAttributes {
    return this.#attributes.value;
  }

  set drawingAttributes(attributes: DrawingAttributes) {
    this.#attributes.value = attributes;
  }

  getBounds(): Rect {
    return this.#bounds.value;
  }

  /** The area that the ink covers. */
  getGeometry(): Geometry {
    const contours = this.#region.value.polygons.map((polygon) => polygonContour(polygon));
    return geometryOf({ contours, fillRule: 'Nonzero' }).freeze();
  }

  /** Whether the ink touches a circle around a point. */
  hitTest(point: Point, diameter = 1): boolean {
    const circle = tipCorners('Ellipse', diameter, diameter, Matrix.identity.translate(point.x, point.y));
    return this[$touches](circle);
  }

  /** Moves its points. The tip stays as it is. */
  transform(matrix: Matrix): void {
    this.stylusPoints.replaceAll(
      this.stylusPoints.map((point) => {
        const { x, y } = matrix.transform(point.toPoint());
        return new StylusPoint(x, y, point.pressureFactor);
      }),
    );
  }

  /** Draws it. A subclass can draw it otherwise. */
  draw(drawingContext: DrawingContext): void {
    const { color, isHighlighter } = this.drawingAttributes;
    const shown = isHighlighter ? new Color(128, color.r, color.g, color.b) : color;
    drawingContext.drawGeometry(solidBrush(shown.toUInt32()), null, this.getGeometry());
  }

  clone(): Stroke {
    return this.#with(this.stylusPoints);
  }

  toJSON(): StrokeData {
    const round = (value: number): number => Math.round(value * 100) / 100;
    const given = this.drawingAttributes.xamletStore.entries;
    return {
      points: this.stylusPoints.map(({ x, y, pressureFactor }) => [round(x), round(y), round(pressureFactor)] as const),
      attributes: Object.fromEntries(given.map(({ property, value }) => [property.name, String(value)])),
    };
  }

  /** @internal Whether the ink touches a convex polygon. */
  [$touches](polygon: readonly Point[]): boolean {
    const box = Rect.around(polygon);
    if (intersection(this.getBounds(), box).isEmpty) return false;
    return this.#region.value.polygons.some(
      (hull) => !intersection(Rect.around(hull), box).isEmpty && !isApart(hull, polygon) && !isApart(polygon, hull),
    );
  }

  /** @internal The part of its length, from 0 to 1, that lies in a polygon. */
  [$partInside](polygon: readonly Point[]): number {
    const region: Region = { polygons: [polygon], fillRule: 'Nonzero' };
    const places = [...this.#walk(8 * STEP)];
    return places.filter(({ place }) => regionContains(region, place.toPoint())).length / places.length;
  }

  /** @internal What is left when the ink in a convex polygon is rubbed out. */
  [$without](polygon: readonly Point[]): Stroke[] {
    const { width, height, stylusTip, stylusTipTransform } = this.drawingAttributes;
    const tip = tipCorners(stylusTip, width, height, stylusTipTransform);
    const reach = convexHull(polygon.flatMap(({ x, y }) => tip.map((corner) => new Point(x - corner.x, y - corner.y))));
    const parts: StylusPoint[][] = [];
    let [wasKept, isCut] = [false, false];
    let pending: StylusPoint | undefined;
    for (const { place, isOwn } of this.#walk(STEP)) {
      const isKept = !polygonContains(reach, place.toPoint());
      if (isKept && !wasKept) parts.push([place]);
      else if (isKept && isOwn) parts.at(-1)!.push(place);
      else if (!isKept && pending) parts.at(-1)!.push(pending);
      pending = isKept && wasKept && !isOwn ? place : undefined;
      isCut ||= !isKept;
      wasKept = isKept;
    }
    return isCut ? parts.map((points) => this.#with(points)) : [this];
  }

  /** Its own points, and enough between them that no step is longer than `step`. */
  *#walk(step: number): Generator<{ readonly place: StylusPoint; readonly isOwn: boolean }> {
    let from: StylusPoint | undefined;
    for (const to of this.stylusPoints) {
      const count = from ? Math.min(Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / step), 10_000) : 0;
      for (let index = 1; index < count; index++) yield { place: between(from!, to, index / count), isOwn: false };
      yield { place: (from = to), isOwn: true };
    }
  }

  #with(points: Iterable<StylusPoint>): Stroke {
    return new (this.constructor as typeof Stroke)(points, this.drawingAttributes.clone());
  }
}

/** Whether some edge of a clockwise convex polygon has all of another outside it. */
function isApart(polygon: readonly Point[], other: readonly Point[]): boolean {
  return polygon.some((from, index) => {
    const to = polygon[(index + 1) % polygon.length]!;
    return other.every(({ x, y }) => (to.x - from.x) * (y - from.y) < (to.y - from.y) * (x - from.x));
  });
}

/** Strokes, from the bottom to the top. `JSON.stringify` saves them. */
export class StrokeCollection extends ObservableCollection<Stroke> {
  /** Reads what `JSON.stringify` has made of a StrokeCollection. */
  static parse(json: string): StrokeCollection {
    if (!json.trimStart().startsWith('['))
      throw new Error("Strokes are read from JSON. Xamlet does not support WPF's Ink Serialized Format.");
    return new StrokeCollection((JSON.parse(json.trim()) as unknown[]).map(readStroke));
  }

  getBounds(): Rect {
    return unionOf(this.map((stroke) => stroke.getBounds()));
  }

  /** The strokes that touch a circle around a point. */
  hitTest(point: Point, diameter?: number): Stroke[] {
    return this.filter((stroke) => stroke.hitTest(point, diameter));
  }

  transform(matrix: Matrix): void {
    for (const stroke of this) stroke.transform(matrix);
  }

  clone(): StrokeCollection {
    return new StrokeCollection(this.map((stroke) => stroke.clone()));
  }

  protected override validateItem(stroke: Stroke): void {
    if (!(stroke instanceof Stroke)) throw new TypeError(`${describeValue(stroke)} is not a Stroke.`);
  }
}

function readStroke(data: unknown, index: number): Stroke {
  const { points, attributes = {} } = Object(data) as Partial<StrokeData>;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && point.length === 3 && point.every(Number.isFinite);
  if (!Array.isArray(points) || !points.every(isPoint))
    throw new Error(`Stroke ${index + 1} needs points, each with the numbers x, y and pressure.`);
  const drawingAttributes = new DrawingAttributes();
  for (const [name, text] of Object.entries(attributes)) {
    const property = findProperty(DrawingAttributes, name);
    if (!property) throw new Error(`Stroke ${index + 1} has the attribute '${name}', and ink has none such.`);
    drawingAttributes.setValue(property, parseText(property.type, text));
  }
  return new Stroke(
    (points as StrokeData['points']).map((point) => new StylusPoint(...point)),
    drawingAttributes,
  );
}
