import {
  $outline,
  type Brush,
  type Effect,
  filledRegion,
  type Outline,
  overlapOf,
  polygonContour,
  transformOutline,
} from '../../media/index.js';
import { Adorner } from '../adorners/adorner.js';
import type { UIElement } from '../elements/ui-element.js';
import { $arrangement, $clippers, $hasExtras, $overridesRender } from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { CHILDREN_CHANGED, SELF_CHANGED } from '../rendering/appearance.js';
import { drawingExtras } from './drawing-extras.js';
import { Recording } from './recording.js';

/** What few elements have: a drawing of their own, a clip, a mask or an effect. */
export interface Extras {
  /** What `onRender` has drawn. */
  readonly recording: Recording | undefined;
  /** All that the element is clipped by, apart from layout. */
  readonly clip: Outline | undefined;
  readonly opacityMask: Brush | null;
  readonly effect: Effect | undefined;
}

export function extrasOf(element: UIElement): Extras | undefined {
  if (!element[$hasExtras]) return undefined;
  const { opacityMask } = element;
  const effect = element.effect ?? element.bitmapEffect?.effect;
  const recording = Recording.of(element);
  const clips = clipsOf(element);
  if (!recording && !opacityMask && !effect && clips.length === 0) return undefined;
  const clip = clips.length > 0 ? clips.reduce(intersectOutlines) : undefined;
  return { recording, opacityMask, effect, clip };
}

function clipsOf(element: UIElement): Outline[] {
  const own = element.clip ? [element.clip[$outline]] : [];
  if (!(element instanceof Adorner && element.isClipEnabled)) return own;
  const borrowed = element[$clippers].flatMap((clipper) =>
    clipper.clip ? transformOutline(clipper.clip[$outline], clipper.transformToVisual(element)) : [],
  );
  return [...own, ...borrowed];
}

export function intersectOutlines(one: Outline, other: Outline): Outline {
  const { polygons, fillRule } = overlapOf(filledRegion(one), filledRegion(other));
  return { contours: polygons.map((polygon) => polygonContour(polygon)), fillRule };
}

/** Follows a change that an element has marked for the next frame. */
function changeMarked(element: UIElement, flags: number): void {
  if (flags & SELF_CHANGED) {
    Recording.forget(element);
    // Adorners follow their elements' clips after layout.
    if (element.clip) layoutQueue.tellObservers();
  }
  // One that has only drawn may be shown by a node that can hold no children.
  if (flags & CHILDREN_CHANGED && element[$overridesRender]) element[$arrangement].changes |= SELF_CHANGED;
}

export const extrasPart = { extrasOf, changeMarked };

// Hit tests, bounds and pictures of elements import this module, and must not wait for it.
drawingExtras.provide(extrasPart);
