import {
  clamp,
  CommandBinding,
  CommandManager,
  RoutedCommand,
  RoutedEvent,
  RoutedEventArgs,
} from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { Orientation } from '../panels/orientation.js';
import { RangeBase } from '../range/range-base.js';
import { Thumb } from '../range/thumb.js';
import type { Track } from '../range/track.js';
import defaultStyle from './scroll-bar.theme.js';

export type ScrollEventType =
  | 'SmallDecrement'
  | 'SmallIncrement'
  | 'LargeDecrement'
  | 'LargeIncrement'
  | 'ThumbTrack'
  | 'EndScroll';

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
  static override defaultStyle = defaultStyle;
  static readonly orientationProperty = dependencyProperty(this, 'Orientation', Orientation, { default: 'Vertical' });
  static readonly viewportSizeProperty = dependencyProperty(this, 'ViewportSize', Number);
  static readonly scrollEvent = new RoutedEvent<ScrollEventArgs>('Scroll', 'Bubble');
  static readonly lineUpCommand = this.#stepCommand('LineUp', 'SmallDecrement');
  static readonly lineDownCommand = this.#stepCommand('LineDown', 'SmallIncrement');
  static readonly lineLeftCommand = this.#stepCommand('LineLeft', 'SmallDecrement');
  static readonly lineRightCommand = this.#stepCommand('LineRight', 'SmallIncrement');
  static readonly pageUpCommand = this.#stepCommand('PageUp', 'LargeDecrement');
  static readonly pageDownCommand = this.#stepCommand('PageDown', 'LargeIncrement');
  static readonly pageLeftCommand = this.#stepCommand('PageLeft', 'LargeDecrement');
  static readonly pageRightCommand = this.#stepCommand('PageRight', 'LargeIncrement');

  declare orientation: Orientation;
  declare viewportSize: number;

  get track(): Track | null {
    return this.getTemplateChild('PART_Track');
  }

  /** A bar with nothing to scroll is disabled. */
  protected override get isEnabledCore(): boolean {
    return this.maximum > this.minimum;
  }

  static #stepCommand(name: string, type: ScrollEventType): RoutedCommand {
    const command = new RoutedCommand(name, this);
    const step = (bar: ScrollBar): void => {
      const change = type.startsWith('Small') ? bar.smallChange : bar.largeChange;
      bar.#scroll(type, type.endsWith('Increment') ? change : -change);
    };
    CommandManager.registerClassCommandBinding(this, new CommandBinding(command, step));
    return command;
  }

  /** A ScrollViewer takes the event and sets the value by its binding. A bar that stands alone sets its own. */
  #scroll(type: ScrollEventType, change: number): void {
    const args = new ScrollEventArgs(type, clamp(this.value + change, this.minimum, this.maximum));
    if (!this.templatedParent || !('scrollToVerticalOffset' in this.templatedParent))
      this.setCurrentValue(ScrollBar.valueProperty, args.newValue);
    this.raiseEvent(args);
  }

  static {
    const rangeChanged = { changed: (bar: ScrollBar): void => bar.coerceValue(this.isEnabledProperty) };
    this.minimumProperty.overrideMetadata(this, rangeChanged);
    this.maximumProperty.overrideMetadata(this, rangeChanged);
    this.focusableProperty.overrideMetadata(this, { default: false });
    Thumb.dragDeltaEvent.addClassHandler(this, (bar, { horizontalChange, verticalChange }) => {
      bar.#scroll('ThumbTrack', bar.track?.valueFromDistance(horizontalChange, verticalChange) ?? 0);
    });
    Thumb.dragCompletedEvent.addClassHandler(this, (bar) => bar.#scroll('EndScroll', 0));
  }
}
