import {
  isLess,
  type KeyEventArgs,
  layoutQueue,
  type RequestBringIntoViewEventArgs,
  RoutedEvent,
  RoutedEventArgs,
  type Visibility as VisibilityName,
  Visibility,
} from '../../framework/index.js';
import { Rect, Size } from '../../media/index.js';
import { attachedProperty, type DependencyProperty, enumeration, readOnlyProperty } from '../../properties/index.js';
import { ContentControl } from '../content/content-control.js';
import { ScrollBar } from './scroll-bar.js';
import { ScrollContentPresenter } from './scroll-content-presenter.js';
import { type ScrollBarVisibility, ScrollSettings } from './scroll-settings.js';
import { ScrollState } from './scroll-state.js';
import defaultStyle from './scroll-viewer.theme.js';

const PanningMode = enumeration('None', 'HorizontalOnly', 'VerticalOnly', 'Both', 'HorizontalFirst', 'VerticalFirst');

/** How far an arrow key or a bar's button scrolls. */
const LINE = 16;
const FIGURES = [
  'horizontalOffset',
  'verticalOffset',
  'extentWidth',
  'extentHeight',
  'viewportWidth',
  'viewportHeight',
] as const;
type ScrollFigures = Readonly<Record<(typeof FIGURES)[number], number>>;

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
    super(ScrollViewer.scrollChangedEvent);
    this.horizontalChange = change.horizontalOffset;
    this.verticalChange = change.verticalOffset;
    this.extentWidthChange = change.extentWidth;
    this.extentHeightChange = change.extentHeight;
    this.viewportWidthChange = change.viewportWidth;
    this.viewportHeightChange = change.viewportHeight;
  }
}

/** Shows part of larger content. The wheel and touch scroll it natively; the bars are its template's. */
export class ScrollViewer extends ContentControl {
  /** @internal */
  static override defaultStyle = defaultStyle;
  static readonly horizontalScrollBarVisibilityProperty =
    ScrollSettings.horizontalScrollBarVisibilityProperty.addOwner(this);
  static readonly verticalScrollBarVisibilityProperty =
    ScrollSettings.verticalScrollBarVisibilityProperty.addOwner(this);
  static readonly canContentScrollProperty = ScrollContentPresenter.canContentScrollProperty.addOwner(this);
  static readonly panningModeProperty = attachedProperty(this, 'PanningMode', PanningMode);
  static readonly isDeferredScrollingEnabledProperty = attachedProperty(this, 'IsDeferredScrollingEnabled', Boolean);
  static readonly computedHorizontalScrollBarVisibilityProperty = readOnlyProperty(
    this,
    'ComputedHorizontalScrollBarVisibility',
    Visibility,
  ).property;
  static readonly computedVerticalScrollBarVisibilityProperty = readOnlyProperty(
    this,
    'ComputedVerticalScrollBarVisibility',
    Visibility,
  ).property;
  static readonly horizontalOffsetProperty = readOnlyProperty(this, 'HorizontalOffset', Number).property;
  static readonly verticalOffsetProperty = readOnlyProperty(this, 'VerticalOffset', Number).property;
  static readonly extentWidthProperty = readOnlyProperty(this, 'ExtentWidth', Number).property;
  static readonly extentHeightProperty = readOnlyProperty(this, 'ExtentHeight', Number).property;
  static readonly viewportWidthProperty = readOnlyProperty(this, 'ViewportWidth', Number).property;
  static readonly viewportHeightProperty = readOnlyProperty(this, 'ViewportHeight', Number).property;
  static readonly scrollableWidthProperty = readOnlyProperty(this, 'ScrollableWidth', Number).property;
  static readonly scrollableHeightProperty = readOnlyProperty(this, 'ScrollableHeight', Number).property;
  static readonly scrollChangedEvent = new RoutedEvent<ScrollChangedEventArgs>('ScrollChanged', 'Bubble');

  declare horizontalScrollBarVisibility: ScrollBarVisibility;
  declare verticalScrollBarVisibility: ScrollBarVisibility;
  declare canContentScroll: boolean;
  declare readonly computedHorizontalScrollBarVisibility: VisibilityName;
  declare readonly computedVerticalScrollBarVisibility: VisibilityName;
  /** This and the figures below follow a change once layout has run. */
  declare readonly horizontalOffset: number;
  declare readonly verticalOffset: number;
  declare readonly extentWidth: number;
  declare readonly extentHeight: number;
  declare readonly viewportWidth: number;
  declare readonly viewportHeight: number;
  declare readonly scrollableWidth: number;
  declare readonly scrollableHeight: number;

  /** @internal */
  readonly scrollState: ScrollState = new ScrollState(() => this.#stateChanged());

  scrollToHorizontalOffset(offset: number): void {
    this.scrollState.scrollTo(offset, undefined);
  }

  scrollToVerticalOffset(offset: number): void {
    this.scrollState.scrollTo(undefined, offset);
  }

  scrollToTop(): void {
    this.scrollToVerticalOffset(0);
  }

  scrollToBottom(): void {
    this.scrollToVerticalOffset(Infinity);
  }

  scrollToLeftEnd(): void {
    this.scrollToHorizontalOffset(0);
  }

  scrollToRightEnd(): void {
    this.scrollToHorizontalOffset(Infinity);
  }

  scrollToHome(): void {
    this.scrollState.scrollTo(0, 0);
  }

  scrollToEnd(): void {
    this.scrollState.scrollTo(0, Infinity);
  }

  /** Measures with no Auto bar first, and again for each that the content then turns out to need. */
  protected override measureOverride(availableSize: Size): Size {
    const {
      scrollState: state,
      templateChild: root,
      horizontalScrollBarVisibility: x,
      verticalScrollBarVisibility: y,
    } = this;
    if (!root) return Size.zero;
    const hasTurned = state.canScrollX !== (x !== 'Disabled') || state.canScrollY !== (y !== 'Disabled');
    state.canScrollX = x !== 'Disabled';
    state.canScrollY = y !== 'Disabled';
    if (hasTurned) this.#presenter?.invalidateMeasure();

    let [showsX, showsY] = [x === 'Visible', y === 'Visible'];
    for (;;) {
      this.#show(ScrollViewer.computedHorizontalScrollBarVisibilityProperty, showsX);
      this.#show(ScrollViewer.computedVerticalScrollBarVisibilityProperty, showsY);
      this.#invalidateDownToViewport();
      root.measure(availableSize);
      const [needsX, needsY] = this.#autoBarsNeeded();
      if ((showsX || !needsX) && (showsY || !needsY)) return root.desiredSize;
      showsX ||= needsX;
      showsY ||= needsY;
    }
  }

  get #presenter(): ScrollContentPresenter | undefined {
    const find = (element: typeof this.templateChild): ScrollContentPresenter | undefined => {
      if (element?.templatedParent !== this) return undefined;
      return element instanceof ScrollContentPresenter ? element : element.visualChildren.map(find).find(Boolean);
    };
    return find(this.templateChild);
  }

  /** A part that is valid is not measured again, and would hide a change in the parts inside it. */
  #invalidateDownToViewport(): void {
    let part = this.#presenter?.visualParent;
    for (; part && part !== this; part = part.visualParent) part.invalidateMeasure();
  }

  #show(property: DependencyProperty, isShown: boolean): void {
    this.valueStore.set(property, isShown ? 'Visible' : 'Collapsed');
  }

  #autoBarsNeeded(): [x: boolean, y: boolean] {
    const { extent, viewport } = this.scrollState;
    return [
      this.horizontalScrollBarVisibility === 'Auto' && isLess(viewport.width, extent.width),
      this.verticalScrollBarVisibility === 'Auto' && isLess(viewport.height, extent.height),
    ];
  }

  #stateChanged(): void {
    layoutQueue.afterLayout(this.#publish);
    if (this.elementLayout.isMeasuring) return;
    const [needsX, needsY] = this.#autoBarsNeeded();
    const isWrong = (mode: ScrollBarVisibility, shown: VisibilityName, needed: boolean): boolean =>
      mode === 'Auto' && (shown === 'Visible') !== needed;
    if (
      isWrong(this.horizontalScrollBarVisibility, this.computedHorizontalScrollBarVisibility, needsX) ||
      isWrong(this.verticalScrollBarVisibility, this.computedVerticalScrollBarVisibility, needsY)
    ) {
      this.invalidateMeasure();
    }
  }

  readonly #publish = (): void => {
    const { offsetX, offsetY, extent, viewport } = this.scrollState;
    const values = [offsetX, offsetY, extent.width, extent.height, viewport.width, viewport.height];
    const change = Object.fromEntries(
      FIGURES.map((name, index) => [name, values[index]! - this[name]]),
    ) as ScrollFigures;
    if (FIGURES.every((name) => change[name] === 0)) return;
    this.valueStore.set(ScrollViewer.scrollableWidthProperty, Math.max(0, extent.width - viewport.width));
    this.valueStore.set(ScrollViewer.scrollableHeightProperty, Math.max(0, extent.height - viewport.height));
    FIGURES.forEach((name, index) => this.valueStore.set(ScrollViewer[`${name}Property`], values[index]));
    this.raiseEvent(new ScrollChangedEventArgs(change));
  };

  #scrollBy(x: number, y: number): void {
    const state = this.scrollState;
    state.scrollTo(state.offsetX + x, state.offsetY + y);
  }

  #keyDown(args: KeyEventArgs): void {
    const page = this.viewportHeight;
    const ends = args.modifiers === 'Control' ? [0, Infinity] : [Infinity, 0];
    const steps: Partial<Record<KeyEventArgs['key'], number[]>> = {
      Up: [0, -LINE],
      Down: [0, LINE],
      Left: [-LINE, 0],
      Right: [LINE, 0],
      PageUp: [0, -page],
      PageDown: [0, page],
      Home: ends.map((end) => -end),
      End: ends,
    };
    const [x, y] = steps[args.key] ?? [];
    // A text field takes these keys natively, after the event has gone its way.
    if (x === undefined || args.modifiers.includes('Alt') || (args.originalSource as { editsText?: boolean }).editsText)
      return;
    this.#scrollBy(x, y!);
    args.handled = true;
  }

  #bringIntoView({ targetObject, targetRect }: RequestBringIntoViewEventArgs): void {
    const presenter = this.#presenter;
    if (!presenter?.isAncestorOf(targetObject)) return;
    this.updateLayout();
    const box = targetObject
      .transformToAncestor(presenter)
      .transformBounds(targetRect ?? Rect.fromSize(targetObject.renderSize));
    const { width, height } = presenter.renderSize;
    this.#scrollBy(leastShift(box.x, box.right - width), leastShift(box.y, box.bottom - height));
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    this.keyDownEvent.addClassHandler(this, (viewer, args) => viewer.#keyDown(args));
    this.requestBringIntoViewEvent.addClassHandler(this, (viewer, args) => viewer.#bringIntoView(args));
    this.mouseLeftButtonDownEvent.addClassHandler(this, (viewer, args) => (args.handled = viewer.focus()));
    this.mouseWheelEvent.addClassHandler(this, (viewer, args) => {
      // Over the viewport the device scrolls by itself. Over a bar it does not.
      const presenter = viewer.#presenter;
      if (!presenter || Rect.fromSize(presenter.renderSize).contains(args.getPosition(presenter))) return;
      viewer.#scrollBy(0, (-args.delta / 120) * 3 * LINE);
      args.handled = true;
    });
    ScrollBar.scrollEvent.addClassHandler(this, (viewer, { originalSource: bar, scrollEventType: type, newValue }) => {
      if (!(bar instanceof ScrollBar) || bar.templatedParent !== viewer) return;
      const step = type.startsWith('Small') ? LINE : bar.viewportSize;
      const offset = type.endsWith('crement') ? bar.value + (type.endsWith('Increment') ? step : -step) : newValue;
      if (bar.orientation === 'Vertical') viewer.scrollToVerticalOffset(offset);
      else viewer.scrollToHorizontalOffset(offset);
    });
  }
}

/** The smallest scroll that shows a box, given how far its start and its end are past those of the viewport. */
function leastShift(start: number, end: number): number {
  if (start < 0 === end > 0) return 0;
  return Math.abs(start) < Math.abs(end) ? start : end;
}
