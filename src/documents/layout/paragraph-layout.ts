import { FIT_TOLERANCE, lineMetrics } from '../../media/index.js';
import { Figure } from '../flow/anchored-block.js';
import type { Paragraph } from '../flow/paragraph.js';
import {
  type Area,
  type Column,
  type ColumnMark,
  freeStretches,
  nearestEnd,
  NOT_BEGUN,
  type Resume,
} from './column.js';
import { placeFloater } from './floater-layout.js';
import type { FlowBox } from './flow-box.js';
import { type Line, type LinePart, LineSetter } from './line-setting.js';
import { ParagraphText } from './paragraph-text.js';

/** It keeps the measured text, so that a paragraph of many pages is measured once. */
interface ParagraphResume extends Resume {
  readonly text?: ParagraphText;
}

/** A line, with what to go back to if the break comes before it. */
interface Step {
  readonly line: Line;
  readonly start: number;
  readonly mark: ColumnMark;
  readonly floaters: readonly FlowBox[];
}

const NO_FLOATERS: readonly FlowBox[] = [];

/** Fills `box` with as many of a paragraph's lines as the column and the keep rules allow. */
export function layOutParagraph(
  paragraph: Paragraph,
  box: FlowBox,
  area: Area,
  column: Column,
  resume: ParagraphResume | undefined,
): Resume | undefined {
  const text = resume?.text?.width === area.width ? resume.text : new ParagraphText(paragraph, area.width);
  const { length } = text.measured.text;
  const mustTake = column.isEmpty;
  column.settle();
  const top = column.y;

  const steps: Step[] = [];
  let start = resume?.at ?? 0;
  while (start <= length) {
    const mark = column.mark();
    const before = start === 0 ? anchor(text, 0, 0, area, column) : NO_FLOATERS;
    const line = fitLine(text, start, start === 0 ? paragraph.textIndent : 0, area, column);
    // An empty column takes a line that is too tall for it, but not one that an obstacle has pushed out.
    if (!fits(line, text, column) && !(column.isEmpty && line.y === mark.y)) {
      column.restore(mark);
      break;
    }
    const { next } = line.parts.at(-1)!.extent;
    column.y = line.y + line.height;
    column.isEmpty = false;
    const floaters = text.anchors.length > 0 ? [...before, ...anchor(text, start + 1, next, area, column)] : before;
    steps.push({ line, start, mark, floaters });
    start = next;
  }

  if (start <= length) {
    const allowed = linesBeforeBreak(paragraph, steps.length, linesLeft(text, start, area, paragraph.minWidowLines));
    const dropped = steps[allowed === 0 && mustTake ? steps.length : allowed];
    if (dropped) {
      steps.length = allowed;
      column.restore(dropped.mark);
      start = dropped.start;
    }
    if (steps.length === 0) return resume ?? NOT_BEGUN;
  }
  if (!resume) for (const { block } of text.anchors) if (block instanceof Figure) column.anchorFigure?.(block, top);

  const setter = new LineSetter(text, paragraph.textAlignment, area.isRightToLeft);
  for (const { line, floaters } of steps) {
    setter.set(line);
    for (const floater of floaters) box.add(floater);
  }
  box.fragments = setter.fragments;
  if (setter.elements.length > 0) box.elements = setter.elements;
  box.baseline = steps[0]!.line.y + steps[0]!.line.ascent;
  box.y = top;
  return start <= length ? ({ at: start, text } as ParagraphResume) : undefined;
}

const DESCENDER = /[gjpqyQ,;_()[\]{}|@]/;
/** How far such letters reach below the baseline, in ems. */
const DESCENDER_DEPTH = 0.21;

/** As in WPF, a line may overhang by as much as its letters do, with a pixel for their soft edges. */
function fits({ y, ascent, height, parts }: Line, { measured, format }: ParagraphText, column: Column): boolean {
  if (column.reaches(y + height)) return true;
  const text = measured.text.slice(parts[0]!.extent.start, parts.at(-1)!.extent.end);
  const inkBottom = ascent + (DESCENDER.test(text) ? DESCENDER_DEPTH * format.font.size : 0) + 1;
  return column.reaches(y + height - Math.max(0, inkBottom - height));
}

/** Places the floaters that are anchored between two offsets. */
function anchor(text: ParagraphText, from: number, to: number, area: Area, column: Column): readonly FlowBox[] {
  if (text.anchors.length === 0) return NO_FLOATERS;
  return text.anchors
    .filter(({ offset, block }) => offset >= from && offset <= to && !(block instanceof Figure && column.anchorFigure))
    .flatMap(({ block }) => placeFloater(block, area, column) ?? []);
}

function linesBeforeBreak(
  { keepTogether, minOrphanLines, minWidowLines }: Paragraph,
  fitting: number,
  left: number,
): number {
  const count = fitting - Math.max(0, minWidowLines - left);
  return keepTogether || count < Math.max(minOrphanLines, 1) ? 0 : count;
}

function linesLeft({ fitter, measured }: ParagraphText, start: number, { width }: Area, enough: number): number {
  let count = 0;
  for (; count < enough && start <= measured.text.length; count++) start = fitter.fit(start, width, 'Wrap').next;
  return count;
}

/** The next line, as high up as the obstacles leave room for its first word. */
function fitLine(text: ParagraphText, start: number, indent: number, area: Area, column: Column): Line {
  const whole = { x: area.x + indent, width: area.width - indent };
  let { y } = column;
  let line = lineOf(text, [{ x: whole.x, width: whole.width, extent: text.fitter.fit(start, whole.width, 'Wrap') }], y);
  while (column.obstacles.length > 0) {
    const blocking = column.blocking(area, y, line.height);
    if (blocking.length === 0) break;
    const parts = fitAround(text, start, indent, freeStretches(area, blocking));
    if (parts.length > 0) return lineOf(text, parts, y);
    y = nearestEnd(blocking);
    line = { ...line, y };
  }
  return line;
}

function fitAround(
  { fitter, measured }: ParagraphText,
  start: number,
  indent: number,
  stretches: ReturnType<typeof freeStretches>,
): LinePart[] {
  const parts: LinePart[] = [];
  for (const stretch of stretches) {
    const shift = parts.length === 0 ? indent : 0;
    const width = stretch.width - shift;
    const extent = fitter.fit(start, width, 'WrapWithOverflow');
    if (fitter.width(start, fitter.inkEnd(start, extent.end)) > width + FIT_TOLERANCE) continue;
    parts.push({ x: stretch.x + shift, width, extent });
    start = extent.next;
    if (!extent.wrapped || start > measured.text.length) break;
  }
  return parts;
}

function lineOf({ measured, fitter, format }: ParagraphText, parts: readonly LinePart[], y: number): Line {
  const [ascent, height] = lineMetrics(measured, fitter, format, parts[0]!.extent.start, parts.at(-1)!.extent.end);
  return { parts, y, ascent, height };
}
