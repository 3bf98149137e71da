import type { Reference } from 'pdfkit';
import { contourBounds, Matrix, type Point, Rect } from '../../media/index.js';
import {
  decimal,
  deepGroupsOf,
  type GroupMark,
  type Ink,
  type Mark,
  matrixNumbers,
  type PathMark,
  type Shape,
  type Stroke,
  type TextMark,
} from '../export/marks.js';
import type { PdfResources } from './pdf-resources.js';
import { shadingOf } from './pdf-shading.js';

/** The slant that XPS gives to a font with no italic: 20 degrees. */
const SLANT = 0.364;
const EVERYWHERE = [-1e5, -1e5, 1e5, 1e5];

const pair = ({ x, y }: Point): string => `${decimal(x)} ${decimal(y)}`;
const transform = (matrix: Matrix): string => `${matrixNumbers(matrix).join(' ')} cm`;
const rectangle = ({ x, y, width, height }: Rect): string =>
  `${decimal(x)} ${decimal(y)} ${decimal(width)} ${decimal(height)} re`;

function outline({ contours }: Shape): string {
  const parts = contours.flatMap(({ start, pieces, isClosed }) => [
    `${pair(start)} m`,
    ...pieces.map(({ points }) => `${points.map(pair).join(' ')} ${points.length === 1 ? 'l' : 'c'}`),
    ...(isClosed ? ['h'] : []),
  ]);
  return parts.join(' ');
}

function pen({ width, cap, join, miterLimit, dashes, dashOffset }: Stroke): string {
  const [capStyle, joinStyle] = [['butt', 'round', 'square'].indexOf(cap), ['miter', 'round', 'bevel'].indexOf(join)];
  const period = dashes.reduce((sum, length) => sum + length, 0);
  const phase = period && ((dashOffset % period) + period) % period;
  return `${decimal(width)} w ${capStyle} J ${joinStyle} j ${decimal(miterLimit)} M [${dashes.map((each) => decimal(each)).join(' ')}] ${decimal(phase)} d`;
}

/** The operators of a page, a form or a pattern's cell. */
export class PdfContent {
  readonly #lines: string[] = [];
  /** The fill that is in force, which most marks share with the one before. */
  #fill: Ink | undefined;

  constructor(
    private readonly resources: PdfResources,
    /** From the current coordinates to those in which the stream began, which are the ones that patterns are given in. */
    private matrix = Matrix.identity,
    /** The forms that hold the marks of deep groups. */
    private readonly forms = new Map<readonly Mark[], Reference>(),
  ) {}

  draw(marks: readonly Mark[]): this {
    for (const group of deepGroupsOf(marks)) this.forms.set(group.marks, this.#form(this.#nested(group.marks)));
    return this.#marks(marks);
  }

  #marks(marks: readonly Mark[]): this {
    for (const mark of marks) {
      if (mark.kind === 'text') this.#text(mark);
      else if (mark.kind === 'rect') this.#paint(mark.ink, false, () => mark.rect, `${rectangle(mark.rect)} f`);
      else if (mark.kind === 'path') this.#path(mark);
      else if (mark.kind === 'group') this.#group(mark);
      else
        this.#lines.push(
          `q ${transform(new Matrix(mark.width, 0, 0, -mark.height, 0, mark.height))} ${this.resources.image(mark.picture)} Do Q`,
        );
    }
    return this;
  }

  toString(): string {
    return this.#lines.join('\n');
  }

  #text({ run, x, y, size, width, ink, fakesBold, fakesItalic }: TextMark): void {
    const font = this.resources.font(run.file);
    const text = `BT/${font.name} ${decimal(size)} Tf 1 0 ${fakesItalic ? SLANT : 0} -1 ${decimal(x)} ${decimal(y)} Tm`;
    const bounds = (): Rect => new Rect(x, y - size, width, 2 * size);
    const thickens = fakesBold && ink.kind === 'solid';
    const shown = `${text}${font.show(run, size)} ET`;
    this.#paint(
      ink,
      false,
      bounds,
      thickens ? `q ${color(ink.rgb)} RG ${decimal(size / 30)} w 2 Tr ${shown} Q` : shown,
    );
  }

  #path(mark: PathMark): void {
    const { ink, stroke, isEvenOdd, contours } = mark;
    const path = outline(mark);
    if (ink) this.#paint(ink, false, () => contourBounds(contours), `${path} ${isEvenOdd ? 'f*' : 'f'}`);
    if (stroke)
      this.#paint(
        stroke.ink,
        true,
        () => contourBounds(contours).inflate(stroke.width, stroke.width),
        `${pen(stroke)} ${path} S`,
      );
  }

  #paint(ink: Ink, isStroke: boolean, bounds: () => Rect, operators: string): void {
    if (ink.kind !== 'solid' || ink.alpha < 1 || isStroke)
      return void this.#lines.push(`q ${this.#select(ink, isStroke, bounds)} ${operators} Q`);
    if (ink !== this.#fill) this.#lines.push(`${color(ink.rgb)} rg`);
    this.#fill = ink;
    this.#lines.push(operators);
  }

  #select(ink: Ink, isStroke: boolean, bounds: () => Rect): string {
    const { resources } = this;
    if (ink.kind === 'solid')
      return `${ink.alpha < 1 ? `${resources.opacity(decimal(ink.alpha))} gs ` : ''}${color(ink.rgb)} ${isStroke ? 'RG' : 'rg'}`;
    const placement = matrixNumbers(ink.matrix.append(this.matrix));
    const use = (pattern: Reference): string => {
      const name = resources.name('patterns', pattern);
      return isStroke ? `/Pattern CS ${name} SCN` : `/Pattern cs ${name} scn`;
    };
    if (ink.kind === 'tiles') {
      const { width, height, marks } = ink;
      const cell = {
        PatternType: 1,
        PaintType: 1,
        TilingType: 1,
        BBox: [0, 0, width, height],
        XStep: width,
        YStep: height,
      };
      return use(
        resources.add({ ...cell, Matrix: placement, Resources: resources.pageResources }, this.#nested(marks)),
      );
    }
    const colors = use(resources.add({ PatternType: 2, Shading: shadingOf(ink, bounds(), false), Matrix: placement }));
    if (ink.stops.every(({ color: { alpha } }) => alpha === 1)) return colors;
    const grey = this.#form(
      `${transform(ink.matrix)} /Alpha sh`,
      { Shading: { Alpha: shadingOf(ink, bounds(), true) } },
      'DeviceGray',
    );
    return `${this.#softMask('Luminosity', grey)} ${colors}`;
  }

  #group({ marks, matrix, clip, opacity = 1, mask }: GroupMark): void {
    const { resources } = this;
    const [outer, fill] = [this.matrix, this.#fill];
    this.#lines.push('q');
    if (matrix) {
      this.#lines.push(transform(matrix));
      this.matrix = matrix.append(outer);
    }
    if (clip) this.#lines.push(`${outline(clip)} ${clip.isEvenOdd ? 'W*' : 'W'} n`);
    if (mask) this.#lines.push(this.#softMask('Alpha', this.#form(this.#nested([mask]))));
    if (opacity < 1) this.#lines.push(`${resources.opacity(decimal(opacity))} gs`);
    const form = this.forms.get(marks) ?? (mask || opacity < 1 ? this.#form(this.#nested(marks)) : undefined);
    if (form) this.#lines.push(`${resources.name('xobjects', form)} Do`);
    else this.#marks(marks);
    this.#lines.push('Q');
    [this.matrix, this.#fill] = [outer, fill];
  }

  #nested(marks: readonly Mark[]): string {
    return new PdfContent(this.resources, Matrix.identity, this.forms).#marks(marks).toString();
  }

  /** Operators that are drawn as one, so that opacity and masks apply to them together. */
  #form(operators: string, Resources: object = this.resources.pageResources, CS = 'DeviceRGB'): Reference {
    const Group = { Type: 'Group', S: 'Transparency', CS, I: true };
    return this.resources.add({ Type: 'XObject', Subtype: 'Form', BBox: EVERYWHERE, Group, Resources }, operators);
  }

  #softMask(kind: 'Alpha' | 'Luminosity', form: Reference): string {
    const { resources } = this;
    return `${resources.name('ext_gstates', resources.add({ Type: 'ExtGState', SMask: { Type: 'Mask', S: kind, G: form } }))} gs`;
  }
}

function color(rgb: readonly number[]): string {
  return rgb.map((value) => decimal(value / 255)).join(' ');
}
