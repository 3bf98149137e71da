import { descend, warnOnce } from '../../framework/index.js';
import { Matrix, parsePath, Point, Rect, type SvgNode } from '../../media/index.js';
import type { PagePicture } from '../printing/page-picture.js';
import type { JobFiles } from './job-files.js';
import type { Gradient, GroupMark, Ink, Mark, RectMark, Shape, Solid, Stroke } from './marks.js';
import { pictureMark } from './picture.js';
import { textMarks } from './text-marks.js';

type Attributes = SvgNode['attributes'];

const SPREADS: Readonly<Record<string, Gradient['spread']>> = { reflect: 'Reflect', repeat: 'Repeat' };

const childrenOf = ({ content }: SvgNode): readonly SvgNode[] => (typeof content === 'string' ? [] : content);
const numbersIn = (text: unknown): number[] => (String(text).match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);

function matrixOf(transform: Attributes[string]): Matrix | undefined {
  if (typeof transform !== 'string') return undefined;
  const numbers = numbersIn(transform);
  if (transform.startsWith('matrix')) return new Matrix(...numbers);
  const [x = 0, y = 0] = numbers;
  return transform.startsWith('scale') ? new Matrix(x, 0, 0, y) : new Matrix(1, 0, 0, 1, x, y);
}

function solidOf(css: string): Solid {
  const [r = 0, g = 0, b = 0, alpha = 1] = numbersIn(css);
  return { kind: 'solid', rgb: [r, g, b], alpha };
}

/** The path of each kind of figure. */
const OUTLINES: Readonly<Record<string, (attributes: Attributes) => string>> = {
  path: ({ d }) => String(d),
  polygon: ({ points }) => `M${points}z`,
  rect: ({ x = 0, y = 0, width, height }) => `M${x},${y}h${width}v${height}H${x}z`,
  ellipse({ cx, cy, rx, ry }) {
    const half = (side: number): string => `A${rx},${ry} 0 0 1 ${Number(cx) + side * Number(rx)},${cy}`;
    return `M${Number(cx) + Number(rx)},${cy}${half(-1)}${half(1)}z`;
  },
};

function shapeOf({ tag, attributes }: SvgNode): Shape {
  const { contours } = parsePath(OUTLINES[tag]!(attributes));
  return { contours, isEvenOdd: (attributes['fill-rule'] ?? attributes['clip-rule']) === 'evenodd' };
}

/** Reads the part of SVG that Xamlet's own elements and brushes make. */
export class MarkReader {
  readonly #definitions = new Map<string, SvgNode>();
  readonly #inks = new Map<string, Ink | undefined>();

  constructor(
    private readonly picture: PagePicture,
    private readonly files: JobFiles,
  ) {
    this.#define(picture.defs);
  }

  read(nodes: readonly SvgNode[] = this.picture.nodes, marks: Mark[] = []): Mark[] {
    for (const node of nodes) if (node.tag === 'defs') this.#define(childrenOf(node));
    for (const node of nodes) this.#add(node, marks);
    return marks;
  }

  #define(nodes: readonly SvgNode[]): void {
    for (const node of nodes) this.#definitions.set(`url(#${node.attributes.id})`, node);
  }

  #add(node: SvgNode, marks: Mark[]): void {
    const { tag, attributes, content } = node;
    const ink = this.#ink(attributes.fill);
    if (tag === 'text') {
      const drawn = ink ? textMarks(String(content as string), attributes, ink, this.files) : [];
      const matrix = matrixOf(attributes.transform);
      if (matrix) marks.push({ kind: 'group', marks: drawn, matrix });
      else marks.push(...drawn);
    } else if (tag === 'rect' && attributes.stroke === undefined) {
      if (ink) marks.push(rectMark(attributes, ink));
    } else if (Object.hasOwn(OUTLINES, tag)) {
      const stroke = this.#stroke(attributes);
      const shape = ink || stroke ? shapeOf(node) : undefined;
      if (shape?.contours.length) marks.push({ kind: 'path', ...shape, ink, stroke });
    } else if (tag === 'image') {
      const picture = this.files.picture(String(attributes.href));
      const [width, height] = [Number(attributes.width), Number(attributes.height)];
      if (picture && width > 0 && height > 0) marks.push(pictureMark(picture, width, height));
    } else if (tag === 'g') marks.push(...this.#group(node));
    else if (tag !== 'defs') throw new Error(`A file cannot show the graphic <${tag}>.`);
  }

  #group(node: SvgNode): GroupMark[] {
    const { transform, opacity = 1, mask, filter, 'clip-path': clipPath } = node.attributes;
    if (filter) warnOnce('A shadow or a blur is left out of XPS and PDF files, which have no such effects.');
    const inside = (reference: Attributes[string]): SvgNode | undefined => {
      const definition = this.#definitions.get(String(reference));
      return definition && childrenOf(definition)[0];
    };
    const [outline, cover] = [inside(clipPath), inside(mask)];
    const clip = outline && shapeOf(outline);
    const maskInk = cover && this.#ink(cover.attributes.fill);
    const matrix = matrixOf(transform);
    if (clip?.contours.length === 0 || (cover && !maskInk) || !(Number(opacity) > 0) || (matrix && !matrix.inverse()))
      return [];
    const marks: Mark[] = [];
    const isRead = descend(() => this.read(childrenOf(node), marks));
    const group: GroupMark = {
      kind: 'group',
      marks,
      matrix,
      clip,
      opacity: Number(opacity),
      mask: maskInk && rectMark(cover.attributes, maskInk),
    };
    return isRead && marks.length === 0 ? [] : [group];
  }

  #stroke(attributes: Attributes): Stroke | undefined {
    const ink = this.#ink(attributes.stroke);
    const width = Number(attributes['stroke-width'] ?? 1);
    if (!ink || !(width > 0)) return undefined;
    const dashes = numbersIn(attributes['stroke-dasharray'] ?? '');
    return {
      ink,
      width,
      cap: (attributes['stroke-linecap'] ?? 'butt') as Stroke['cap'],
      join: (attributes['stroke-linejoin'] ?? 'miter') as Stroke['join'],
      miterLimit: Math.max(1, Number(attributes['stroke-miterlimit'] ?? 4)),
      dashes: !dashes.some(Boolean) ? [] : dashes.length % 2 === 1 ? [...dashes, ...dashes] : dashes,
      dashOffset: Number(attributes['stroke-dashoffset'] ?? 0),
    };
  }

  /** Undefined for what would not be seen. */
  #ink(paint: Attributes[string]): Ink | undefined {
    if (typeof paint !== 'string' || paint === 'none') return undefined;
    if (!this.#inks.has(paint)) {
      const definition = this.#definitions.get(paint);
      const ink =
        definition?.tag === 'pattern' ? this.#tiles(definition) : definition ? gradientOf(definition) : solidOf(paint);
      this.#inks.set(paint, ink?.kind === 'solid' && ink.alpha === 0 ? undefined : ink);
    }
    return this.#inks.get(paint);
  }

  #tiles(pattern: SvgNode): Ink | undefined {
    const { x = 0, y = 0, width, height, patternTransform } = pattern.attributes;
    const matrix = new Matrix(1, 0, 0, 1, Number(x), Number(y)).append(matrixOf(patternTransform) ?? Matrix.identity);
    const marks = this.read(childrenOf(pattern));
    return marks.length > 0
      ? { kind: 'tiles', width: Number(width), height: Number(height), matrix, marks }
      : undefined;
  }
}

function rectMark({ x = 0, y = 0, width, height }: Attributes, ink: Ink): RectMark {
  return { kind: 'rect', rect: new Rect(Number(x), Number(y), Number(width), Number(height)), ink };
}

function gradientOf(node: SvgNode): Ink | undefined {
  const { tag, attributes } = node;
  const at = (name: string): number => Number(attributes[name] ?? 0);
  const stops = childrenOf(node).map(({ attributes: stop }) => ({
    offset: Number(stop.offset),
    color: solidOf(String(stop['stop-color'])),
  }));
  const isLinear = tag === 'linearGradient';
  const from = isLinear ? new Point(at('x1'), at('y1')) : new Point(at('fx'), at('fy'));
  const to = isLinear ? new Point(at('x2'), at('y2')) : new Point(at('cx'), at('cy'));
  const matrix = matrixOf(attributes.gradientTransform) ?? Matrix.identity;
  if (stops.length < 2 || (isLinear && from.equals(to)) || !matrix.inverse()) return stops.at(-1)?.color;
  const spread = SPREADS[String(attributes.spreadMethod)] ?? 'Pad';
  return {
    kind: isLinear ? 'linear' : 'radial',
    from,
    fromRadius: at('fr'),
    to,
    toRadius: at('r'),
    stops,
    spread,
    matrix,
  };
}
