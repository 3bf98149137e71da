import { Point } from '../primitives/point.js';
import { Size } from '../primitives/size.js';
import { type Outline, pointBetween } from './contour.js';
import { StreamGeometryContext } from './stream-geometry-context.js';

const FILL_RULE = /\s*F\s*([01])/y;
const COMMAND = /\s*([mlhvcsqtaz])/iy;
const NUMBER = /\s*,?\s*([+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|Infinity)|NaN)(?:\s*,(?=\s*[a-zA-Z]))?/y;
const FLAG = /\s*,?\s*([01])/y;
const MORE_NUMBERS = /(\s*,?\s*)(?=[\d.+-]|Infinity|NaN)/y;
const END = /(\s*)$/y;

/** Reads the path mini-language: `F1 M0,0 L10,0 a5,5 0 0 1 0,10 z`. */
export function parsePath(text: string): Outline {
  return new PathReader(text).read();
}

class PathReader {
  readonly #context = new StreamGeometryContext();
  #offset = 0;
  #at = Point.origin;
  /** The last control point of the command before, if that drew a curve of this order. */
  #control: { readonly order: 2 | 3; readonly point: Point } | undefined;

  constructor(private readonly text: string) {}

  read(): Outline {
    const fillRule = this.#take(FILL_RULE) === '1' ? 'Nonzero' : 'EvenOdd';
    const { contours } = this.#context;
    while (this.#take(END) === undefined) {
      let command =
        contours.length > 0 ? this.#need(COMMAND, 'a command such as L, C or Z') : this.#need(/\s*(m)/iy, 'M');
      do {
        this.#run(command.toUpperCase(), command > 'Z');
        // Further points of a move are lines.
        if (/m/i.test(command)) command = command === 'M' ? 'L' : 'l';
      } while (!/z/i.test(command) && this.#take(MORE_NUMBERS) !== undefined);
    }
    return { contours, fillRule };
  }

  #run(command: string, isRelative: boolean): void {
    const context = this.#context;
    const from = this.#at;
    const origin = isRelative ? from : Point.origin;
    const point = (): Point => (this.#at = new Point(origin.x + this.#number(), origin.y + this.#number()));
    const before = this.#control;
    const mirrored = (order: 2 | 3): Point => (before?.order === order ? pointBetween(before.point, from, 2) : from);
    const control = (order: 2 | 3, at: Point): Point => (this.#control = { order, point: at }).point;
    this.#control = undefined;
    if (command === 'M') return context.beginFigure(point());
    if (context.contours.at(-1)!.isClosed) context.beginFigure(from);
    switch (command) {
      case 'L':
        return context.lineTo(point());
      case 'H':
        return context.lineTo((this.#at = new Point(origin.x + this.#number(), from.y)));
      case 'V':
        return context.lineTo((this.#at = new Point(from.x, origin.y + this.#number())));
      case 'C':
      case 'S':
        return context.bezierTo(command === 'C' ? point() : mirrored(3), control(3, point()), point());
      case 'Q':
      case 'T':
        return context.quadraticBezierTo(control(2, command === 'Q' ? point() : mirrored(2)), point());
      case 'A': {
        const [radii, angle] = [new Size(this.#number(), this.#number()), this.#number()];
        const [isLarge, isClockwise] = [this.#flag(), this.#flag()];
        return context.arcTo(point(), radii, angle, isLarge, isClockwise ? 'Clockwise' : 'Counterclockwise');
      }
      default:
        context.contours.at(-1)!.isClosed = true;
        this.#at = context.contours.at(-1)!.start;
    }
  }

  #number(): number {
    return Number(this.#need(NUMBER, 'a number'));
  }

  #flag(): boolean {
    return this.#need(FLAG, 'a flag, 0 or 1,') === '1';
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const match = pattern.exec(this.text);
    if (match) this.#offset = pattern.lastIndex;
    return match?.[1];
  }

  #need(pattern: RegExp, what: string): string {
    const token = this.#take(pattern);
    if (token !== undefined) return token;
    const rest = this.text.slice(this.#offset).trimStart();
    const place = rest
      ? `character ${this.text.length - rest.length + 1}, where it has '${rest.slice(0, 12)}'`
      : 'its end';
    throw new Error(`The path needs ${what} at ${place}.`);
  }
}
