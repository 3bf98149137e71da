import {
  $assign,
  $parts,
  dependencyProperty,
  Freezable,
  FreezableCollection,
  partsProperty,
  type XamlDescription,
} from '../../properties/index.js';
import { $addTo } from '../internals.js';
import { Point } from '../primitives/point.js';
import type { Contour } from './contour.js';
import { parsePath } from './path-syntax.js';
import { BezierSegment, LineSegment, PathSegment } from './segments.js';
import type { StreamGeometryContext } from './stream-geometry-context.js';

/** One unbroken line of a PathGeometry. */
export class PathFigure extends Freezable {
  static override readonly xaml: XamlDescription = {
    content: 'Segments',
    members: { Segments: { listOf: PathSegment } },
  };
  static readonly startPointProperty = dependencyProperty(this, 'StartPoint', Point, { default: Point.origin });
  static readonly isClosedProperty = dependencyProperty(this, 'IsClosed', Boolean);
  static readonly isFilledProperty = dependencyProperty(this, 'IsFilled', Boolean, { default: true });
  static readonly segmentsProperty = partsProperty(this, 'Segments');

  declare startPoint: Point;
  declare isClosed: boolean;
  declare isFilled: boolean;

  readonly segments: FreezableCollection<PathSegment> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<PathSegment> = this.segments;

  constructor(startPoint?: Point, segments: Iterable<PathSegment> = [], isClosed?: boolean) {
    super();
    this[$assign]({ startPoint, isClosed });
    this.segments.addRange(segments);
  }

  /** @internal */
  [$addTo](context: StreamGeometryContext): void {
    context.beginFigure(this.startPoint, this.isFilled, this.isClosed);
    for (const segment of this.segments) segment[$addTo](context);
  }
}

/** Groups figures in XAML. */
export class PathFigureCollection extends Array<PathFigure> {
  static readonly xaml: XamlDescription = { isList: true };

  /** Reads the path mini-language. */
  static parse(text: string): PathFigureCollection {
    return PathFigureCollection.from(parsePath(text).contours, figureOf);
  }
}

export function figureOf({ start, pieces, isClosed, isFilled }: Contour): PathFigure {
  const segments = pieces.map(({ points: [first, second, third], isStroked, isSmoothJoin }) => {
    const segment = second ? new BezierSegment(first, second, third, isStroked) : new LineSegment(first, isStroked);
    return isSmoothJoin ? Object.assign(segment, { isSmoothJoin }) : segment;
  });
  return Object.assign(new PathFigure(start, segments, isClosed), { isFilled });
}
