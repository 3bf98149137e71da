import {
  $assign,
  $checkNotFrozen,
  $parts,
  $visit,
  dependencyProperty,
  enumeration,
  Freezable,
  FreezableCollection,
  partsProperty,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { Signal } from '../../reactive/index.js';
import { $addTo, $contours, $nib, $outline, $ownOutline } from '../internals.js';
import type { Pen } from '../pen.js';
import { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { Transform } from '../transforms/transform.js';
import { areaOf, combineRegions, type GeometryCombineMode } from './combining.js';
import {
  type Contour,
  contourBounds,
  FillRule,
  NO_OUTLINE,
  type Outline,
  pathData,
  polygonContour,
  transformOutline,
} from './contour.js';
import { geometryType } from './geometry-type.js';
import { figureOf, PathFigure, PathFigureCollection } from './path-figure.js';
import { parsePath } from './path-syntax.js';
import { filledRegion, flatten, type Region, regionContains, Route } from './polylines.js';
import { StreamGeometryContext } from './stream-geometry-context.js';
import { strokedRegion } from './stroking.js';

/** How a geometry lies to another that is tested against it. `FullyContains` means that it holds the other. */
export const IntersectionDetail = enumeration('Empty', 'FullyInside', 'FullyContains', 'Intersects');
export type IntersectionDetail = ValueOf<typeof IntersectionDetail>;

const NOWHERE: Region = { polygons: [], fillRule: 'EvenOdd' };

/** A shape as mathematics: something to draw, to clip by or to test points against. */
export abstract class Geometry extends Freezable {
  static readonly transformProperty = dependencyProperty(this, 'Transform', Transform);

  declare transform: Transform | null;

  #frozenOutline: Outline | undefined;

  static get empty(): Geometry {
    return new StreamGeometry().freeze();
  }

  /** Reads the path mini-language as a frozen geometry. */
  static parse(text: string): Geometry {
    return geometryOf(parsePath(text)).freeze();
  }

  /** The area that two geometries make together. Its curves are many short lines. */
  static combine(
    first: Geometry,
    second: Geometry,
    mode: GeometryCombineMode,
    transform: Transform | null = null,
  ): PathGeometry {
    const polygons = combineRegions(filledRegion(first[$outline]), filledRegion(second[$outline]), mode);
    return Object.assign(pathOf({ polygons, fillRule: 'EvenOdd' }), { transform });
  }

  /** `Rect.empty` if it has no figures. */
  get bounds(): Rect {
    return contourBounds(this[$outline].contours);
  }

  isEmpty(): boolean {
    return this[$outline].contours.length === 0;
  }

  /** The bounds of the geometry together with its stroke. */
  getRenderBounds(pen: Pen | null): Rect {
    const { contours } = this[$outline];
    if (!pen?.brush) return contourBounds(contours);
    return contourBounds(contours).union(Rect.around(strokedRegion(contours, pen[$nib]).polygons.flat()));
  }

  getArea(): number {
    return areaOf(combineRegions(filledRegion(this[$outline]), NOWHERE, 'Union'));
  }

  /** Whether a point, or all of another geometry, is in the filled area. */
  fillContains(other: Point | Geometry): boolean {
    if (other instanceof Geometry) return this.fillContainsWithDetail(other) === 'FullyContains';
    return regionContains(filledRegion(this[$outline]), other);
  }

  fillContainsWithDetail(other: Geometry): IntersectionDetail {
    const [own, others] = [filledRegion(this[$outline]), filledRegion(other[$outline])];
    if (combineRegions(own, others, 'Intersect').length === 0) return 'Empty';
    if (combineRegions(others, own, 'Exclude').length === 0) return 'FullyContains';
    return combineRegions(own, others, 'Exclude').length === 0 ? 'FullyInside' : 'Intersects';
  }

  strokeContains(pen: Pen, point: Point): boolean {
    return regionContains(strokedRegion(this[$outline].contours, pen[$nib]), point);
  }

  /** The same figures, with lines for their curves. */
  getFlattenedPathGeometry(): PathGeometry {
    const { contours, fillRule } = this[$outline];
    const straightened = contours.map((contour) => {
      const points = flatten(contour).map(({ point }) => point);
      return { ...polygonContour(points, contour.isClosed), isFilled: contour.isFilled };
    });
    return new PathGeometry(straightened.map(figureOf), fillRule);
  }

  /** The edge of the filled area, with no figure that crosses another. */
  getOutlinedPathGeometry(): PathGeometry {
    return Geometry.combine(this, Geometry.empty, 'Union');
  }

  /** The area that a pen would cover. */
  getWidenedPathGeometry(pen: Pen): PathGeometry {
    return pathOf(strokedRegion(this[$outline].contours, pen[$nib]));
  }

  /** The geometry in the path mini-language. */
  override toString(): string {
    const { contours, fillRule } = this[$outline];
    return (fillRule === 'Nonzero' ? 'F1' : '') + pathData(contours);
  }

  /** @internal */
  get [$outline](): Outline {
    if (this.#frozenOutline) return this.#frozenOutline;
    const { transform } = this;
    const outline = transform ? transformOutline(this[$ownOutline](), transform.value) : this[$ownOutline]();
    if (this.isFrozen) this.#frozenOutline = outline;
    return outline;
  }

  /** @internal The outline before the transform. */
  protected abstract [$ownOutline](): Outline;

  static {
    geometryType.resolve(this);
  }
}

/** Figures that are written once and not taken apart. It shares a file with `Geometry`, as each needs the other. */
export class StreamGeometry extends Geometry {
  static readonly fillRuleProperty = dependencyProperty(this, 'FillRule', FillRule);

  declare fillRule: FillRule;

  /** @internal */
  readonly [$contours]: Signal<readonly Contour[]> = new Signal(NO_OUTLINE.contours);

  /** Gives a context whose figures replace the present ones when it is closed. */
  open(): StreamGeometryContext {
    this[$checkNotFrozen]();
    return new StreamGeometryContext((contours) => (this[$contours].value = contours));
  }

  clear(): void {
    this.open().close();
  }

  override clone(): this {
    const copy = super.clone();
    copy[$contours].value = this[$contours].value;
    return copy;
  }

  /** @internal */
  override [$visit](action: (part: Freezable) => void): void {
    if (!this.isFrozen) this[$contours].track();
    super[$visit](action);
  }

  /** @internal */
  protected override [$ownOutline](): Outline {
    return { contours: this[$contours].value, fillRule: this.fillRule };
  }
}

/** Figures made of segments, each of which can be bound and animated. */
export class PathGeometry extends Geometry {
  static override readonly xaml: XamlDescription = { content: 'Figures', members: { Figures: { listOf: PathFigure } } };
  static readonly fillRuleProperty = dependencyProperty(this, 'FillRule', FillRule);
  static readonly figuresProperty = partsProperty(this, 'Figures', (text) => PathFigureCollection.parse(text));

  declare fillRule: FillRule;

  readonly figures: FreezableCollection<PathFigure> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<PathFigure> = this.figures;

  constructor(figures: Iterable<PathFigure> = [], fillRule?: FillRule) {
    super();
    this[$assign]({ fillRule });
    this.figures.addRange(figures);
  }

  static override parse(text: string): PathGeometry {
    return PathGeometry.createFromGeometry(Geometry.parse(text)).freeze();
  }

  static createFromGeometry(geometry: Geometry): PathGeometry {
    const outline = geometry[$outline];
    return new PathGeometry(outline.contours.map(figureOf), outline.fillRule);
  }

  addGeometry(geometry: Geometry): void {
    this.figures.addRange(geometry[$outline].contours.map(figureOf));
  }

  /** The point at a part of the whole length, from 0 to 1, and the direction there as a unit vector. */
  getPointAtFractionLength(progress: number): { point: Point; tangent: Point } {
    const place = new Route(this[$outline].contours).at(progress);
    if (!place) return { point: Point.origin, tangent: Point.origin };
    return { point: place.point, tangent: new Point(Math.cos(place.angle), Math.sin(place.angle)) };
  }

  /** @internal */
  protected override [$ownOutline](): Outline {
    const context = new StreamGeometryContext();
    for (const figure of this.figures) figure[$addTo](context);
    return { contours: context.contours, fillRule: this.fillRule };
  }
}

export function geometryOf({ contours, fillRule }: Outline): StreamGeometry {
  const geometry = new StreamGeometry();
  geometry[$contours].value = contours;
  geometry.fillRule = fillRule;
  return geometry;
}

function pathOf({ polygons, fillRule }: Region): PathGeometry {
  return new PathGeometry(
    polygons.map((polygon) => figureOf(polygonContour(polygon))),
    fillRule,
  );
}
