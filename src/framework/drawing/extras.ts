import {
  $outline,
  BitmapCache,
  BitmapEffect,
  Brush,
  Effect,
  filledRegion,
  Geometry,
  type Outline,
  overlapOf,
  type Point,
  polygonContour,
  regionContains,
  transformOutline,
} from '../../media/index.js';
import { dependencyProperty, describeValue } from '../../properties/index.js';
import { Adorner } from '../adorners/adorner-layer.js';
import { warnOnce } from '../dispatch/problems.js';
import { UIElement } from '../elements/ui-element.js';
import type { Visual } from '../elements/visual.js';
import { $arrangement, $changeMarked, $clippers, $paintExtras } from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { Feature } from '../loading/feature.js';
import { CHILDREN_CHANGED, SELF_CHANGED } from '../rendering/appearance.js';
import { Recording } from './recording.js';

/** What few elements have. It is installed on use, so that a view which has none of it downloads none of its code. */
export interface Extras {
  /** What `onRender` has drawn. */
  readonly recording: Recording | undefined;
  /** All that the element is clipped by, apart from layout. */
  readonly clip: Outline | undefined;
  readonly opacityMask: Brush | null;
  readonly effect: Effect | undefined;
  /** Whether the clip lets a point through. */
  shows(point: Point): boolean;
}

declare module '../elements/ui-element.js' {
  interface UIElement {
    /** Only what lies inside it is drawn and can be hit. Layout takes no notice of it. */
    clip: Geometry | null;
    /** The element shows through where this brush is opaque. */
    opacityMask: Brush | null;
    effect: Effect | null;
    /** @internal */
    bitmapEffect: BitmapEffect | null;
  }
}

const RENDER = { affects: 'render' } as const;

/** The words by which an application shows that it needs this. */
export const EXTRAS_WORDS = [
  '\\bclip(Property)?\\b',
  'IsClipEnabled',
  'OpacityMask',
  '(\\b|Bitmap|Shadow|Blur)Effect(Property)?\\b',
  'CacheMode',
  'onRender\\b',
  '(Drawing|Container)Visual',
  'Ink(Canvas|Presenter)',
  'Viewport3D',
];

/** Each is told of every change to what any element draws. */
export const changeListeners = new Set<(changed: Visual) => void>();

function extrasOf(this: UIElement): Extras | undefined {
  const { opacityMask } = this;
  const effect = this.effect ?? this.bitmapEffect?.effect;
  const recording = Recording.of(this);
  const clips = clipsOf(this);
  if (!recording && !opacityMask && !effect && clips.length === 0) return undefined;
  const clip = clips.length > 0 ? clips.reduce(intersectOutlines) : undefined;
  return { recording, opacityMask, effect, clip, shows: (point) => !clip || regionContains(filledRegion(clip), point) };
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

function changeMarked(this: UIElement, flags: number): void {
  if (flags & SELF_CHANGED) {
    Recording.forget(this);
    // Adorners follow their elements' clips after layout.
    if (this.clip) layoutQueue.tellObservers();
  }
  // One that has only drawn may be shown by a node that can hold no children.
  if (flags & CHILDREN_CHANGED && this['onRender']) this[$arrangement].changes |= SELF_CHANGED;
  for (const listener of changeListeners) listener(this);
}

export const visualExtras = new Feature(EXTRAS_WORDS, () => {
  Object.assign(UIElement, {
    clipProperty: dependencyProperty(UIElement, 'Clip', Geometry, RENDER),
    opacityMaskProperty: dependencyProperty(UIElement, 'OpacityMask', Brush, RENDER),
    effectProperty: dependencyProperty(UIElement, 'Effect', Effect, RENDER),
    cacheModeProperty: dependencyProperty(UIElement, 'CacheMode', BitmapCache),
    bitmapEffectProperty: dependencyProperty(UIElement, 'BitmapEffect', BitmapEffect, {
      ...RENDER,
      changed(_, { newValue }) {
        if (newValue && !newValue.effect)
          warnOnce(`As in WPF since version 4, ${describeValue(newValue)} draws nothing. Use an Effect.`);
      },
    }),
  });
  Object.assign(UIElement.prototype, { [$paintExtras]: extrasOf, [$changeMarked]: changeMarked });
});
