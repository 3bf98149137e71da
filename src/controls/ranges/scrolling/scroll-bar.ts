import {
  $defaultStyle,
  $ownSemantics,
  clamp,
  CommandBinding,
  CommandManager,
  Keyboard,
  type KeyEventArgs,
  type MouseButtonEventArgs,
  RoutedCommand,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
} from '../../../framework/index.js';
import { Rect } from '../../../media/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import { $rangeAttributes } from '../../internals.js';
import { Orientation } from '../../panels/orientation.js';
import { RangeBase } from '../range-base.js';
import { Thumb } from '../thumb.js';
import type { Track } from '../track.js';
import defaultStyle from './scroll-bar.theme.js';

export const ScrollEventType = /* @__PURE__ */ enumeration(
  'SmallDecrement',
  'SmallIncrement',
  'LargeDecrement',
  'LargeIncrement',
  'First',
  'Last',
  'ThumbPosition',
  'ThumbTrack',
  'EndScroll',
);
export type ScrollEventType = ValueOf<typeof ScrollEventType>;

export class ScrollEventArgs extends RoutedEventArgs {
  constructor(
    readonly scrollEventType: ScrollEventType,
    readonly newValue: number,
  ) {
    super(ScrollBar.scrollEvent);
  }
}

/** A scroll bar. In a ScrollViewer's template it moves the content. */
export class ScrollBar extends RangeBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { default: 'Vertical' });
  static readonly viewportSizeProperty = dependencyProperty(this, 'ViewportSize', Number);

  static readonly scrollEvent = new RoutedEvent<ScrollEventArgs>('Scroll', 'Bubble');

  // A ScrollViewer runs these too, for a button that is in none of its bars.
  static readonly lineUpCommand = this.#stepCommand('LineUp', 'SmallDecrement');
  static readonly lineDownCommand = this.#stepCommand('LineDown', 'SmallIncrement');
  static readonly lineLeftCommand = this.#stepCommand('LineLeft', 'SmallDecrement');
  static readonly lineRightCommand = this.#stepCommand('LineRight', 'SmallIncrement');
  static readonly pageUpCommand = this.#stepCommand('PageUp', 'LargeDecrement');
  static readonly pageDownCommand = this.#stepCommand('PageDown', 'LargeIncrement');
  static readonly pageLeftCommand = this.#stepCommand('PageLeft', 'LargeDecrement');
  static readonly pageRightCommand = this.#stepCommand('PageRight', 'LargeIncrement');
  static readonly scrollToTopCommand = this.#stepCommand('ScrollToTop', 'First');
  static readonly scrollToBottomCommand = this.#stepCommand('ScrollToBottom', 'Last');
  static readonly scrollToLeftEndCommand = this.#stepCommand('ScrollToLeftEnd', 'First');
  static readonly scrollToRightEndCommand = this.#stepCommand('ScrollToRightEnd', 'Last');
  /** Goes to where the right button was last pressed on the bar. */
  static readonly scrollHereCommand = this.#stepCommand('ScrollHere', 'ThumbPosition');
  // Only a ScrollViewer runs these. The offset is the parameter.
  static readonly scrollToHomeCommand = new RoutedCommand('ScrollToHome', this);
  static readonly scrollToEndCommand = new RoutedCommand('ScrollToEnd', this);
  static readonly scrollToHorizontalOffsetCommand = new RoutedCommand('ScrollToHorizontalOffset', this);
  static readonly scrollToVerticalOffsetCommand = new RoutedCommand('ScrollToVerticalOffset', this);
  static readonly deferScrollToHorizontalOffsetCommand = new RoutedCommand('DeferScrollToHorizontalOffset', this);
  static readonly deferScrollToVerticalOffsetCommand = new RoutedCommand('DeferScrollToVerticalOffset', this);

  declare orientation: Orientation;
  declare viewportSize: number;

  #pointedValue: number | undefined;

  get track(): Track | null {
    return this.getTemplateChild('PART_Track');
  }

  /** A bar with nothing to scroll is disabled. */
  protected override get isEnabledCore(): boolean {
    return this.maximum > this.minimum;
  }

  /** @internal A viewport is scrolled through its content, so its bars are only for the pointer. */
  override [$ownSemantics](): Semantics | undefined {
    if (!this.#standsAlone) return undefined;
    return {
      role: 'scrollbar',
      attributes: { ...this[$rangeAttributes](), 'aria-orientation': this.orientation.toLowerCase() },
    };
  }

  get #standsAlone(): boolean {
    return !this.templatedParent || !('scrollToVerticalOffset' in this.templatedParent);
  }

  static #stepCommand(name: string, type: ScrollEventType): RoutedCommand {
    const command = new RoutedCommand(name, this);
    CommandManager.registerClassCommandBinding(this, new CommandBinding(command, (bar: ScrollBar) => bar.#step(type)));
    return command;
  }

  #step(type: ScrollEventType): void {
    const size = type.startsWith('Small') ? this.smallChange : type.startsWith('Large') ? this.largeChange : Infinity;
    if (type === 'ThumbPosition') this.#scroll(type, (this.#pointedValue ?? this.value) - this.value);
    else this.#scroll(type, type.endsWith('Increment') || type === 'Last' ? size : -size);
  }

  /** A ScrollViewer takes the event and sets the value by its binding. A bar that stands alone sets its own. */
  #scroll(type: ScrollEventType, change: number): void {
    const args = new ScrollEventArgs(type, clamp(this.value + change, this.minimum, this.maximum));
    if (this.#standsAlone) this.setCurrentValue(ScrollBar.valueProperty, args.newValue);
    this.raiseEvent(args);
  }

  #keyDown({ key }: KeyEventArgs): boolean {
    const [less, more] = this.orientation === 'Vertical' ? ['Up', 'Down'] : ['Left', 'Right'];
    const types: Partial<Record<string, ScrollEventType>> = {
      [less]: 'SmallDecrement',
      [more]: 'SmallIncrement',
      PageUp: 'LargeDecrement',
      PageDown: 'LargeIncrement',
      Home: 'First',
      End: 'Last',
    };
    if (types[key]) this.#step(types[key]);
    return !!types[key];
  }

  #pressed(args: MouseButtonEventArgs): void {
    const { track } = this;
    const point = track && args.getPosition(track);
    if (!track || !Rect.fromSize(track.renderSize).contains(point!)) return;
    this.#pointedValue = track.valueFromPoint(point!);
    args.handled = args.changedButton === 'Left' && Keyboard.modifiers === 'Shift';
    if (args.handled) this.#step('ThumbPosition');
  }

  static {
    const rangeChanged = { changed: (bar: ScrollBar): void => bar.coerceValue(this.isEnabledProperty) };
    this.minimumProperty.overrideMetadata(this, rangeChanged);
    this.maximumProperty.overrideMetadata(this, rangeChanged);
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.keyDownEvent.addClassHandler(this, (bar, args) => (args.handled = bar.#keyDown(args)));
    this.previewMouseDownEvent.addClassHandler(this, (bar, args) => bar.#pressed(args));
    Thumb.dragDeltaEvent.addClassHandler(this, (bar, { horizontalChange, verticalChange }) => {
      bar.#scroll('ThumbTrack', bar.track?.valueFromDistance(horizontalChange, verticalChange) ?? 0);
    });
    Thumb.dragCompletedEvent.addClassHandler(this, (bar) => bar.#scroll('EndScroll', 0));
  }
}
