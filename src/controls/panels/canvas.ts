import { $clipsToSlot, $visualChildren } from '../../framework/index.js';
import { Rect, Size } from '../../media/index.js';
import { type AttachedGetter, attachedProperty, type AttachedSetter, lengthType } from '../../properties/index.js';
import { Panel } from './panel.js';

const EDGE = {
  default: NaN,
  affects: 'parentArrange',
  validate: (distance: number) => Math.abs(distance) !== Infinity || 'a finite number, or Auto',
} as const;

/** Puts each child at its own distance from a corner. It asks for no room, and does not clip. */
export class Canvas extends Panel {
  static readonly leftProperty = attachedProperty(this, 'Left', lengthType, EDGE);
  static readonly topProperty = attachedProperty(this, 'Top', lengthType, EDGE);
  static readonly rightProperty = attachedProperty(this, 'Right', lengthType, EDGE);
  static readonly bottomProperty = attachedProperty(this, 'Bottom', lengthType, EDGE);

  declare static getLeft: AttachedGetter<number>;
  declare static setLeft: AttachedSetter<number>;
  declare static getTop: AttachedGetter<number>;
  declare static setTop: AttachedSetter<number>;
  declare static getRight: AttachedGetter<number>;
  declare static setRight: AttachedSetter<number>;
  declare static getBottom: AttachedGetter<number>;
  declare static setBottom: AttachedSetter<number>;

  /** @internal */
  override get [$clipsToSlot](): boolean {
    return false;
  }

  protected override measureOverride(_availableSize: Size): Size {
    for (const child of this[$visualChildren]) child.measure(Size.infinite);
    return Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    for (const child of this[$visualChildren]) {
      const { width, height } = child.desiredSize;
      const x = position(
        child.getValue(Canvas.leftProperty),
        child.getValue(Canvas.rightProperty),
        finalSize.width - width,
      );
      const y = position(
        child.getValue(Canvas.topProperty),
        child.getValue(Canvas.bottomProperty),
        finalSize.height - height,
      );
      child.arrange(new Rect(x, y, width, height));
    }
    return finalSize;
  }
}

function position(fromStart: number, fromEnd: number, spare: number): number {
  if (!Number.isNaN(fromStart)) return fromStart;
  return Number.isNaN(fromEnd) ? 0 : spare - fromEnd;
}
