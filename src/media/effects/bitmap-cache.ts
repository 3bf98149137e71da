import { dependencyProperty, Freezable, parseName } from '../../properties/index.js';

/** A hint: a browser decides by itself which pictures to keep. */
export class BitmapCache extends Freezable {
  static readonly renderAtScaleProperty = dependencyProperty(this, 'RenderAtScale', Number, { default: 1 });
  static readonly snapsToDevicePixelsProperty = dependencyProperty(this, 'SnapsToDevicePixels', Boolean);
  static readonly enableClearTypeProperty = dependencyProperty(this, 'EnableClearType', Boolean);

  static parse(text: string): BitmapCache {
    parseName(text, ['BitmapCache']);
    return new BitmapCache().freeze();
  }
}
