// The area that a pen covers.
import type { PenLineCap, PenLineJoin } from '../pen.js';
import { Point } from '../primitives/point.js';
import { type Contour, distance, eachPiece, type Piece, pointBetween } from './contour.js';
import { flatten, type Region, TOLERANCE, type Vertex } from './polylines.js';

/** All that decides the shape of a stroke. */
export interface Nib {
  readonly thickness: number;
  readonly startCap: PenLineCap;
  readonly endCap: PenLineCap;
  readonly dashCap: PenLineCap;
  readonly join: PenLineJoin;
  readonly miterLimit: number;
  /** An even number of lengths, in multiples of the thickness, as is the offset. */
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

/** What a pen draws without lifting. With no caps it is a ring. */
interface Run {
  readonly vertices: readonly Vertex[];
  readonly caps?: readonly [start: PenLineCap, end: PenLineCap] | undefined;
}

/** Past this many, dashes are too fine to see and the line is drawn whole. */
const MAX_DASHES = 20_000;
/** A dash of no length still needs a direction for its caps. */
const DOT = 1e-6;

/** The cap that has the shape of two square corners with each join. */
const DOUBLE_CORNERS = { Miter: 'Square', Bevel: 'Triangle', Round: 'Round' } as const;

export function strokedRegion(contours: readonly Contour[], nib: Nib): Region {
  const runs = contours.flatMap((contour) => runsOf(contour, nib)).flatMap((run) => dashed(run, nib));
  return { polygons: runs.flatMap((run) => widen(run, nib)), fillRule: 'Nonzero' };
}

/** Whether SVG draws the same stroke. It has one cap for all ends, no gaps, and bevels a miter that WPF cuts short. */
export function svgCap(contours: readonly Contour[], nib: Nib): PenLineCap | undefined {
  const caps = new Set(nib.dashes.length > 0 ? [nib.dashCap] : []);
  for (const contour of contours) {
    if (contour.isFlatBox || contour.pieces.some(({ isStroked }) => !isStroked)) return undefined;
    if (!contour.isClosed) caps.add(nib.startCap).add(nib.endCap);
    // A closed figure with no extent is a dot.
    else if (contour.pieces.every(({ points }) => points.every((point) => point.equals(contour.start))))
      return undefined;
    if (nib.join !== 'Round' && hasOddJoin(contour, nib)) return undefined;
  }
  return caps.size > 1 || caps.has('Triangle') ? undefined : ([...caps][0] ?? 'Flat');
}

function hasOddJoin(contour: Contour, { join, miterLimit }: Nib): boolean {
  const turns: { into: Point; out: Point; isSmoothJoin: boolean }[] = [];
  eachPiece(contour, ({ points, isSmoothJoin }, from) => {
    const to = points.at(-1)!;
    const [next, last] = [
      points.find((each) => !each.equals(from)),
      [from, ...points].findLast((each) => !each.equals(to)),
    ];
    if (next && last) turns.push({ into: direction(from, next), out: direction(last, to), isSmoothJoin });
  });
  return turns.some(({ into, isSmoothJoin }, index) => {
    if (index === 0 && !contour.isClosed) return false;
    const { out } = turns.at(index - 1)!;
    const cos = out.x * into.x + out.y * into.y;
    return isSmoothJoin ? cos < 0.99 : join === 'Miter' && (1 + cos) * miterLimit ** 2 < 2 && cos < 0.99;
  });
}

function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  return new Point((to.x - from.x) / length, (to.y - from.y) / length);
}

/** Splits a contour at the pieces that are not stroked. The ends at such a gap take the dash cap. */
function runsOf(contour: Contour, { startCap, endCap, dashCap, join, dashes }: Nib): Run[] {
  if (contour.isFlatBox) {
    // Dashes run out along one side and back along the other.
    const vertices = flatten(
      dashes.length > 0 ? contour : { ...contour, pieces: contour.pieces.slice(0, 2), isClosed: false },
    );
    for (const vertex of vertices) vertex.isCorner = false;
    return [{ vertices, caps: [DOUBLE_CORNERS[join], DOUBLE_CORNERS[join]] }];
  }
  if (contour.pieces.length === 0 && !contour.isClosed) return [];
  if (contour.pieces.every(({ isStroked }) => isStroked)) {
    const vertices = flatten(contour, true);
    if (!contour.isClosed) return [{ vertices, caps: [startCap, endCap] }];
    return [{ vertices, caps: vertices.length === 1 ? ['Round', 'Round'] : undefined }];
  }
  const parts = [{ start: contour.start, pieces: [] as Piece[] }];
  eachPiece(contour, (piece) => {
    if (piece.isStroked) parts.at(-1)!.pieces.push(piece);
    else parts.push({ start: piece.points.at(-1)!, pieces: [] });
  });
  if (contour.isClosed) parts.at(-1)!.pieces.push(...parts.shift()!.pieces);
  return parts.flatMap((part, index): Run[] => {
    const [isFirst, isLast] = [index === 0 && !contour.isClosed, index === parts.length - 1 && !contour.isClosed];
    const vertices = flatten({ ...contour, ...part, isClosed: false }, true);
    return part.pieces.length > 0
      ? [{ vertices, caps: [isFirst ? startCap : dashCap, isLast ? endCap : dashCap] }]
      : [];
  });
}

function dashed(run: Run, { dashes, dashOffset, dashCap, thickness }: Nib): Run[] {
  const { vertices, caps } = run;
  const period = dashes.reduce((sum, dash) => sum + dash, 0) * thickness;
  if (!period) return [run];
  const ends = [0];
  for (let index = 1; index < vertices.length; index++)
    ends.push(ends[index - 1]! + distance(vertices[index - 1]!.point, vertices[index]!.point));
  const total = ends.at(-1)!;
  if (!(total > 0 && total / period < MAX_DASHES)) return [run];

  let next = 1;
  const cut = (at: number): Vertex => {
    const part = (at - ends[next - 1]!) / (ends[next]! - ends[next - 1]!);
    return { point: pointBetween(vertices[next - 1]!.point, vertices[next]!.point, part), isCorner: false };
  };
  const runs: Run[] = [];
  let position = -((((dashOffset * thickness) % period) + period) % period);
  for (let index = 0; position < total - DOT; index = (index + 2) % dashes.length) {
    const end = position + Math.max(dashes[index]! * thickness, DOT);
    const [from, to] = [Math.max(position, 0), Math.min(end, total)];
    position += (dashes[index]! + dashes[index + 1]!) * thickness;
    if (to <= from) continue;
    while (ends[next]! <= from) next++;
    const dash = [cut(from)];
    while (ends[next]! < to) dash.push(vertices[next++]!);
    dash.push(cut(to));
    runs.push({ vertices: dash, caps: [(from === 0 && caps?.[0]) || dashCap, (to === total && caps?.[1]) || dashCap] });
  }
  // On a ring, a dash that reaches the end goes on into the one at the start.
  const [first, last] = [runs[0], runs.at(-1)];
  if (caps || !first || distance(first.vertices[0]!.point, last!.vertices.at(-1)!.point) > DOT / 2) return runs;
  if (first === last) return [run];
  return [
    ...runs.slice(1, -1),
    { ...first, vertices: [...last!.vertices.slice(0, -1), vertices[0]!, ...first.vertices.slice(1)] },
  ];
}

/** The edge of a stroke: out along its left side, and back along the other. */
function widen({ vertices: given, caps }: Run, nib: Nib): Point[][] {
  const radius = nib.thickness / 2;
  const vertices = given.filter(({ point }, index) => index === 0 || !point.equals(given[index - 1]!.point));
  if (vertices.length === 1) {
    if (!caps || caps.every((cap) => cap === 'Flat')) return [];
    vertices.push({ point: new Point(vertices[0]!.point.x + DOT, vertices[0]!.point.y), isCorner: false });
  }
  if (!caps) vertices[vertices.length - 1] = vertices[0]!;
  const sides = [vertices, vertices.toReversed()].map((way, isBack) => {
    const edge = new Edge(radius);
    const directions = way.slice(1).map(({ point }, index) => direction(way[index]!.point, point));
    directions.forEach((before, index) => {
      const { point, isCorner } = way[index + 1]!;
      const after = directions[index + 1] ?? (caps ? undefined : directions[0]);
      if (after) edge.join(point, before, after, isCorner ? nib.join : 'Round', nib.miterLimit);
      else edge.cap(point, before, caps![1 - isBack]!);
    });
    return edge.points;
  });
  return caps ? [sides.flat()] : sides;
}

/** The left edge of a stroke, drawn from one vertex to the next. */
class Edge {
  readonly points: Point[] = [];

  constructor(private readonly radius: number) {}

  cap(at: Point, heading: Point, cap: PenLineCap): void {
    this.#add(at, heading, 0, 1);
    if (cap === 'Round') this.#turn(at, heading, Math.PI);
    else if (cap === 'Triangle') this.#add(at, heading, 1, 0);
    else if (cap === 'Square') for (const left of [1, -1]) this.#add(at, heading, 1, left);
    this.#add(at, heading, 0, -1);
  }

  join(at: Point, before: Point, after: Point, join: PenLineJoin, miterLimit: number): void {
    const turn = Math.atan2(before.x * after.y - before.y * after.x, before.x * after.x + before.y * after.y);
    const angle = turn < -Math.PI + 1e-9 ? Math.PI : turn;
    this.#add(at, before, 0, 1);
    // On the inner side the edge goes through the vertex, so that the loop which it makes is wound like the rest.
    if (angle < 0) this.points.push(at);
    else if (join === 'Round') this.#turn(at, before, angle);
    else if (join === 'Miter') {
      const [cos, sin] = [Math.cos(angle / 2), Math.sin(angle / 2)];
      const reach = cos * miterLimit >= 1 ? sin / cos : (miterLimit - cos) / sin;
      this.#add(at, before, reach, 1);
      this.#add(at, after, -reach, 1);
    }
    this.#add(at, after, 0, 1);
  }

  /** Follows the pen's rim clockwise, and touches each axis on the way so that the bounds are exact. */
  #turn(at: Point, { x, y }: Point, angle: number): void {
    const quarter = Math.PI / 2;
    const step = quarter / Math.min(Math.max(Math.ceil(Math.sqrt(this.radius / TOLERANCE) * 0.56), 4), 64);
    const start = Math.atan2(-x, y);
    for (let index = Math.floor(start / step) + 1; index * step < start + angle; index++)
      this.#add(at, new Point(Math.cos(index * step), Math.sin(index * step)), 1, 0);
  }

  /** Adds the point that lies some radii ahead and to the left. */
  #add(at: Point, { x, y }: Point, ahead: number, left: number): void {
    this.points.push(
      new Point(at.x + (x * ahead + y * left) * this.radius, at.y + (y * ahead - x * left) * this.radius),
    );
  }
}
