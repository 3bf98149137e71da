import {
  $regions,
  combineRegions,
  filledRegion,
  intersection,
  type IntersectionDetail,
  overlapOf,
  type Point,
  polygonOutline,
  Rect,
  type Region,
  transformRegion,
} from '../../media/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $arrangement, $clipShows, $ownAppearance } from '../internals.js';
import { polygonContains } from '../layout/convex-polygon.js';
import { extrasOf } from './extras.js';
import { contentBounds, shownChildren } from './visual-bounds.js';

/** An element that draws something at a point or in an area. */
export interface HitTestResult {
  readonly visualHit: UIElement;
  /** For an area: how what the element draws lies to it. `FullyInside` means that the area holds all of that. */
  readonly intersectionDetail: IntersectionDetail;
}

/** From the top down. Unlike input, this takes no notice of IsEnabled and IsHitTestVisible. */
export function* hitsAtPoint(element: UIElement, point: Point): Generator<HitTestResult, undefined> {
  const { clip } = element[$arrangement];
  if ((clip && !polygonContains(clip, point)) || !element[$clipShows](point)) return;
  for (const child of shownChildren(element).reverse()) {
    const local = child[$arrangement].toParent().inverse()?.transform(point);
    if (local) yield* hitsAtPoint(child, local);
  }
  if (element['hitTestCore'](point)) yield { visualHit: element, intersectionDetail: 'FullyContains' };
}

/** `area` is what the clips so far have left of the `whole` that is tested. */
export function* hitsInArea(element: UIElement, whole: Region, area = whole): Generator<HitTestResult, undefined> {
  const { clip } = element[$arrangement];
  const extras = extrasOf(element);
  for (const outline of [clip && polygonOutline(clip), extras?.clip])
    if (outline) area = overlapOf(area, filledRegion(outline));
  for (const child of shownChildren(element).reverse()) {
    const inverse = child[$arrangement].toParent().inverse();
    if (inverse) yield* hitsInArea(child, transformRegion(whole, inverse), transformRegion(area, inverse));
  }
  if (intersection(contentBounds(element), Rect.around(area.polygons.flat())).isEmpty) return;
  const painted = [...appearanceRegions(element), ...(extras?.recording?.drawing[$regions]() ?? [])];
  if (!painted.some((region) => overlapOf(region, area).polygons.length > 0)) return;
  const without = (one: Region, other: Region): Region => ({
    polygons: combineRegions(one, other, 'Exclude'),
    fillRule: 'Nonzero',
  });
  const isInside = painted.every((region) => without(region, whole).polygons.length === 0);
  const contains = !isInside && painted.reduce(without, whole).polygons.length === 0;
  yield {
    visualHit: element,
    intersectionDetail: isInside ? 'FullyInside' : contains ? 'FullyContains' : 'Intersects',
  };
}

function appearanceRegions(element: UIElement): Region[] {
  const appearance = element[$ownAppearance]?.();
  if (!appearance || appearance.kind === 'viewport') return [];
  if (appearance.kind === 'drawing' && appearance.painted) return appearance.painted().regions();
  const polygons = [Rect.fromSize(element.renderSize).corners];
  if (appearance.kind === 'box' && !appearance.background) {
    if (!appearance.border?.brush) return [];
    polygons.push(appearance.border.thickness.inside(element.renderSize).corners);
  }
  return [{ polygons, fillRule: 'EvenOdd' }];
}
