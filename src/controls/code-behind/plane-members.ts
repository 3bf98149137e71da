// The arithmetic of points, rectangles and matrices that layout itself has no need of.
import { Feature } from '../../framework/index.js';
import { Matrix, Point, Rect, Vector } from '../../media/index.js';

declare module '../../media/primitives/point.js' {
  interface Point {
    /** The way from another point to this one: `this - other` in C#. */
    subtract(other: Point): Vector;
    offset(x: number, y: number): Point;
  }
}

declare module '../../media/primitives/rect.js' {
  interface Rect {
    readonly left: number;
    readonly top: number;
    readonly topLeft: Point;
    readonly topRight: Point;
    readonly bottomLeft: Point;
    readonly bottomRight: Point;
    offset(x: number, y: number): Rect;
    /** What the two have in common, which is `Rect.empty` if they do not touch. */
    intersect(other: Rect): Rect;
    intersectsWith(other: Rect): boolean;
  }
}

declare module '../../media/primitives/matrix.js' {
  interface Matrix {
    /** This transform followed by a turn, in degrees clockwise. */
    rotate(angle: number): Matrix;
    rotateAt(angle: number, centerX: number, centerY: number): Matrix;
    /** This transform followed by a stretch. */
    scale(scaleX: number, scaleY: number): Matrix;
    scaleAt(scaleX: number, scaleY: number, centerX: number, centerY: number): Matrix;
  }
}

function extend<T>(prototype: T, members: Partial<T> & ThisType<T>): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    Object.defineProperty(prototype, name, { ...member, enumerable: false });
}

export const pointMembers = new Feature(['\\.(subtract|offset)\\('], () =>
  extend(Point.prototype, {
    subtract({ x, y }) {
      return new Vector(this.x - x, this.y - y);
    },
    offset(x, y) {
      return new Point(this.x + x, this.y + y);
    },
  }),
);

export const rectMembers = new Feature(['\\b(left|top)\\b', '(top|bottom)(Left|Right)', '\\.(offset|intersect)'], () =>
  extend(Rect.prototype, {
    get left() {
      return this.x;
    },
    get top() {
      return this.y;
    },
    get topLeft() {
      return new Point(this.x, this.y);
    },
    get topRight() {
      return new Point(this.right, this.y);
    },
    get bottomLeft() {
      return new Point(this.x, this.bottom);
    },
    get bottomRight() {
      return new Point(this.right, this.bottom);
    },
    offset(x, y) {
      return new Rect(this.x + x, this.y + y, this.width, this.height);
    },
    intersect(other) {
      if (!this.intersectsWith(other)) return Rect.empty;
      const [x, y] = [Math.max(this.x, other.x), Math.max(this.y, other.y)];
      return new Rect(x, y, Math.min(this.right, other.right) - x, Math.min(this.bottom, other.bottom) - y);
    },
    intersectsWith(other) {
      return other.x <= this.right && this.x <= other.right && other.y <= this.bottom && this.y <= other.bottom;
    },
  }),
);

export const matrixMembers = new Feature(['\\.(rotate|scale)(At)?\\('], () =>
  extend(Matrix.prototype, {
    rotate(angle) {
      return this.rotateAt(angle, 0, 0);
    },
    rotateAt(angle, centerX, centerY) {
      const [sine, cosine] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
      return this.append(new Matrix(cosine, sine, -sine, cosine).around(centerX, centerY));
    },
    scale(scaleX, scaleY) {
      return this.scaleAt(scaleX, scaleY, 0, 0);
    },
    scaleAt(scaleX, scaleY, centerX, centerY) {
      return this.append(new Matrix(scaleX, 0, 0, scaleY).around(centerX, centerY));
    },
  }),
);
