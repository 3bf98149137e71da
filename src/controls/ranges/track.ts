import {
  $drawingOrder,
  $replaceVisualChild,
  clamp,
  findProperty,
  followTemplatedParent,
  FrameworkElement,
  type UIElement,
} from '../../framework/index.js';
import { Point, Size } from '../../media/index.js';
import { dependencyProperty, type XamlDescription } from '../../properties/index.js';
import { RepeatButton } from '../buttons/repeat-button.js';
import { AXES, Orientation } from '../panels/orientation.js';
import { Thumb } from './thumb.js';

const ARRANGE = { affects: 'arrange' } as const;
/** Half a scroll bar's button, rounded down. */
const SHORTEST_THUMB = 8;

/** Lays out a thumb between two buttons, to show a value. It follows the range of the control that it is part of. */
export class Track extends FrameworkElement {
  static override readonly xaml: XamlDescription = {
    members: { DecreaseRepeatButton: RepeatButton, Thumb, IncreaseRepeatButton: RepeatButton },
  };
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { affects: 'measure' });
  static readonly minimumProperty = dependencyProperty(this, 'Minimum', Number, ARRANGE);
  static readonly maximumProperty = dependencyProperty(this, 'Maximum', Number, { ...ARRANGE, default: 1 });
  static readonly valueProperty = dependencyProperty(this, 'Value', Number, ARRANGE);
  static readonly viewportSizeProperty = dependencyProperty(this, 'ViewportSize', Number, { ...ARRANGE, default: NaN });
  static readonly isDirectionReversedProperty = dependencyProperty(this, 'IsDirectionReversed', Boolean, ARRANGE);

  declare orientation: Orientation;
  declare minimum: number;
  declare maximum: number;
  declare value: number;
  /** With one, the thumb's length shows how much is in view. With NaN, the thumb has its own length. */
  declare viewportSize: number;
  declare isDirectionReversed: boolean;

  #decrease: RepeatButton | null = null;
  #thumb: Thumb | null = null;
  #increase: RepeatButton | null = null;
  #valuePerPixel = 0;

  get decreaseRepeatButton(): RepeatButton | null {
    return this.#decrease;
  }

  set decreaseRepeatButton(button: RepeatButton | null) {
    this.#decrease = this.#replace(this.#decrease, button);
  }

  get thumb(): Thumb | null {
    return this.#thumb;
  }

  set thumb(thumb: Thumb | null) {
    this.#thumb = this.#replace(this.#thumb, thumb);
  }

  get increaseRepeatButton(): RepeatButton | null {
    return this.#increase;
  }

  set increaseRepeatButton(button: RepeatButton | null) {
    this.#increase = this.#replace(this.#increase, button);
  }

  /** How much the value changes when the thumb moves this far. */
  valueFromDistance(horizontal: number, vertical: number): number {
    const distance = this.orientation === 'Horizontal' ? horizontal : vertical;
    return distance * this.#valuePerPixel * (this.#growsBackwards ? -1 : 1);
  }

  /** The value at which the middle of the thumb would be at a point of the track. */
  valueFromPoint({ x, y }: Point): number {
    const thumb = this.#thumb?.translatePoint(
      new Point(this.#thumb.actualWidth / 2, this.#thumb.actualHeight / 2),
      this,
    );
    const change = thumb ? this.valueFromDistance(x - thumb.x, y - thumb.y) : 0;
    return clamp(this.value + change, this.minimum, this.maximum);
  }

  override endInit(): void {
    for (const name of ['Orientation', 'Minimum', 'Maximum', 'Value', 'ViewportSize', 'IsDirectionReversed']) {
      followTemplatedParent(this, findProperty(Track, name)!);
    }
    super.endInit();
  }

  protected override measureOverride(availableSize: Size): Size {
    const axes = AXES[this.orientation];
    this.#thumb?.measure(availableSize);
    const desired = this.#thumb?.desiredSize ?? Size.zero;
    return Number.isNaN(this.viewportSize) ? desired : axes.size(0, axes.across(desired));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const axes = AXES[this.orientation];
    const length = axes.along(finalSize);
    const { viewportSize } = this;
    const range = Math.max(0, this.maximum - this.minimum);
    let thumb = Math.min(length, axes.along(this.#thumb?.desiredSize ?? Size.zero));
    if (!Number.isNaN(viewportSize)) {
      thumb = Math.max(SHORTEST_THUMB, (length * viewportSize) / (range + viewportSize) || 0);
      const isUseless = range === 0 || thumb > length;
      this.visibility = isUseless ? 'Hidden' : 'Visible';
      if (isUseless) return finalSize;
    }

    const travel = length - thumb;
    const done = range === 0 ? 0 : (travel * Math.min(range, Math.max(0, this.value - this.minimum))) / range;
    const before = this.#growsBackwards ? travel - done : done;
    const [first, last] = this.#growsBackwards ? [this.#increase, this.#decrease] : [this.#decrease, this.#increase];
    this.#valuePerPixel = travel > 0 ? range / travel : 0;
    first?.arrange(axes.rect(0, 0, before, axes.across(finalSize)));
    this.#thumb?.arrange(axes.rect(before, 0, thumb, axes.across(finalSize)));
    last?.arrange(axes.rect(before + thumb, 0, travel - before, axes.across(finalSize)));
    return finalSize;
  }

  /** @internal */
  override get [$drawingOrder](): readonly UIElement[] {
    return [this.#decrease, this.#increase, this.#thumb].filter((part) => part !== null);
  }

  /** Upright, the value grows from the bottom. */
  get #growsBackwards(): boolean {
    return (this.orientation === 'Vertical') !== this.isDirectionReversed;
  }

  #replace<T extends UIElement>(previous: T | null, part: T | null): T | null {
    this[$replaceVisualChild](previous, part);
    this.invalidateMeasure();
    return part;
  }
}
