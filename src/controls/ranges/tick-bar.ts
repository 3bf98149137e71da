import {
  $ownAppearance,
  type Appearance,
  findProperty,
  followTemplatedParent,
  FrameworkElement,
} from '../../framework/index.js';
import { Brush, DoubleCollection, Rect, Size } from '../../media/index.js';
import { attachedProperty, dependencyProperty, enumeration, type ValueOf } from '../../properties/index.js';
import { $track } from '../internals.js';
import { AXES } from '../panels/orientation.js';
import type { Track } from './track.js';

export const TickBarPlacement = enumeration('Left', 'Top', 'Right', 'Bottom');
export type TickBarPlacement = ValueOf<typeof TickBarPlacement>;

const RENDER = { affects: 'render' } as const;

/** Draws the ticks of a Slider. It follows the range of the control that it is part of. */
export class TickBar extends FrameworkElement {
  static readonly fillProperty = dependencyProperty(this, 'Fill', Brush, RENDER);
  static readonly minimumProperty = dependencyProperty(this, 'Minimum', Number, RENDER);
  static readonly maximumProperty = dependencyProperty(this, 'Maximum', Number, { ...RENDER, default: 100 });
  static readonly tickFrequencyProperty = dependencyProperty(this, 'TickFrequency', Number, { ...RENDER, default: 1 });
  static readonly ticksProperty = dependencyProperty(this, 'Ticks', DoubleCollection, RENDER);
  static readonly isDirectionReversedProperty = dependencyProperty(this, 'IsDirectionReversed', Boolean, RENDER);
  static readonly placementProperty = attachedProperty(this, 'Placement', TickBarPlacement, {
    ...RENDER,
    default: 'Top',
  }).addOwner(this);
  static readonly reservedSpaceProperty = dependencyProperty(this, 'ReservedSpace', Number, RENDER);

  declare placement: TickBarPlacement;
  declare fill: Brush | null;
  declare minimum: number;
  declare maximum: number;
  declare tickFrequency: number;
  declare ticks: DoubleCollection | null;
  declare isDirectionReversed: boolean;
  /** The length of the thumb, half of which lies beyond each end. In a Slider it is found by itself. */
  declare reservedSpace: number;

  override endInit(): void {
    for (const name of ['Minimum', 'Maximum', 'TickFrequency', 'Ticks', 'IsDirectionReversed'])
      followTemplatedParent(this, findProperty(TickBar, name)!);
    super.endInit();
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const { fill: brush, minimum, maximum, renderSize } = this;
    const side = this.placement;
    const isUpright = side === 'Left' || side === 'Right';
    const axes = AXES[isUpright ? 'Vertical' : 'Horizontal'];
    const thumb = (this.templatedParent as { [$track]?: Track | null } | null)?.[$track]?.thumb;
    const reserved = this.reservedSpace || axes.along(thumb?.renderSize ?? Size.zero);
    const [length, depth] = [axes.along(renderSize) - reserved, axes.across(renderSize)];
    if (!brush || length <= 0 || maximum <= minimum) return undefined;
    const marks = [minimum, maximum, ...this.#inner(length)].map((value, index) => {
      const done = ((value - minimum) / (maximum - minimum)) * length;
      const along = Math.floor(reserved / 2 + (isUpright === this.isDirectionReversed ? done : length - done)) + 0.5;
      // The inner ticks are shorter, at the end away from the track.
      const reach = index < 2 ? depth : depth * 0.75;
      const from = side === 'Top' || side === 'Left' ? depth - reach : 0;
      return isUpright ? `M${from} ${along}h${reach}` : `M${along} ${from}v${reach}`;
    });
    return {
      kind: 'shape',
      figures: [{ path: marks.join(''), bounds: Rect.fromSize(renderSize), stroke: { brush, thickness: 1 } }],
    };
  }

  /** No more than one for each pixel. */
  #inner(length: number): readonly number[] {
    const { minimum, maximum, ticks, tickFrequency } = this;
    if (ticks?.values.length) return ticks.values.filter((tick) => tick > minimum && tick < maximum);
    if (!(tickFrequency > 0)) return [];
    const step = Math.max(tickFrequency, (maximum - minimum) / length);
    return Array.from(
      { length: Math.ceil((maximum - minimum) / step) - 1 },
      (_, index) => minimum + (index + 1) * step,
    );
  }
}
