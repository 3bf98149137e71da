import { Matrix, type Point, Rect, Size } from '../../media/index.js';
import { FrameworkElement } from '../elements/framework-element.js';
import { UIElement } from '../elements/ui-element.js';
import {
  $adornedPlaceholder,
  $adornedSize,
  $adornerLayer,
  $anchorBox,
  $arrangement,
  $clippers,
  $clipShows,
  $clipsToSlot,
  $hasExtras,
  $isMirrored,
  $isShown,
  $markForFrame,
  $ownAppearance,
  $renderMatrix,
  $templateChild,
  $toLayer,
  $viewHost,
  $viewHostChanged,
  $visualChildren,
  $visualParent,
} from '../internals.js';
import { clipPolygon } from '../layout/convex-polygon.js';
import { layoutQueue } from '../layout/layout-queue.js';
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

/** Holds adorners, and after each layout moves them to where their elements are. It drops those whose elements have left. */
export class AdornerLayer extends UIElement {
  /** The layer of the nearest AdornerDecorator around an element, or null. */
  static getAdornerLayer(element: UIElement): AdornerLayer | null {
    const parent: (UIElement & { readonly [$adornerLayer]?: AdornerLayer }) | undefined = element[$visualParent];
    return parent ? (parent[$adornerLayer] ?? AdornerLayer.getAdornerLayer(parent)) : null;
  }

  add(adorner: Adorner): void {
    this.addVisualChild(adorner);
    this.#observe();
    layoutQueue.afterLayout(this.#follow);
  }

  remove(adorner: Adorner): void {
    this.removeVisualChild(adorner);
    this.#observe();
  }

  /** The adorners of an element, from the bottom to the top. */
  getAdorners(element: UIElement): Adorner[] {
    return (this[$visualChildren] as readonly Adorner[]).filter(({ adornedElement }) => adornedElement === element);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#observe();
  }

  #observe(): void {
    if (this[$viewHost] && this[$visualChildren].length > 0) layoutQueue.observers.add(this.#follow);
    else layoutQueue.observers.delete(this.#follow);
  }

  readonly #follow = (): void => {
    for (const adorner of this[$visualChildren] as readonly Adorner[]) {
      const element = adorner.adornedElement;
      if (!this[$visualParent]!.isAncestorOf(element)) this.remove(adorner);
      adorner[$isShown] = element.isVisible && !!adorner[$visualParent] && !isScrolledAway(element);
      adorner.coerceValue(Adorner.visibilityProperty);
      if (!adorner[$isShown]) continue;
      if (!element.renderSize.equals(adorner[$adornedSize]))
        (adorner[$adornedPlaceholder] ?? adorner).invalidateMeasure();
      adorner[$adornedSize] = element.renderSize;
      adorner.measure(this.renderSize);
      adorner.arrange(Rect.fromSize(adorner.desiredSize));
      const { x, y } = adorner[$anchorBox];
      const toLayer = Matrix.identity.translate(-x, -y).append(element.transformToVisual(this));
      adorner[$toLayer] = adorner.getDesiredTransform(toLayer);
      const arrangement = adorner[$arrangement];
      const before = String([arrangement.transform, arrangement.clip]);
      arrangement.compose(adorner[$renderMatrix]());
      arrangement.clip = clipOf(adorner);
      if (before !== String([arrangement.transform, arrangement.clip]) || adorner.isClipEnabled)
        adorner[$markForFrame](RESTYLED);
    }
  };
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
