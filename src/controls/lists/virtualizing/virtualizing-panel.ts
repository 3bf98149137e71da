import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  enumeration,
  parseDouble,
  splitList,
  type ValueOf,
} from '../../../properties/index.js';
import { Panel } from '../../panels/panel.js';

/** `Recycling` gives the containers that leave the view to the items that enter it. */
export const VirtualizationMode = enumeration('Standard', 'Recycling');
export type VirtualizationMode = ValueOf<typeof VirtualizationMode>;

export const ScrollUnit = enumeration('Pixel', 'Item');
export type ScrollUnit = ValueOf<typeof ScrollUnit>;

export const VirtualizationCacheLengthUnit = enumeration('Pixel', 'Item', 'Page');
export type VirtualizationCacheLengthUnit = ValueOf<typeof VirtualizationCacheLengthUnit>;

/** How much of a list is kept built on either side of the viewport. */
export class VirtualizationCacheLength {
  static readonly isStruct = true;

  constructor(
    readonly cacheBeforeViewport: number,
    readonly cacheAfterViewport: number = cacheBeforeViewport,
  ) {
    if (!(cacheBeforeViewport >= 0 && cacheAfterViewport >= 0))
      throw new RangeError('A cache length takes numbers from 0 up.');
  }

  static parse(text: string): VirtualizationCacheLength {
    const [before, after] = splitList(text, [1, 2], '1 or 1,2').map(parseDouble);
    return new VirtualizationCacheLength(before!, after);
  }
}

/** The base of the panels that build only the items in view. Its attached properties are set on the list. */
export abstract class VirtualizingPanel extends Panel {
  static readonly isVirtualizingProperty = attachedProperty(this, 'IsVirtualizing', Boolean, { default: true });
  static readonly isVirtualizingWhenGroupingProperty = attachedProperty(this, 'IsVirtualizingWhenGrouping', Boolean, {
    default: true,
  });
  static readonly virtualizationModeProperty = attachedProperty(this, 'VirtualizationMode', VirtualizationMode);
  static readonly scrollUnitProperty = attachedProperty(this, 'ScrollUnit', ScrollUnit, { default: 'Item' });
  static readonly cacheLengthProperty = attachedProperty(this, 'CacheLength', VirtualizationCacheLength, {
    default: new VirtualizationCacheLength(1),
  });
  static readonly cacheLengthUnitProperty = attachedProperty(this, 'CacheLengthUnit', VirtualizationCacheLengthUnit, {
    default: 'Item',
  });
  /** On a container: false keeps it once it has been built. */
  static readonly isContainerVirtualizableProperty = attachedProperty(this, 'IsContainerVirtualizable', Boolean, {
    default: true,
  });

  declare static getIsVirtualizing: AttachedGetter<boolean>;
  declare static setIsVirtualizing: AttachedSetter<boolean>;
  declare static getVirtualizationMode: AttachedGetter<VirtualizationMode>;
  declare static setVirtualizationMode: AttachedSetter<VirtualizationMode>;
  declare static getScrollUnit: AttachedGetter<ScrollUnit>;
  declare static getIsVirtualizingWhenGrouping: AttachedGetter<boolean>;
  declare static setIsVirtualizingWhenGrouping: AttachedSetter<boolean>;
  declare static setScrollUnit: AttachedSetter<ScrollUnit>;
}
