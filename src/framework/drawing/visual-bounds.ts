import { inkBounds, layerBounds, polygonOutline, Rect, unionOf } from '../../media/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $arrangement, $drawingOrder, $elementLayout, $ownAppearance } from '../internals.js';
import type { Appearance } from '../rendering/appearance.js';
import { extrasOf } from './extras.js';

export function shownChildren(element: UIElement): UIElement[] {
  return element[$drawingOrder].filter(
    ({ visibility, [$elementLayout]: elementLayout }) => visibility === 'Visible' && elementLayout.slot,
  );
}

/** The bounds of what an element draws itself. */
export function contentBounds(element: UIElement): Rect {
  const drawn = extrasOf(element)?.recording?.drawing.bounds ?? Rect.empty;
  return drawn.union(appearanceBounds(element[$ownAppearance]?.(), Rect.fromSize(element.renderSize)));
}

function appearanceBounds(appearance: Appearance | undefined, box: Rect): Rect {
  if (!appearance || appearance.kind === 'viewport') return Rect.empty;
  if (appearance.kind === 'drawing') return appearance.painted?.().bounds ?? box;
  if (appearance.kind === 'text')
    return inkBounds(appearance.fragments).union(appearance.background ? box : Rect.empty);
  return appearance.kind === 'box' && !appearance.background && !appearance.border?.brush ? Rect.empty : box;
}

/** The bounds of what an element and those inside it draw, before its own clips. */
export function descendantBounds(element: UIElement): Rect {
  return unionOf([contentBounds(element), ...shownChildren(element).map(boundsInParent)]);
}

export function boundsInParent(element: UIElement): Rect {
  const arrangement = element[$arrangement];
  const { effect, clip } = extrasOf(element) ?? {};
  const inner = layerBounds(descendantBounds(element), { effect, clip });
  return layerBounds(inner, {
    clip: arrangement.clip && polygonOutline(arrangement.clip),
    transform: arrangement.toParent(),
  });
}
