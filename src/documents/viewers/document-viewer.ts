import { ScrollViewer } from '../../controls/index.js';
import { $defaultStyle, $viewHost, $viewHostChanged, layoutQueue, RoutedUICommand } from '../../framework/index.js';
import { Size } from '../../media/index.js';
import { dependencyProperty, integerType, readOnlyProperty } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import { $keepsFindBar, $pagesPerStep, $refresh, $searchScope, $showPosition, $sizeOfPage } from '../internals.js';
import { passagesOfPage } from '../pages/page-text.js';
import type { DocumentPageView } from './document-page-view.js';
import { DocumentViewerBase } from './document-viewer-base.js';
import defaultStyle from './document-viewer.theme.js';
import { PageGrid } from './page-grid.js';
import { scrollByKey } from './scroll-keys.js';
import { bindCommand, type SearchScope } from './viewer.js';

const REFRESHES = { changed: (viewer: DocumentViewer): void => viewer[$refresh]() };
const SPACING = {
  ...REFRESHES,
  default: 10,
  validate: (gap: number) => (gap >= 0 && gap < Infinity) || 'a number from 0 up',
};
const MOST_ACROSS = 32;

/** Shows the pages of any document as sheets of paper, as a print preview does. */
export class DocumentViewer extends DocumentViewerBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly fitToWidthCommand: RoutedUICommand = new RoutedUICommand('Fit to Width', 'FitToWidth');
  static readonly fitToHeightCommand: RoutedUICommand = new RoutedUICommand('Fit to Height', 'FitToHeight');
  static readonly fitToMaxPagesAcrossCommand: RoutedUICommand = new RoutedUICommand(
    'Fit Pages Across',
    'FitToMaxPagesAcross',
  );
  static readonly viewThumbnailsCommand: RoutedUICommand = new RoutedUICommand('View Thumbnails', 'ViewThumbnails');
  static readonly showPageBordersProperty = dependencyProperty(this, 'ShowPageBorders', Boolean, {
    ...REFRESHES,
    default: true,
  });
  static readonly maxPagesAcrossProperty = dependencyProperty(this, 'MaxPagesAcross', integerType, {
    ...REFRESHES,
    default: 1,
    twoWayByDefault: true,
    validate: (count) => (count >= 1 && count <= MOST_ACROSS) || `a number from 1 to ${MOST_ACROSS}`,
  });
  static readonly horizontalPageSpacingProperty = dependencyProperty(this, 'HorizontalPageSpacing', Number, SPACING);
  static readonly verticalPageSpacingProperty = dependencyProperty(this, 'VerticalPageSpacing', Number, SPACING);
  static readonly horizontalOffsetProperty = dependencyProperty(this, 'HorizontalOffset', Number, {
    twoWayByDefault: true,
    changed: (viewer, { newValue }) => viewer.#scroller?.scrollToHorizontalOffset(newValue),
  });
  static readonly verticalOffsetProperty = dependencyProperty(this, 'VerticalOffset', Number, {
    twoWayByDefault: true,
    changed: (viewer, { newValue }) => viewer.#scroller?.scrollToVerticalOffset(newValue),
  });
  static readonly extentWidthProperty = readOnlyProperty(this, 'ExtentWidth', Number).property;
  static readonly extentHeightProperty = readOnlyProperty(this, 'ExtentHeight', Number).property;
  static readonly viewportWidthProperty = readOnlyProperty(this, 'ViewportWidth', Number).property;
  static readonly viewportHeightProperty = readOnlyProperty(this, 'ViewportHeight', Number).property;

  declare showPageBorders: boolean;
  declare maxPagesAcross: number;
  declare horizontalPageSpacing: number;
  declare verticalPageSpacing: number;
  declare horizontalOffset: number;
  declare verticalOffset: number;
  declare readonly extentWidth: number;
  declare readonly extentHeight: number;
  declare readonly viewportWidth: number;
  declare readonly viewportHeight: number;

  #grid = this.#newGrid();
  #scroller: ScrollViewer | null = null;
  #listening: Subscription | undefined;
  /** The page that was asked for. The last few cannot be scrolled to the top, and still count as shown. */
  #chosen: number | undefined;
  #shownZoom = 100;

  /** The views of the pages that are in or near the viewport. */
  get pageViews(): readonly DocumentPageView[] {
    return this.#grid.views;
  }

  override goToPage(pageNumber: number): void {
    this.updateLayout();
    const slot = this.#grid.slots[pageNumber - 1];
    if (!slot) return;
    this.#chosen = pageNumber - 1;
    this.#scroller?.scrollToVerticalOffset(slot.y - this.verticalPageSpacing);
    this[$showPosition](pageNumber, this.#grid.slots.length);
  }

  fitToWidth(): void {
    this.#fit(1, true, false);
  }

  fitToHeight(): void {
    this.#fit(1, false, true);
  }

  /** Shows so many whole pages side by side. */
  fitToMaxPagesAcross(count = this.maxPagesAcross): void {
    this.#fit(count, true, true);
  }

  viewThumbnails(): void {
    this.#fit(Math.min(MOST_ACROSS, Math.ceil(Math.sqrt(this.pageCount * 2)) || 1), true, true);
  }

  /** @internal */
  override get [$searchScope](): SearchScope {
    const paginator = this.document?.documentPaginator;
    return {
      pageCount: this.#grid.slots.length,
      currentPage: Math.max(0, this.masterPageNumber - 1),
      passagesOf: (page) => passagesOfPage(paginator!.getPage(page)),
      mark: (page, mark) => {
        if (mark && page !== this.masterPageNumber - 1) this.goToPage(page + 1);
        this.updateLayout();
        this.#grid.mark(page, mark);
      },
    };
  }

  /** @internal */
  override [$refresh](): void {
    const paginator = this.document?.documentPaginator ?? null;
    this.#listening?.dispose();
    this.#listening = this[$viewHost] && paginator?.onPagesChanged(() => this[$refresh]());
    this[$pagesPerStep] = this.maxPagesAcross;
    this.#grid.show({
      paginator,
      scale: this.zoom / 100,
      across: this.maxPagesAcross,
      spacing: new Size(this.horizontalPageSpacing, this.verticalPageSpacing),
      showsBorders: this.showPageBorders,
    });
    const offset = (this.verticalOffset * this.zoom) / this.#shownZoom;
    if (this.zoom !== this.#shownZoom) layoutQueue.afterLayout(() => this.#scroller?.scrollToVerticalOffset(offset));
    this.#shownZoom = this.zoom;
  }

  /** @internal */
  protected override get [$keepsFindBar](): boolean {
    return true;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this[$refresh]();
  }

  protected override onApplyTemplate(): void {
    this.#grid = this.#newGrid();
    const scroller = (this.#scroller = this.getTemplateChild<ScrollViewer>('PART_ContentHost'));
    if (scroller) Object.assign(scroller, { content: this.#grid, canContentScroll: false });
    scroller?.addHandler(ScrollViewer.scrollChangedEvent, this.#followScroller);
    super.onApplyTemplate();
  }

  #newGrid(): PageGrid {
    return new PageGrid(() => layoutQueue.afterLayout(this.#followScroller));
  }

  readonly #followScroller = (): void => {
    const scroller = this.#scroller;
    if (!scroller) return;
    const { verticalOffset: top, viewportHeight: height } = scroller;
    for (const key of ['horizontalOffset', 'verticalOffset'] as const)
      this.setCurrentValue(DocumentViewer[`${key}Property`], scroller[key]);
    for (const key of ['extentWidth', 'extentHeight', 'viewportWidth', 'viewportHeight'] as const)
      this.xamletStore.set(DocumentViewer[`${key}Property`], scroller[key]);
    this.#grid.scrolled(top, height);

    const { slots } = this.#grid;
    const chosen = slots[this.#chosen ?? -1];
    if (!chosen || chosen.y < top || chosen.y > top + height) this.#chosen = undefined;
    const uppermost = slots.findIndex((slot) => slot.bottom > top + Math.min(height, slot.height) / 2);
    this[$showPosition]((this.#chosen ?? (uppermost < 0 ? slots.length - 1 : uppermost)) + 1, slots.length);
  };

  #fit(across: number, fitsWidth: boolean, fitsHeight: boolean): void {
    this.updateLayout();
    if (this.pageCount === 0) return;
    const { width, height } = this.document!.documentPaginator[$sizeOfPage](this.masterPageNumber - 1);
    const frame = this.showPageBorders ? 2 : 0;
    const x = ((this.viewportWidth - this.horizontalPageSpacing) / across - this.horizontalPageSpacing - frame) / width;
    const y = (this.viewportHeight - 2 * this.verticalPageSpacing - frame) / height;
    const scale = Math.min(fitsWidth ? x : Infinity, fitsHeight ? y : Infinity);
    this.setCurrentValue(DocumentViewer.maxPagesAcrossProperty, across);
    this.setCurrentValue(DocumentViewer.zoomProperty, Math.max(this.minZoom, Math.floor(scale * 1000) / 10));
  }

  static {
    this.minZoomProperty.overrideMetadata(this, { default: 5 });
    this.maxZoomProperty.overrideMetadata(this, { default: 5000 });
    this.zoomIncrementProperty.overrideMetadata(this, { default: 25 });
    const hasPages = (viewer: DocumentViewer): boolean => viewer.pageCount > 0;
    bindCommand(this, this.fitToWidthCommand, (viewer) => viewer.fitToWidth(), hasPages);
    bindCommand(this, this.fitToHeightCommand, (viewer) => viewer.fitToHeight(), hasPages);
    bindCommand(this, this.viewThumbnailsCommand, (viewer) => viewer.viewThumbnails(), hasPages);
    bindCommand(
      this,
      this.fitToMaxPagesAcrossCommand,
      (viewer, count) => viewer.fitToMaxPagesAcross(Number(count) || undefined),
      hasPages,
    );
    this.keyDownEvent.addClassHandler(this, (viewer, args) => {
      if (args.originalSource === viewer) args.handled = scrollByKey(viewer.#scroller, args.key);
    });
  }
}
