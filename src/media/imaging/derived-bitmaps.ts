import { $assign, dependencyProperty } from '../../properties/index.js';
import { $derive, $raster } from '../internals.js';
import { Matrix } from '../primitives/matrix.js';
import { Rect } from '../primitives/rect.js';
import { Transform } from '../transforms/transform.js';
import { BitmapSource, ImageSource } from './image-source.js';
import { cropRaster, NO_RASTER, type Raster, transformRaster } from './raster.js';

/** A bitmap that is made from another. */
export abstract class DerivedBitmap extends BitmapSource {
  // Of the base type, so that XAML reads a URI here as it does for an Image.
  static readonly sourceProperty = dependencyProperty(this, 'Source', ImageSource, {
    validate: (source) => !source || source instanceof BitmapSource || 'a bitmap',
  });

  declare source: BitmapSource | null;

  override load(): Promise<void> {
    return this.source?.load() ?? super.load();
  }

  /** @internal */
  override get [$raster](): Raster {
    return this[$derive](this.source?.[$raster] ?? NO_RASTER);
  }

  /** @internal */
  protected abstract [$derive](source: Raster): Raster;
}

/** A part of another bitmap, given in its pixels. */
export class CroppedBitmap extends DerivedBitmap {
  static readonly sourceRectProperty = dependencyProperty(this, 'SourceRect', Rect, { default: new Rect() });

  declare sourceRect: Rect;

  constructor(source?: BitmapSource, sourceRect?: Rect) {
    super();
    this[$assign]({ source, sourceRect });
  }

  /** @internal */
  protected override [$derive](source: Raster): Raster {
    return cropRaster(source, this.sourceRect);
  }
}

/** Another bitmap, scaled, mirrored or turned. */
export class TransformedBitmap extends DerivedBitmap {
  static readonly transformProperty = dependencyProperty(this, 'Transform', Transform);

  declare transform: Transform | null;

  constructor(source?: BitmapSource, transform?: Transform) {
    super();
    this[$assign]({ source, transform });
  }

  /** @internal */
  protected override [$derive](source: Raster): Raster {
    return transformRaster(source, this.transform?.value ?? Matrix.identity);
  }
}
