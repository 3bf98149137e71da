import {
  $defaultStyle,
  $elementLayout,
  $templateChild,
  $visualChildren,
  $visualParent,
  CommandBinding,
  CommandManager,
  isLess,
  layoutQueue,
  type RoutedCommand,
  TemplateBindingExtension,
  Visibility,
  type UIElement,
} from '../../../framework/index.js';
import { Size } from '../../../media/index.js';
import { attachedProperty, type DependencyProperty, enumeration, readOnlyProperty } from '../../../properties/index.js';
import { ContentControl } from '../../content/content-control.js';
import { Control } from '../../content/control.js';
import { $presenter, $scrollState } from '../../internals.js';
import { ScrollBar } from './scroll-bar.js';
import {
  SCROLL_FIGURES,
  scrollChangedEvent,
  ScrollChangedEventArgs,
  type ScrollFigures,
} from './scroll-changed-event.js';
import { ScrollContentPresenter } from './scroll-content-presenter.js';
import { scrollByBar, scrollByKey, scrollByStep, scrollByWheel, scrollIntoView } from './scroll-input.js';
import { type ScrollBarVisibility, ScrollSettings } from './scroll-settings.js';
import defaultStyle from './scroll-viewer.theme.js';
import { ViewportState } from './viewport-state.js';

const PanningMode = enumeration('None', 'HorizontalOnly', 'VerticalOnly', 'Both', 'HorizontalFirst', 'VerticalFirst');

/** The methods that ScrollBar has commands for. */
const COMMANDS = [
  'lineUp',
  'lineDown',
  'lineLeft',
  'lineRight',
  'pageUp',
  'pageDown',
  'pageLeft',
  'pageRight',
  'scrollToTop',
  'scrollToBottom',
  'scrollToLeftEnd',
  'scrollToRightEnd',
  'scrollToHome',
  'scrollToEnd',
  'scrollToHorizontalOffset',
  'scrollToVerticalOffset',
] as const;

/** Shows part of larger content. The wheel and touch scroll it natively; the bars are its template's. */
export class ScrollViewer extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly horizontalScrollBarVisibilityProperty =
    ScrollSettings.horizontalScrollBarVisibilityProperty.addOwner(this);
  static readonly verticalScrollBarVisibilityProperty =
    ScrollSettings.verticalScrollBarVisibilityProperty.addOwner(this);
  static readonly canContentScrollProperty = ScrollContentPresenter.canContentScrollProperty.addOwner(this, {
    changed: (viewer) => viewer[$presenter]?.invalidateMeasure(),
  });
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
  static readonly scrollChangedEvent = scrollChangedEvent;

  declare horizontalScrollBarVisibility: ScrollBarVisibility;
  declare verticalScrollBarVisibility: ScrollBarVisibility;
  declare canContentScroll: boolean;
  declare readonly computedHorizontalScrollBarVisibility: Visibility;
  declare readonly computedVerticalScrollBarVisibility: Visibility;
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
  readonly [$scrollState]: ViewportState = new ViewportState(() => this.#stateChanged());

  /** In a control's template, it scrolls as that control's attached properties say, unless it is told otherwise. */
  override applyTemplate(): boolean {
    if (!this[$templateChild] && this.templatedParent instanceof Control) {
      for (const property of [
        ScrollViewer.horizontalScrollBarVisibilityProperty,
        ScrollViewer.verticalScrollBarVisibilityProperty,
        ScrollViewer.canContentScrollProperty,
        ScrollViewer.isDeferredScrollingEnabledProperty,
      ]) {
        if (this.getValueSource(property) !== 'Default') continue;
        this.xamletStore.declare(property, new TemplateBindingExtension(property), true);
        this.xamletStore.refresh(property);
      }
    }
    return super.applyTemplate();
  }

  /** A ScrollInfo calls this on its `scrollOwner` when its extent, its viewport or an offset has changed. */
  invalidateScrollInfo(): void {
    this[$scrollState].readLink();
  }

  scrollToHorizontalOffset(offset: number): void {
    this[$scrollState].scrollAxisTo('x', offset);
  }

  scrollToVerticalOffset(offset: number): void {
    this[$scrollState].scrollAxisTo('y', offset);
  }

  lineUp(): void {
    scrollByStep(this, 'y', 'line', -1);
  }

  lineDown(): void {
    scrollByStep(this, 'y', 'line', 1);
  }

  lineLeft(): void {
    scrollByStep(this, 'x', 'line', -1);
  }

  lineRight(): void {
    scrollByStep(this, 'x', 'line', 1);
  }

  pageUp(): void {
    scrollByStep(this, 'y', 'page', -1);
  }

  pageDown(): void {
    scrollByStep(this, 'y', 'page', 1);
  }

  pageLeft(): void {
    scrollByStep(this, 'x', 'page', -1);
  }

  pageRight(): void {
    scrollByStep(this, 'x', 'page', 1);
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
    this[$scrollState].scrollTo(0, 0);
  }

  scrollToEnd(): void {
    this[$scrollState].scrollTo(0, Infinity);
  }

  /** Measures with no Auto bar first, and again for each that the content then turns out to need. */
  protected override measureOverride(availableSize: Size): Size {
    const { horizontalScrollBarVisibility: x, verticalScrollBarVisibility: y } = this;
    const state = this[$scrollState];
    const root = this[$templateChild];
    if (!root) return Size.zero;
    const hasTurned = state.canScrollX !== (x !== 'Disabled') || state.canScrollY !== (y !== 'Disabled');
    state.canScrollX = x !== 'Disabled';
    state.canScrollY = y !== 'Disabled';
    if (hasTurned) this[$presenter]?.invalidateMeasure();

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

  /** @internal */
  get [$presenter](): ScrollContentPresenter | undefined {
    const find = (element: UIElement | null | undefined): ScrollContentPresenter | undefined => {
      if (element?.templatedParent !== this) return undefined;
      return element instanceof ScrollContentPresenter ? element : element[$visualChildren].map(find).find(Boolean);
    };
    return find(this[$templateChild]);
  }

  /** A part that is valid is not measured again, and would hide a change in the parts inside it. */
  #invalidateDownToViewport(): void {
    let part = this[$presenter]?.[$visualParent];
    for (; part && part !== this; part = part[$visualParent]) part.invalidateMeasure();
  }

  #show(property: DependencyProperty, isShown: boolean): void {
    this.xamletStore.set(property, isShown ? 'Visible' : 'Collapsed');
  }

  #autoBarsNeeded(): [x: boolean, y: boolean] {
    const { extent, viewport } = this[$scrollState];
    return [
      this.horizontalScrollBarVisibility === 'Auto' && isLess(viewport.width, extent.width),
      this.verticalScrollBarVisibility === 'Auto' && isLess(viewport.height, extent.height),
    ];
  }

  #stateChanged(): void {
    layoutQueue.afterLayout(this.#publish);
    if (this[$elementLayout].isMeasuring) return;
    const [needsX, needsY] = this.#autoBarsNeeded();
    const isWrong = (mode: ScrollBarVisibility, shown: Visibility, needed: boolean): boolean =>
      mode === 'Auto' && (shown === 'Visible') !== needed;
    if (
      isWrong(this.horizontalScrollBarVisibility, this.computedHorizontalScrollBarVisibility, needsX) ||
      isWrong(this.verticalScrollBarVisibility, this.computedVerticalScrollBarVisibility, needsY)
    ) {
      this.invalidateMeasure();
    }
  }

  readonly #publish = (): void => {
    const [x, y] = [this[$scrollState].figures('x'), this[$scrollState].figures('y')];
    const values = [x.offset, y.offset, x.extent, y.extent, x.viewport, y.viewport];
    const change = Object.fromEntries(
      SCROLL_FIGURES.map((name, index) => [name, values[index]! - this[name]]),
    ) as ScrollFigures;
    if (SCROLL_FIGURES.every((name) => change[name] === 0)) return;
    this.xamletStore.set(ScrollViewer.scrollableWidthProperty, Math.max(0, x.extent - x.viewport));
    this.xamletStore.set(ScrollViewer.scrollableHeightProperty, Math.max(0, y.extent - y.viewport));
    SCROLL_FIGURES.forEach((name, index) => this.xamletStore.set(ScrollViewer[`${name}Property`], values[index]));
    this.raiseEvent(new ScrollChangedEventArgs(change));
  };

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    this.keyDownEvent.addClassHandler(this, scrollByKey);
    this.mouseWheelEvent.addClassHandler(this, scrollByWheel);
    this.requestBringIntoViewEvent.addClassHandler(this, scrollIntoView);
    this.mouseLeftButtonDownEvent.addClassHandler(this, (viewer, args) => (args.handled = viewer.focus()));
    ScrollBar.scrollEvent.addClassHandler(this, scrollByBar);

    const bind = (command: RoutedCommand, run: (viewer: ScrollViewer, offset: number) => void): void =>
      CommandManager.registerClassCommandBinding(
        this,
        new CommandBinding<ScrollViewer>(command, (viewer, { parameter }) => run(viewer, Number(parameter) || 0)),
      );
    for (const name of COMMANDS) bind(ScrollBar[`${name}Command`], (viewer, offset) => viewer[name](offset));
    bind(ScrollBar.deferScrollToHorizontalOffsetCommand, (viewer, offset) => viewer.scrollToHorizontalOffset(offset));
    bind(ScrollBar.deferScrollToVerticalOffsetCommand, (viewer, offset) => viewer.scrollToVerticalOffset(offset));
  }
}
