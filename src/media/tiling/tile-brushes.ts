import { $assign, $visit, dependencyProperty, type Freezable } from '../../properties/index.js';
import { Drawing } from '../drawing/drawing.js';
import { ImageSource } from '../imaging/image-source.js';
import { $content, $requestFor, $svg, $svgIn, $trackLoading } from '../internals.js';
import { Rect } from '../primitives/rect.js';
import type { SvgNode } from '../svg.js';
import { TileBrush, type TileContent } from './tile-brush.js';

/** Paints with a drawing. */
export class DrawingBrush extends TileBrush {
  static readonly drawingProperty = dependencyProperty(this, 'Drawing', Drawing);

  declare drawing: Drawing | null;

  constructor(drawing?: Drawing | null) {
    super();
    this[$assign]({ drawing });
  }

  /** @internal */
  protected override [$content](defs: SvgNode[]): TileContent | undefined {
    const { drawing } = this;
    return drawing ? { bounds: drawing.bounds, nodes: drawing[$svg](defs) } : undefined;
  }
}

/** Paints with a picture. */
export class ImageBrush extends TileBrush {
  static readonly imageSourceProperty = dependencyProperty(this, 'ImageSource', ImageSource, {
    changed: (brush, { newValue }) => newValue?.[$requestFor](brush),
  });

  declare imageSource: ImageSource | null;

  constructor(imageSource?: ImageSource | null) {
    super();
    this[$assign]({ imageSource });
  }

  /** @internal */
  override [$visit](action: (part: Freezable) => void): void {
    this.imageSource?.[$trackLoading]();
    super[$visit](action);
  }

  /** @internal */
  protected override [$content](defs: SvgNode[]): TileContent | undefined {
    const { imageSource } = this;
    if (!imageSource) return undefined;
    imageSource[$requestFor](this);
    const bounds = new Rect(0, 0, imageSource.width, imageSource.height);
    return { bounds, nodes: imageSource[$svgIn](bounds, defs) };
  }
}
