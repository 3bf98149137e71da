import { Matrix, type Point, type Rect } from '../../media/index.js';
import {
  decimal,
  type Gradient,
  deepGroupsOf,
  type GroupMark,
  type ImageMark,
  type Ink,
  type Mark,
  matrixNumbers,
  type PathMark,
  type Picture,
  type Shape,
  type Solid,
  type TextMark,
} from '../export/marks.js';
import type { FontFile } from '../fonts/font-file.js';
import { element } from '../../syntax/index.js';

/** Puts a font or a picture in the package, and returns its address there. */
export type PartNamer = (resource: FontFile | Picture) => string;

const CAPS = { butt: undefined, round: 'Round', square: 'Square' };
const JOINS = { miter: undefined, round: 'Round', bevel: 'Bevel' };

const pair = ({ x, y }: Point, scale?: number): string => `${decimal(x, scale)},${decimal(y, scale)}`;
const matrixText = (matrix: Matrix | undefined): string | undefined => matrix && matrixNumbers(matrix).join();
const area = (width: number, height: number): string => `0,0,${decimal(width)},${decimal(height)}`;

function colorText({ rgb, alpha }: Solid): string {
  return `#${[Math.round(alpha * 255), ...rgb].map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function rectData({ x, y, right, bottom }: Pick<Rect, 'x' | 'y' | 'right' | 'bottom'>): string {
  return `M${decimal(x)},${decimal(y)}H${decimal(right)}V${decimal(bottom)}H${decimal(x)}Z`;
}

function shapeData({ contours, isEvenOdd }: Shape): string {
  const figures = contours.map(({ start, pieces, isClosed }) => {
    const commands = pieces.map(
      ({ points }) => `${points.length === 1 ? ' L' : ' C'}${points.map((point) => pair(point)).join(' ')}`,
    );
    return `M${pair(start)}${commands.join('')}${isClosed ? ' Z' : ''}`;
  });
  return `${isEvenOdd ? '' : 'F1 '}${figures.join(' ')}`;
}

function gradientBrush({ kind, from, fromRadius, to, toRadius, stops, spread, matrix }: Gradient): string {
  const name = kind === 'linear' ? 'LinearGradientBrush' : 'RadialGradientBrush';
  // One that runs from a circle to a point is a gradient from that point, backwards.
  const isBackwards = fromRadius > toRadius;
  const [origin, center, radius] = isBackwards ? [to, from, fromRadius] : [from, to, toRadius];
  // Not every reader transforms a radial gradient rightly, and most need no more than an ellipse.
  const isUpright = kind === 'radial' && matrix.m12 === 0 && matrix.m21 === 0;
  const place = isUpright ? matrix : Matrix.identity;
  const shape =
    kind === 'linear'
      ? { StartPoint: pair(from), EndPoint: pair(to) }
      : {
          GradientOrigin: pair(place.transform(origin), 1e6),
          Center: pair(place.transform(center), 1e6),
          RadiusX: decimal(radius * Math.abs(place.m11), 1e6),
          RadiusY: decimal(radius * Math.abs(place.m22), 1e6),
        };
  const list = (isBackwards ? stops.toReversed() : stops).map(({ offset, color }) =>
    element('GradientStop', { Color: colorText(color), Offset: decimal(isBackwards ? 1 - offset : offset, 1e6) }),
  );
  const attributes = {
    MappingMode: 'Absolute',
    ...shape,
    SpreadMethod: spread,
    Transform: isUpright ? undefined : matrixText(matrix),
  };
  return element(name, attributes, element(`${name}.GradientStops`, {}, list.join('')));
}

/** The `Indices` of a run: each glyph with its advance, and which characters go with it where that is not one for one. */
function glyphList({ run: { glyphs, advances, offsets, isRightToLeft } }: TextMark): [text: string, indices: string] {
  const order = glyphs.map((_, index) => (isRightToLeft ? glyphs.length - 1 - index : index));
  const percent = (ems: number): number => decimal(ems * 100);
  let text = '';
  const entries = order.map((at, place) => {
    const glyph = glyphs[at]!;
    const own = place === 0 ? glyph.text || '\u200B' : glyph.text;
    text += own;
    let count = 1;
    while (own && glyphs[order[place + count]!]?.text === '') count++;
    const cluster = own && (own.length > 1 || count > 1) ? `(${own.length}:${count})` : '';
    const advance = Math.max(0, advances[at]!);
    const [x, y] = offsets?.[at] ?? [0, 0];
    // From the right, a glyph's far edge stands at the pen, and its offset runs to the left.
    const along = isRightToLeft ? advance - glyph.width - x : x;
    const shift = Math.abs(along) > 1e-5 || y ? `,${percent(along)},${percent(y)}` : '';
    return `${cluster}${glyph.id}${shift || Math.abs(advance - glyph.width) > 1e-5 ? `,${percent(advance)}` : ''}${shift}`;
  });
  return [text, entries.join(';')];
}

/** Writes marks as the elements of a FixedPage. */
export class XpsMarkup {
  readonly #deepGroups = new Map<GroupMark, string>();

  constructor(private readonly partOf: PartNamer) {}

  write(marks: readonly Mark[]): string {
    for (const group of deepGroupsOf(marks)) this.#deepGroups.set(group, this.#group(group));
    return this.#marks(marks);
  }

  #marks(marks: readonly Mark[]): string {
    return marks.map((mark) => this.#mark(mark)).join('');
  }

  #mark(mark: Mark): string {
    switch (mark.kind) {
      case 'rect':
        return element(
          'Path',
          { Data: rectData(mark.rect), Fill: plain(mark.ink) },
          this.#property('Path.Fill', mark.ink),
        );
      case 'path':
        return this.#path(mark);
      case 'text':
        return this.#text(mark);
      case 'image':
        return this.#image(mark);
      case 'group':
        return this.#deepGroups.get(mark) ?? this.#group(mark);
    }
  }

  #path(mark: PathMark): string {
    const { ink, stroke } = mark;
    const cap = stroke && CAPS[stroke.cap];
    const pen = stroke && {
      Stroke: plain(stroke.ink),
      StrokeThickness: decimal(stroke.width),
      StrokeStartLineCap: cap,
      StrokeEndLineCap: cap,
      StrokeDashCap: cap,
      StrokeLineJoin: JOINS[stroke.join],
      StrokeMiterLimit: decimal(stroke.miterLimit),
      StrokeDashArray: stroke.dashes.map((length) => decimal(length / stroke.width)).join(' ') || undefined,
      StrokeDashOffset: decimal(stroke.dashOffset / stroke.width) || undefined,
    };
    const brushes = this.#property('Path.Fill', ink) + this.#property('Path.Stroke', stroke?.ink);
    return element('Path', { Data: shapeData(mark), Fill: plain(ink), ...pen }, brushes);
  }

  #text(mark: TextMark): string {
    const { run, x, y, size, width, ink, fakesBold, fakesItalic } = mark;
    const [text, indices] = glyphList(mark);
    const attributes = {
      FontUri: this.partOf(run.file) + (run.file.isCollection ? '#0' : ''),
      FontRenderingEmSize: decimal(size),
      OriginX: decimal(run.isRightToLeft ? x + width : x),
      OriginY: decimal(y),
      BidiLevel: run.isRightToLeft ? 1 : undefined,
      StyleSimulations:
        fakesBold || fakesItalic ? `${fakesBold ? 'Bold' : ''}${fakesItalic ? 'Italic' : ''}Simulation` : undefined,
      Fill: plain(ink),
      // Without the mark, WPF would read a brace as the start of a markup extension.
      UnicodeString: text.startsWith('{') ? `{}${text}` : text,
      Indices: indices,
    };
    return element('Glyphs', attributes, this.#property('Glyphs.Fill', ink));
  }

  #image({ picture, width, height }: ImageMark): string {
    const brush = element('ImageBrush', {
      ImageSource: this.partOf(picture),
      Viewbox: area(picture.width, picture.height),
      ViewboxUnits: 'Absolute',
      Viewport: area(width, height),
      ViewportUnits: 'Absolute',
    });
    return element(
      'Path',
      { Data: rectData({ x: 0, y: 0, right: width, bottom: height }) },
      element('Path.Fill', {}, brush),
    );
  }

  #group({ marks, matrix, clip, opacity = 1, mask }: GroupMark): string {
    const alpha = opacity * (mask?.ink.kind === 'solid' ? mask.ink.alpha : 1);
    const attributes = {
      RenderTransform: matrixText(matrix),
      Clip: clip && shapeData(clip),
      Opacity: alpha < 1 ? decimal(alpha) : undefined,
    };
    return element('Canvas', attributes, this.#property('Canvas.OpacityMask', mask?.ink) + this.#marks(marks));
  }

  /** The property element for an ink that no attribute can hold. */
  #property(name: string, ink: Ink | undefined): string {
    if (!ink || ink.kind === 'solid') return '';
    if (ink.kind !== 'tiles') return element(name, {}, gradientBrush(ink));
    const cell = area(ink.width, ink.height);
    const attributes = {
      Viewbox: cell,
      ViewboxUnits: 'Absolute',
      Viewport: cell,
      ViewportUnits: 'Absolute',
      TileMode: 'Tile',
      Transform: matrixText(ink.matrix),
    };
    return element(
      name,
      {},
      element(
        'VisualBrush',
        attributes,
        element('VisualBrush.Visual', {}, element('Canvas', {}, this.write(ink.marks))),
      ),
    );
  }
}

function plain(ink: Ink | undefined): string | undefined {
  return ink?.kind === 'solid' ? colorText(ink) : undefined;
}
