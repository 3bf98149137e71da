import { formatValue } from '../../format/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  clamp,
  CommandBinding,
  CommandManager,
  isArrow,
  isClose,
  isLess,
  type KeyEventArgs,
  type MouseButtonEventArgs,
  RoutedCommand,
  type Semantics,
} from '../../framework/index.js';
import { DoubleCollection, Size } from '../../media/index.js';
import { dependencyProperty, enumeration, integerType, type ValueOf } from '../../properties/index.js';
import { RepeatButton } from '../buttons/repeat-button.js';
import { $beginDrag, $rangeAttributes, $track } from '../internals.js';
import { Canvas } from '../panels/canvas.js';
import { AXES, Orientation } from '../panels/orientation.js';
import { ToolTip } from '../popups/tool-tip.js';
import { RangeBase } from './range-base.js';
import defaultStyle from './slider.theme.js';
import { Thumb, type ThumbDragEventArgs } from './thumb.js';
import type { Track } from './track.js';

export const TickPlacement = enumeration('None', 'TopLeft', 'BottomRight', 'Both');
export type TickPlacement = ValueOf<typeof TickPlacement>;

export const AutoToolTipPlacement = enumeration('None', 'TopLeft', 'BottomRight');
export type AutoToolTipPlacement = ValueOf<typeof AutoToolTipPlacement>;

const SELECTION = { twoWayByDefault: true, affects: 'arrange' } as const;

/** Chooses a number by a thumb on a track. */
export class Slider extends RangeBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { affects: 'render' });
  static readonly isDirectionReversedProperty = dependencyProperty(this, 'IsDirectionReversed', Boolean);
  static readonly isMoveToPointEnabledProperty = dependencyProperty(this, 'IsMoveToPointEnabled', Boolean);
  static readonly isSnapToTickEnabledProperty = dependencyProperty(this, 'IsSnapToTickEnabled', Boolean);
  static readonly tickPlacementProperty = dependencyProperty(this, 'TickPlacement', TickPlacement);
  static readonly tickFrequencyProperty = dependencyProperty(this, 'TickFrequency', Number, { default: 1 });
  static readonly ticksProperty = dependencyProperty(this, 'Ticks', DoubleCollection);
  static readonly isSelectionRangeEnabledProperty = dependencyProperty(this, 'IsSelectionRangeEnabled', Boolean);
  static readonly selectionStartProperty = dependencyProperty(this, 'SelectionStart', Number, SELECTION);
  static readonly selectionEndProperty = dependencyProperty(this, 'SelectionEnd', Number, SELECTION);
  static readonly autoToolTipPlacementProperty = dependencyProperty(this, 'AutoToolTipPlacement', AutoToolTipPlacement);
  static readonly autoToolTipPrecisionProperty = dependencyProperty(this, 'AutoToolTipPrecision', integerType);
  static readonly delayProperty = RepeatButton.delayProperty.addOwner(this);
  static readonly intervalProperty = RepeatButton.intervalProperty.addOwner(this);

  static readonly increaseLarge = this.#command('IncreaseLarge', (slider) => slider.#step(slider.largeChange));
  static readonly decreaseLarge = this.#command('DecreaseLarge', (slider) => slider.#step(-slider.largeChange));
  static readonly increaseSmall = this.#command('IncreaseSmall', (slider) => slider.#step(slider.smallChange));
  static readonly decreaseSmall = this.#command('DecreaseSmall', (slider) => slider.#step(-slider.smallChange));
  static readonly minimizeValue = this.#command('MinimizeValue', (slider) => slider.#moveTo(slider.minimum));
  static readonly maximizeValue = this.#command('MaximizeValue', (slider) => slider.#moveTo(slider.maximum));

  declare orientation: Orientation;
  declare isDirectionReversed: boolean;
  /** Whether a click on the track takes the thumb straight there. */
  declare isMoveToPointEnabled: boolean;
  declare isSnapToTickEnabled: boolean;
  declare tickPlacement: TickPlacement;
  declare tickFrequency: number;
  /** Takes the place of `tickFrequency`. */
  declare ticks: DoubleCollection | null;
  declare isSelectionRangeEnabled: boolean;
  declare selectionStart: number;
  declare selectionEnd: number;
  /** Where the value is shown while the thumb is dragged. */
  declare autoToolTipPlacement: AutoToolTipPlacement;
  declare autoToolTipPrecision: number;
  declare delay: number;
  declare interval: number;

  #valueTip: ToolTip | undefined;

  protected override arrangeOverride(finalSize: Size): Size {
    const size = super.arrangeOverride(finalSize);
    this.#placeSelection();
    return size;
  }

  /** @internal */
  get [$track](): Track | null {
    return this.getTemplateChild('PART_Track');
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return {
      role: 'slider',
      attributes: { ...this[$rangeAttributes](), 'aria-orientation': this.orientation.toLowerCase() },
    };
  }

  #moveTo(value: number): void {
    if (value !== this.value) this.setCurrentValue(Slider.valueProperty, value);
  }

  #snap(wanted: number): number {
    const value = clamp(wanted, this.minimum, this.maximum);
    if (!this.isSnapToTickEnabled) return value;
    const [below, above] = ticksAround(this, value);
    return isLess(value, (below + above) / 2) ? below : above;
  }

  /** A step that is too small to reach another tick still goes to the next one. */
  #step(change: number): void {
    const { value } = this;
    const next = this.#snap(value + change);
    const isStuck = this.isSnapToTickEnabled && change !== 0 && isClose(next, value);
    const nudge = Math.sign(change) * (this.maximum - this.minimum) * 1e-9;
    this.#moveTo(
      isStuck ? ticksAround(this, clamp(value + nudge, this.minimum, this.maximum))[change > 0 ? 1 : 0] : next,
    );
  }

  #keyDown({ key, modifiers }: KeyEventArgs): boolean {
    if (modifiers !== 'None') return false;
    const isMirrored = this.flowDirection === 'RightToLeft' && (key === 'Left' || key === 'Right');
    const sign = /Up|Right/.test(key) !== (this.isDirectionReversed !== isMirrored) ? 1 : -1;
    if (isArrow(key)) this.#step(sign * this.smallChange);
    else if (key === 'PageUp' || key === 'PageDown') this.#step(sign * this.largeChange);
    else if (key === 'Home' || key === 'End') this.#moveTo(key === 'Home' ? this.minimum : this.maximum);
    else return false;
    return true;
  }

  #pressed(args: MouseButtonEventArgs): void {
    const track = this[$track];
    this.focus();
    if (!this.isMoveToPointEnabled || !track?.thumb || track.thumb.isMouseOver) return;
    this.#moveTo(this.#snap(track.valueFromPoint(args.getPosition(track))));
    args.handled = true;
    this.updateLayout();
    track.thumb[$beginDrag]();
  }

  #dragged({ originalSource, horizontalChange, verticalChange, routedEvent }: ThumbDragEventArgs): void {
    const { autoToolTipPlacement: side } = this;
    const track = this[$track];
    if (!track?.thumb || originalSource !== track.thumb) return;
    if (routedEvent === Thumb.dragDeltaEvent)
      this.#moveTo(this.#snap(this.value + track.valueFromDistance(horizontalChange, verticalChange)));
    if (side === 'None') return;
    const tip = (this.#valueTip ??= new ToolTip());
    const [before, after] =
      this.orientation === 'Horizontal' ? (['Top', 'Bottom'] as const) : (['Left', 'Right'] as const);
    tip.content = formatValue(this.value, `N${this.autoToolTipPrecision}`, this.language);
    tip.placementTarget = track.thumb;
    tip.setValue(ToolTip.placementProperty, side === 'TopLeft' ? before : after);
    tip.isOpen = routedEvent !== Thumb.dragCompletedEvent;
  }

  #placeSelection(): void {
    const [part, { [$track]: track, minimum, maximum, orientation }] = [
      this.getTemplateChild('PART_SelectionRange'),
      this,
    ];
    if (!part || !track) return;
    const axes = AXES[orientation];
    const thumb = axes.along(track.thumb?.renderSize ?? Size.zero);
    const travel = Math.max(0, axes.along(track.renderSize) - thumb);
    const [start, end] = [this.selectionStart, Math.max(this.selectionStart, this.selectionEnd)].map(
      (value) => ((clamp(value, minimum, maximum) - minimum) / (maximum - minimum) || 0) * travel,
    ) as [number, number];
    const isUpright = orientation === 'Vertical';
    const offset = thumb / 2 + (isUpright === this.isDirectionReversed ? start : travel - end);
    part[isUpright ? 'height' : 'width'] = end - start;
    part.setValue(isUpright ? Canvas.topProperty : Canvas.leftProperty, offset);
  }

  static #command(name: string, run: (slider: Slider) => void): RoutedCommand {
    const command = new RoutedCommand(name, this);
    CommandManager.registerClassCommandBinding(this, new CommandBinding(command, run));
    return command;
  }

  static {
    this.maximumProperty.overrideMetadata(this, { default: 10, affects: 'arrange' });
    this.minimumProperty.overrideMetadata(this, { affects: 'arrange' });
    this.keyDownEvent.addClassHandler(this, (slider, args) => (args.handled = slider.#keyDown(args)));
    this.previewMouseLeftButtonDownEvent.addClassHandler(this, (slider, args) => slider.#pressed(args));
    for (const event of [Thumb.dragStartedEvent, Thumb.dragDeltaEvent, Thumb.dragCompletedEvent])
      event.addClassHandler(this, (slider, args) => slider.#dragged(args));
  }
}

/** The nearest tick at or below a value, and the nearest at or above it. The limits count as ticks. */
function ticksAround({ minimum, maximum, ticks, tickFrequency }: Slider, value: number): [number, number] {
  const listed = ticks?.values ?? [];
  if (listed.length > 0)
    return [
      Math.max(minimum, ...listed.filter((tick) => tick <= value)),
      Math.min(maximum, ...listed.filter((tick) => tick >= value)),
    ];
  if (!(tickFrequency > 0)) return [minimum, maximum];
  // Twelve digits leave no trace of binary fractions in steps such as 0.1.
  const tick = (count: number): number => Math.min(maximum, Number((minimum + count * tickFrequency).toPrecision(12)));
  const count = (value - minimum) / tickFrequency;
  return [tick(Math.floor(count)), tick(Math.ceil(count))];
}
