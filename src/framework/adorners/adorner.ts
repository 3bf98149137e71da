import { Matrix, type Point, Rect, Size } from '../../media/index.js';
import { FrameworkElement } from '../elements/framework-element.js';
import type { UIElement } from '../elements/ui-element.js';
import {
  $adornedPlaceholder,
  $adornedSize,
  $anchorBox,
  $arrangement,
  $clipShows,
  $clippers,
  $clipsToSlot,
  $followElement,
  $hasExtras,
  $isMirrored,
  $isShown,
  $markForFrame,
  $ownAppearance,
  $renderMatrix,
  $templateChild,
  $toLayer,
  $visualChildren,
  $visualParent,
} from '../internals.js';
import { clipPolygon } from '../layout/convex-polygon.js';
import { RESTYLED } from '../rendering/appearance.js';

/** An element drawn over another, in that one's coordinates, above everything else in its layer. */
export class Adorner extends FrameworkElement {
  /** @internal From the adorned element's coordinates to the layer's. */
  [$toLayer]: Matrix = Matrix.identity;
  /** @internal The adorned element's size when the adorner was last measured. */
  [$adornedSize]: Size = Size.zero;

  /** @internal The part of its template that stands for the adorned element. */
  [$adornedPlaceholder]: UIElement | undefined;

  /** @internal Whether the adorned element can be seen. */
  [$isShown] = true;
  #isClipEnabled = false;

  constructor(readonly adornedElement: UIElement) {
    super();
  }

  /** Whether it is cut off wherever its element is. Without this, only a ScrollViewer cuts it off. */
  get isClipEnabled(): boolean {
    return this.#isClipEnabled;
  }

  set isClipEnabled(isEnabled: boolean) {
    this.#isClipEnabled = isEnabled;
    this.invalidateArrange();
  }

  /** Lets a subclass change the transform from its coordinates to the layer's, which is that of the adorned element. */
  getDesiredTransform(transform: Matrix): Matrix {
    return transform;
  }

  /** It takes the size of its element. */
  protected override measureOverride(availableSize: Size): Size {
    if (this[$templateChild]) return super.measureOverride(availableSize);
    const size = this.adornedElement.renderSize;
    for (const child of this[$visualChildren]) child.measure(size);
    return size;
  }

  /** @internal */
  override get [$hasExtras](): boolean {
    return super[$hasExtras] || this.#isClipEnabled;
  }

  /** @internal */
  override [$clipShows](point: Point): boolean {
    const shows = (clipper: UIElement): boolean =>
      !clipper.clip || clipper.clip.fillContains(this.translatePoint(point, clipper));
    return super[$clipShows](point) && (!this.#isClipEnabled || this[$clippers].every(shows));
  }

  /** @internal The elements whose clips apply to it. */
  get [$clippers](): UIElement[] {
    const clippers: UIElement[] = [];
    const top = this[$visualParent]?.[$visualParent];
    for (let each: UIElement | undefined = this.adornedElement; each && each !== top; each = each[$visualParent])
      if (this.#isClipEnabled || (each[$arrangement].clip && each[$ownAppearance]?.()?.kind === 'viewport'))
        clippers.push(each);
    return clippers;
  }

  /** @internal Takes the size and the place that its element has now. */
  [$followElement](layer: UIElement): void {
    const element = this.adornedElement;
    this[$isShown] = element.isVisible && !!this[$visualParent] && !isScrolledAway(element);
    this.coerceValue(Adorner.visibilityProperty);
    if (!this[$isShown]) return;
    if (!element.renderSize.equals(this[$adornedSize])) (this[$adornedPlaceholder] ?? this).invalidateMeasure();
    this[$adornedSize] = element.renderSize;
    this.measure(layer.renderSize);
    this.arrange(Rect.fromSize(this.desiredSize));
    const { x, y } = this[$anchorBox];
    const toLayer = Matrix.identity.translate(-x, -y).append(element.transformToVisual(layer));
    this[$toLayer] = this.getDesiredTransform(toLayer);
    const arrangement = this[$arrangement];
    const before = String([arrangement.transform, arrangement.clip]);
    arrangement.compose(this[$renderMatrix]());
    arrangement.clip = clipOf(this);
    if (before !== String([arrangement.transform, arrangement.clip]) || this.isClipEnabled)
      this[$markForFrame](RESTYLED);
  }

  static {
    this.visibilityProperty.overrideMetadata(this, {
      coerce: (adorner, visibility) => (adorner[$isShown] ? visibility : 'Collapsed'),
    });
  }

  /** @internal The place in the adorner that lies on the adorned element's corner. */
  get [$anchorBox](): Rect {
    return new Rect();
  }

  /** @internal */
  override [$renderMatrix](): Matrix {
    return (super[$renderMatrix]() ?? Matrix.identity).append(this[$toLayer]);
  }

  /** @internal It is drawn in the adorned element's coordinates, which are mirrored already if they should be. */
  override get [$isMirrored](): boolean {
    return false;
  }

  /** @internal */
  override get [$clipsToSlot](): boolean {
    return false;
  }
}

/** Far larger than any adorner. */
const EVERYWHERE = new Rect(-1e5, -1e5, 2e5, 2e5);

function clipOf(adorner: Adorner): Point[] | undefined {
  let polygon = adorner.clipToBounds ? Rect.fromSize(adorner.renderSize).corners : undefined;
  for (const clipper of adorner[$clippers]) {
    if (!clipper[$arrangement].clip) continue;
    const [there, back] = [adorner.transformToVisual(clipper), clipper.transformToVisual(adorner)];
    const corners = (polygon ?? EVERYWHERE.corners).map((corner) => there.transform(corner));
    polygon = clipPolygon(corners, Rect.around(clipper[$arrangement].clip)).map((corner) => back.transform(corner));
  }
  return polygon;
}

/** Whether an ancestor's clip hides all of the element. */
function isScrolledAway(element: UIElement): boolean {
  for (let ancestor = element[$visualParent]; ancestor; ancestor = ancestor[$visualParent]) {
    if (!ancestor[$arrangement].clip) continue;
    const clip = Rect.around(ancestor[$arrangement].clip);
    const box = element.transformToAncestor(ancestor).transformBounds(Rect.fromSize(element.renderSize));
    if (box.right <= clip.x || box.x >= clip.right || box.bottom <= clip.y || box.y >= clip.bottom) return true;
  }
  return false;
}
