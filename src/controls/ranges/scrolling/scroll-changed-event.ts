import { RoutedEvent, RoutedEventArgs } from '../../../framework/index.js';

export const SCROLL_FIGURES = [
  'horizontalOffset',
  'verticalOffset',
  'extentWidth',
  'extentHeight',
  'viewportWidth',
  'viewportHeight',
] as const;
export type ScrollFigures = Readonly<Record<(typeof SCROLL_FIGURES)[number], number>>;

export const scrollChangedEvent = new RoutedEvent<ScrollChangedEventArgs>('ScrollChanged', 'Bubble');

/** The new figures are on the ScrollViewer. These are the amounts by which they changed. */
export class ScrollChangedEventArgs extends RoutedEventArgs {
  readonly horizontalChange: number;
  readonly verticalChange: number;
  readonly extentWidthChange: number;
  readonly extentHeightChange: number;
  readonly viewportWidthChange: number;
  readonly viewportHeightChange: number;

  /** @internal */
  constructor(change: ScrollFigures) {
    super(scrollChangedEvent);
    this.horizontalChange = change.horizontalOffset;
    this.verticalChange = change.verticalOffset;
    this.extentWidthChange = change.extentWidth;
    this.extentHeightChange = change.extentHeight;
    this.viewportWidthChange = change.viewportWidth;
    this.viewportHeightChange = change.viewportHeight;
  }
}
