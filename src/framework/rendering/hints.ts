import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  enumeration,
  type ValueOf,
} from '../../properties/index.js';

export const BitmapScalingMode = enumeration(
  'Unspecified',
  'LowQuality',
  'Linear',
  'HighQuality',
  'Fant',
  'NearestNeighbor',
);
export type BitmapScalingMode = ValueOf<typeof BitmapScalingMode>;

/** Hints to WPF's renderer. Only BitmapScalingMode means anything in a browser. */
export class RenderOptions {
  static readonly bitmapScalingModeProperty = attachedProperty(this, 'BitmapScalingMode', BitmapScalingMode, {
    affects: 'render',
    inherits: true,
  });
  static readonly edgeModeProperty = attachedProperty(this, 'EdgeMode', enumeration('Unspecified', 'Aliased'));
  static readonly clearTypeHintProperty = attachedProperty(this, 'ClearTypeHint', enumeration('Auto', 'Enabled'));
  static readonly cachingHintProperty = attachedProperty(this, 'CachingHint', enumeration('Unspecified', 'Cache'));
  static readonly cacheInvalidationThresholdMinimumProperty = attachedProperty(
    this,
    'CacheInvalidationThresholdMinimum',
    Number,
  );
  static readonly cacheInvalidationThresholdMaximumProperty = attachedProperty(
    this,
    'CacheInvalidationThresholdMaximum',
    Number,
  );

  declare static getBitmapScalingMode: AttachedGetter<BitmapScalingMode>;
  declare static setBitmapScalingMode: AttachedSetter<BitmapScalingMode>;
}

/** Hints about pen gestures, which a browser decides by itself. */
export class Stylus {
  static readonly isFlicksEnabledProperty = attachedProperty(this, 'IsFlicksEnabled', Boolean, { default: true });
  static readonly isPressAndHoldEnabledProperty = attachedProperty(this, 'IsPressAndHoldEnabled', Boolean, {
    default: true,
  });
  static readonly isTapFeedbackEnabledProperty = attachedProperty(this, 'IsTapFeedbackEnabled', Boolean, {
    default: true,
  });
  static readonly isTouchFeedbackEnabledProperty = attachedProperty(this, 'IsTouchFeedbackEnabled', Boolean, {
    default: true,
  });
}

/** Notes for WPF's localisation tools. */
export class Localization {
  static readonly commentsProperty = attachedProperty(this, 'Comments', String);
  static readonly attributesProperty = attachedProperty(this, 'Attributes', String);
}
