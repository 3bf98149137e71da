import { Matrix, Rect, type SvgNode } from '../../media/index.js';
import { widthOfRuns } from '../fonts/font-library.js';
import { visualPieces } from '../layout/bidi-order.js';
import type { JobFiles } from './job-files.js';
import type { Ink, Mark } from './marks.js';

/** Layout rounds each advance, and so differs from the font by a little, which is not worth a correction. */
const SLACK = 0.5;

/** The middle of each line along text, in ems above the baseline. */
const LINES: Readonly<Record<string, number>> = { underline: -0.11, 'line-through': 0.28, overline: 0.9 };
const LINE_THICKNESS = 0.06;

/** The glyphs of an SVG text node, and its underline and the like. */
export function textMarks(text: string, attributes: SvgNode['attributes'], ink: Ink, files: JobFiles): Mark[] {
  const left = Number(attributes.x);
  const y = Number(attributes.y);
  const size = Number(attributes['font-size']);
  const weight = Number(attributes['font-weight']);
  const isItalic = attributes['font-style'] === 'italic';
  const spacing = Number(attributes['word-spacing'] ?? 0) / size;
  const family = String(attributes['font-family']);

  const runs = visualPieces(text, attributes.transform !== undefined).flatMap((piece) =>
    files.shape(piece, family, weight, isItalic),
  );
  const marks: Mark[] = [];
  let x = left;
  for (const run of runs) {
    const { glyphs, advances, face } = run;
    if (spacing)
      for (let index = 0; index < glyphs.length; index++) if (glyphs[index]!.text === ' ') advances[index]! += spacing;
    const width = widthOfRuns([run]) * size;
    const [fakesBold, fakesItalic] = [weight > 500 && face.weight <= 500, isItalic && !face.italic];
    if (glyphs.length > 0) marks.push({ kind: 'text', run, x, y, size, width, ink, fakesBold, fakesItalic });
    x += width;
  }

  // A browser may have measured the text in a font of the device, which a file cannot have. The stand-in takes its room.
  const room = Number(attributes['data-width'] ?? x - left);
  const isOff = Math.abs(room - (x - left)) > SLACK && x > left && room > 0 && !text.includes('\t');
  const fitted: Mark[] = isOff
    ? [{ kind: 'group', marks, matrix: new Matrix(room / (x - left), 0, 0, 1).around(left, 0) }]
    : marks;

  for (const name of attributes['text-decoration'] ? String(attributes['text-decoration']).split(' ') : []) {
    const top = y - (LINES[name]! + LINE_THICKNESS / 2) * size;
    fitted.push({ kind: 'rect', rect: new Rect(left, top, room, LINE_THICKNESS * size), ink });
  }
  return fitted;
}
