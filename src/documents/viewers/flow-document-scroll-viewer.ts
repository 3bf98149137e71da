import { type ScrollBarVisibility, ScrollViewer } from '../../controls/index.js';
import { $defaultStyle, type LogicalElement } from '../../framework/index.js';
import type { Size } from '../../media/index.js';
import { dependencyProperty, type XamlDescription } from '../../properties/index.js';
import { FlowDocument } from '../flow/flow-document.js';
import {
  $closeFindBar,
  $documentChanged,
  $goToElement,
  $place,
  $refresh,
  $scrollByKey,
  $searchScope,
} from '../internals.js';
import { boxShowing } from '../pages/flow-paginator.js';
import { passagesOfBox } from '../pages/page-text.js';
import defaultStyle from './flow-document-scroll-viewer.theme.js';
import { FlowView } from './flow-view.js';
import { scrollByKey } from './scroll-keys.js';
import { type SearchScope, Viewer } from './viewer.js';

const BAR_BREADTH = 17;
const REFRESHES = { changed: (viewer: FlowDocumentScrollViewer): void => viewer[$refresh]() };

/** Shows a FlowDocument as one long page that scrolls. */
export class FlowDocumentScrollViewer extends Viewer {
  static override readonly xaml: XamlDescription = { content: 'Document' };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly documentProperty = dependencyProperty(this, 'Document', FlowDocument, {
    changed: (viewer, change) => viewer[$documentChanged](change),
  });
  static readonly isToolBarVisibleProperty = dependencyProperty(this, 'IsToolBarVisible', Boolean, REFRESHES);
  static readonly isSelectionEnabledProperty = dependencyProperty(this, 'IsSelectionEnabled', Boolean, {
    ...REFRESHES,
    default: true,
  });
  static readonly horizontalScrollBarVisibilityProperty = ScrollViewer.horizontalScrollBarVisibilityProperty.addOwner(
    this,
    {
      default: 'Auto',
      affects: 'measure',
    },
  );
  static readonly verticalScrollBarVisibilityProperty = ScrollViewer.verticalScrollBarVisibilityProperty.addOwner(
    this,
    {
      default: 'Visible',
    },
  );

  declare document: FlowDocument | null;
  declare isToolBarVisible: boolean;
  declare isSelectionEnabled: boolean;
  declare horizontalScrollBarVisibility: ScrollBarVisibility;
  declare verticalScrollBarVisibility: ScrollBarVisibility;

  #view = new FlowView();
  #host: ScrollViewer | null = null;
  #isFinding = false;

  /** @internal The block at the top of the viewport. */
  get [$place](): LogicalElement | undefined {
    const top = ((this.#host?.verticalOffset ?? 0) * 100) / this.zoom;
    return this.#view.box?.children.find(({ bottom }) => bottom > top)?.source;
  }

  /** @internal */
  [$scrollByKey](key: string): boolean {
    return scrollByKey(this.#host, key);
  }

  /** @internal */
  override get [$searchScope](): SearchScope {
    const view = this.#view;
    return {
      pageCount: view.box ? 1 : 0,
      currentPage: 0,
      passagesOf: () => passagesOfBox(view.box!),
      mark(_, mark) {
        view.sheet.highlight.mark = mark;
        if (mark) view.reveal(mark.rects[0]!.inflate(8, 8));
      },
    };
  }

  /** @internal */
  override [$refresh](): void {
    this.#view.show(this.document, this.zoom / 100);
    this.#view.sheet.isSelectable = this.isSelectionEnabled;
    this.#view.sheet.invalidateVisual();
    const toolBar = this.getTemplateChild('PART_ToolBarHost');
    if (toolBar) toolBar.visibility = this.isToolBarVisible || this.#isFinding ? 'Visible' : 'Collapsed';
    this.invalidateMeasure();
  }

  /** @internal */
  override [$goToElement](element: LogicalElement): void {
    const box = this.#view.box && boxShowing(this.#view.box, element);
    if (box) this.#host?.scrollToVerticalOffset((box.y * this.zoom) / 100);
  }

  override find(): void {
    this.#isFinding = true;
    this[$refresh]();
    super.find();
  }

  /** @internal */
  override [$closeFindBar](): void {
    super[$closeFindBar]();
    this.#isFinding = false;
    this[$refresh]();
  }

  protected override onApplyTemplate(): void {
    const view = (this.#view = new FlowView());
    const host = (this.#host = this.getTemplateChild<ScrollViewer>('PART_ContentHost'));
    if (host) {
      host.content = view;
      host.canContentScroll = false;
      host.addHandler(ScrollViewer.scrollChangedEvent, () => view.scrolled(host.verticalOffset));
    }
    super.onApplyTemplate();
  }

  /** The text wraps at the viewport, and so scrolls sideways only where the document insists on a width. */
  protected override measureOverride(availableSize: Size): Size {
    const { pageWidth = NaN, minPageWidth = 0 } = this.document ?? {};
    const insists = pageWidth >= 0 || (minPageWidth * this.zoom) / 100 > availableSize.width - BAR_BREADTH;
    const wanted = this.horizontalScrollBarVisibility;
    if (this.#host) this.#host.horizontalScrollBarVisibility = insists ? wanted : 'Disabled';
    return super.measureOverride(availableSize);
  }

  static {
    this.keyDownEvent.addClassHandler(this, (viewer, args) => {
      if (args.originalSource === viewer) args.handled = viewer[$scrollByKey](args.key);
    });
  }
}
