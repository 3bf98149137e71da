import { type RoutedEvent, RoutedEventArgs, type VisualCollection } from '../../../framework/index.js';
import { type Point, RotateTransform } from '../../../media/index.js';
import { $tip } from '../../internals.js';
import type { DrawingAttributes, StylusShape } from './drawing-attributes.js';
import { StrokeVisual } from './ink-presenter.js';
import { Stroke } from './stroke.js';
import { type StylusPoint, sweep, tipCorners } from './swept-tips.js';

/** What a pen tells beyond its position. */
export interface PenState {
  /** Whether its eraser is down. */
  isInverted: boolean;
  /** The places since the last event, each from the present one. */
  trail: readonly { readonly dx: number; readonly dy: number; readonly pressure: number }[];
}

export const penState: PenState = { isInverted: false, trail: [{ dx: 0, dy: 0, pressure: 0.5 }] };

/** What a press on an InkCanvas does, until the release. */
export interface InkTool {
  moveTo(point: StylusPoint): void;
  end?(isCanceled: boolean): void;
}

export class InkCanvasStrokeEventArgs extends RoutedEventArgs {
  /** Set it in StrokeErasing, and the stroke stays. */
  cancel = false;

  constructor(
    event: RoutedEvent,
    readonly stroke: Stroke,
  ) {
    super(event);
  }
}

/** Draws a stroke in `overlay`, and hands it over when it is whole. */
export function inkingTool(
  attributes: DrawingAttributes,
  overlay: VisualCollection,
  collect: (stroke: Stroke) => void,
): InkTool {
  const stroke = new Stroke([], attributes.clone());
  const visual = new StrokeVisual(stroke);
  overlay.add(visual);
  return {
    moveTo(point) {
      const last = stroke.stylusPoints.at(-1);
      if (last?.x !== point.x || last.y !== point.y) stroke.stylusPoints.add(point);
    },
    end(isCanceled) {
      overlay.remove(visual);
      if (!isCanceled) collect(stroke);
    },
  };
}

/** Calls `erase` with each convex area that the eraser passes over. */
export function erasingTool(eraser: StylusShape, erase: (area: readonly Point[]) => void): InkTool {
  const { width, height, rotation } = eraser;
  const tip = eraser[$tip];
  const corners = tipCorners(tip, width, height, new RotateTransform(rotation).value);
  let last: StylusPoint | undefined;
  return {
    moveTo(point) {
      erase(sweep([last ?? point, point], corners, false)[0]!);
      last = point;
    },
  };
}
