import {
  $assign,
  $checkNotFrozen,
  $parts,
  dependencyProperty,
  Freezable,
  FreezableCollection,
  partsProperty,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { Brush } from '../brushes/brush.js';
import { BitmapEffect } from '../effects/effect.js';
import { overlapOf } from '../geometry/combining.js';
import { transformOutline } from '../geometry/contour.js';
import { Geometry } from '../geometry/geometry.js';
import { filledRegion, type Region, transformRegion } from '../geometry/polylines.js';
import { ImageSource } from '../imaging/image-source.js';
import { stretchedSvg } from '../imaging/raster.js';
import { $boundsAfter, $hits, $outline, $regions, $svg, $svgIn } from '../internals.js';
import { DoubleCollection } from '../primitives/double-collection.js';
import { Matrix } from '../primitives/matrix.js';
import type { Point } from '../primitives/point.js';
import type { Rect } from '../primitives/rect.js';
import type { SvgNode } from '../svg.js';
import { Transform } from '../transforms/transform.js';
import { DrawingContext } from './drawing-context.js';
import { Drawing } from './drawing.js';
import { type Layer, layerBounds, layerSvg, unionOf } from './layer.js';

/** Groups drawings in XAML. */
export class DrawingCollection extends Array<Drawing> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** A hint: lines are smoothed wherever they fall. */
export class GuidelineSet extends Freezable {
  static readonly guidelinesXProperty = dependencyProperty(this, 'GuidelinesX', DoubleCollection);
  static readonly guidelinesYProperty = dependencyProperty(this, 'GuidelinesY', DoubleCollection);
}

/** Drawings that are masked, faded, clipped and transformed together, in that order. */
export class DrawingGroup extends Drawing {
  static override readonly xaml: XamlDescription = { content: 'Children', members: { Children: { listOf: Drawing } } };
  static readonly childrenProperty = partsProperty(this, 'Children');
  static readonly clipGeometryProperty = dependencyProperty(this, 'ClipGeometry', Geometry);
  static readonly opacityProperty = dependencyProperty(this, 'Opacity', Number, { default: 1 });
  static readonly opacityMaskProperty = dependencyProperty(this, 'OpacityMask', Brush);
  static readonly transformProperty = dependencyProperty(this, 'Transform', Transform);
  /** @internal */
  static readonly bitmapEffectProperty = dependencyProperty(this, 'BitmapEffect', BitmapEffect);
  /** @internal */
  static readonly guidelineSetProperty = dependencyProperty(this, 'GuidelineSet', GuidelineSet);

  declare clipGeometry: Geometry | null;
  declare opacity: number;
  declare opacityMask: Brush | null;
  declare transform: Transform | null;
  /** @internal */
  declare bitmapEffect: BitmapEffect | null;
  readonly children: FreezableCollection<Drawing> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<Drawing> = this.children;

  override get bounds(): Rect {
    return this[$boundsAfter](Matrix.identity);
  }

  /** @internal */
  override [$boundsAfter](outer: Matrix): Rect {
    const { effect, clip, transform = Matrix.identity } = this.#layer();
    const matrix = transform.append(outer);
    if (effect) return layerBounds(this.#innerBounds(), { effect, clip, transform: matrix });
    const drawn = unionOf(this.children.map((child) => child[$boundsAfter](matrix)));
    return layerBounds(drawn, { clip: clip && transformOutline(clip, matrix) });
  }

  /** Gives a context whose drawings replace the children when it is closed. */
  open(): DrawingContext {
    this[$checkNotFrozen]();
    return new DrawingContext((drawings) => this.children.replaceAll(drawings));
  }

  /** Gives a context whose drawings are added to the children when it is closed. */
  append(): DrawingContext {
    this[$checkNotFrozen]();
    return new DrawingContext((drawings) => this.children.addRange(drawings));
  }

  /** @internal */
  override [$svg](defs: SvgNode[]): readonly SvgNode[] {
    const nodes = this.children.toArray().flatMap((child) => child[$svg](defs));
    return layerSvg(nodes, this.#layer(), () => this.#innerBounds(), defs);
  }

  /** @internal */
  override [$hits](point: Point): boolean {
    const { transform, clipGeometry } = this;
    const inner = transform ? transform.value.inverse()?.transform(point) : point;
    if (!inner || clipGeometry?.fillContains(inner) === false) return false;
    return this.children[$rawItems].some((child) => child[$hits](inner));
  }

  /** @internal */
  override [$regions](): Region[] {
    const { clip, transform = Matrix.identity } = this.#layer();
    return this.children[$rawItems]
      .flatMap((child) => child[$regions]())
      .map((region) => transformRegion(clip ? overlapOf(region, filledRegion(clip)) : region, transform));
  }

  #innerBounds(): Rect {
    return unionOf(this.children.map(({ bounds }) => bounds));
  }

  #layer(): Layer {
    const { opacity, opacityMask } = this;
    const [clip, transform, effect] = [this.clipGeometry?.[$outline], this.transform?.value, this.bitmapEffect?.effect];
    return { opacity, opacityMask, effect, clip, transform };
  }
}

/** Shows a drawing wherever a picture can go. Its size is that of the drawing's bounds. */
export class DrawingImage extends ImageSource {
  static readonly drawingProperty = dependencyProperty(this, 'Drawing', Drawing);

  declare drawing: Drawing | null;

  constructor(drawing?: Drawing | null) {
    super();
    this[$assign]({ drawing });
  }

  override get width(): number {
    return Math.max(this.drawing?.bounds.width ?? 0, 0);
  }

  override get height(): number {
    return Math.max(this.drawing?.bounds.height ?? 0, 0);
  }

  /** @internal */
  override [$svgIn](rect: Rect, defs: SvgNode[]): readonly SvgNode[] {
    const { drawing } = this;
    return drawing ? stretchedSvg(drawing[$svg](defs), drawing.bounds, rect) : [];
  }
}
