import { $measureCore, $visualChildren, type FrameworkElement } from '../../../framework/index.js';
import type { Size } from '../../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  enumeration,
  parseDouble,
  splitList,
  type ValueOf,
} from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import { $generator, $hostContainers, $itemsPanelInUse, $realizedItems, $settle } from '../../internals.js';
import { Panel } from '../../panels/panel.js';
import type { ContainerHost, ContainerSource } from '../container-host.js';
import type { ItemsControl } from '../items-control.js';
import type { RealizedItems } from './realized-items.js';
import type { RecyclingItemContainerGenerator } from './recycling-item-container-generator.js';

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

const remeasure = (list: object): void => (list as Partial<ItemsControl>)[$itemsPanelInUse]?.invalidateMeasure();

/**
 * The base of the panels that build only the items in view. Its attached properties are set on the list. A panel of your own
 * virtualises through a RecyclingItemContainerGenerator, and without one it gets all the containers, as any Panel does.
 */
export abstract class VirtualizingPanel extends Panel {
  static readonly isVirtualizingProperty = attachedProperty(this, 'IsVirtualizing', Boolean, {
    default: true,
    changed: remeasure,
  });
  static readonly isVirtualizingWhenGroupingProperty = attachedProperty(this, 'IsVirtualizingWhenGrouping', Boolean, {
    default: true,
  });
  static readonly virtualizationModeProperty = attachedProperty(this, 'VirtualizationMode', VirtualizationMode);
  static readonly scrollUnitProperty = attachedProperty(this, 'ScrollUnit', ScrollUnit, { default: 'Item' });
  static readonly cacheLengthProperty = attachedProperty(this, 'CacheLength', VirtualizationCacheLength, {
    default: new VirtualizationCacheLength(1),
    changed: remeasure,
  });
  static readonly cacheLengthUnitProperty = attachedProperty(this, 'CacheLengthUnit', VirtualizationCacheLengthUnit, {
    default: 'Item',
    changed: remeasure,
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

  /** @internal */
  [$generator]: RecyclingItemContainerGenerator | undefined = undefined;
  /** @internal Set once the panel hosts items, if it makes their containers on demand. */
  [$realizedItems]: RealizedItems | undefined = undefined;

  /** Generates the container of an item, and scrolls to it. */
  bringIndexIntoViewPublic(index: number): void {
    const items = this[$realizedItems];
    if (items && !(index >= 0 && index < items.lengths.count))
      throw new RangeError(`The panel has ${items.lengths.count} items, and none at the index ${index}.`);
    ((items ? items.realize(index) : this[$visualChildren][index]) as FrameworkElement | undefined)?.bringIntoView();
  }

  /**
   * Scrolls to an item. If the panel has a generator, the list calls this before it goes to an item that has no container.
   * It then generates the container and brings that into view, so only a panel that cannot arrange a container far from the
   * view has to override this.
   */
  protected bringIndexIntoView(index: number): void {
    VirtualizingPanel.prototype.bringIndexIntoViewPublic.call(this, index);
  }

  /**
   * If the panel has a generator, this runs after each change of its items. The containers have their new indexes by then,
   * those of removed items are released, and a measure is on its way. Override it to update what you keep by index.
   */
  protected onItemsChanged(_change: CollectionChange<unknown>): void {}

  /** @internal */
  [$hostContainers](source: ContainerSource): ContainerHost | undefined {
    return this[$generator]?.[$hostContainers](source);
  }

  /** @internal */
  override [$measureCore](available: Size): Size {
    try {
      return super[$measureCore](available);
    } finally {
      this[$generator]?.[$settle]();
    }
  }

  static {
    this.previewMouseDownEvent.addClassHandler(this, (panel) => {
      for (const child of panel[$visualChildren]) if (child.isMouseOver) panel[$realizedItems]?.markUsed(child);
    });
  }
}
