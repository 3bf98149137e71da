import type { Decorator } from '../../controls/index.js';
import { $defaultStyle, type LogicalElement, RoutedUICommand } from '../../framework/index.js';
import {
  dependencyProperty,
  enumeration,
  integerType,
  parseText,
  readOnlyProperty,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { FlowDocument } from '../flow/flow-document.js';
import {
  $canFind,
  $canPrint,
  $documentChanged,
  $goToElement,
  $place,
  $reader,
  $refresh,
  $scrollByKey,
  $searchScope,
  $showPosition,
} from '../internals.js';
import { ReaderPages } from './flow-document-page-viewer.js';
import defaultStyle from './flow-document-reader.theme.js';
import { FlowDocumentScrollViewer } from './flow-document-scroll-viewer.js';
import { PAGE_KEYS, PagingViewer } from './paging-viewer.js';
import { bindCommand, bindKeys, type SearchScope } from './viewer.js';

export const FlowDocumentReaderViewingMode = enumeration('Page', 'TwoPage', 'Scroll');
export type FlowDocumentReaderViewingMode = ValueOf<typeof FlowDocumentReaderViewingMode>;

const MODES = Object.values(FlowDocumentReaderViewingMode);
const ALLOWS = {
  default: true,
  changed: (reader: FlowDocumentReader): void => reader.coerceValue(FlowDocumentReader.viewingModeProperty),
};

/** Shows a FlowDocument a page at a time, two at a time, or as one that scrolls, as the person chooses. */
export class FlowDocumentReader extends PagingViewer {
  static override readonly xaml: XamlDescription = { content: 'Document' };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  /** Its parameter is a mode. With none it goes on to the next. */
  static readonly switchViewingModeCommand: RoutedUICommand = new RoutedUICommand(
    'Switch Viewing Mode',
    'SwitchViewingMode',
  );
  static readonly documentProperty = dependencyProperty(this, 'Document', FlowDocument, {
    changed: (reader, change) => reader[$documentChanged](change),
  });
  static readonly viewingModeProperty = dependencyProperty(this, 'ViewingMode', FlowDocumentReaderViewingMode, {
    twoWayByDefault: true,
    coerce: (reader, mode): FlowDocumentReaderViewingMode =>
      reader.#modes.includes(mode) ? mode : (reader.#modes[0] ?? mode),
    changed: (reader) => reader.#showMode(),
  });
  static readonly isPageViewEnabledProperty = dependencyProperty(this, 'IsPageViewEnabled', Boolean, ALLOWS);
  static readonly isTwoPageViewEnabledProperty = dependencyProperty(this, 'IsTwoPageViewEnabled', Boolean, ALLOWS);
  static readonly isScrollViewEnabledProperty = dependencyProperty(this, 'IsScrollViewEnabled', Boolean, ALLOWS);
  static readonly isFindEnabledProperty = dependencyProperty(this, 'IsFindEnabled', Boolean, { default: true });
  static readonly isPrintEnabledProperty = dependencyProperty(this, 'IsPrintEnabled', Boolean, { default: true });
  static readonly pageNumberProperty = readOnlyProperty(this, 'PageNumber', integerType).property;

  declare document: FlowDocument | null;
  declare viewingMode: FlowDocumentReaderViewingMode;
  declare isPageViewEnabled: boolean;
  declare isTwoPageViewEnabled: boolean;
  declare isScrollViewEnabled: boolean;
  declare isFindEnabled: boolean;
  declare isPrintEnabled: boolean;
  /** From 1. */
  declare readonly pageNumber: number;

  #viewer: ReaderPages | FlowDocumentScrollViewer | undefined;

  override goToPage(pageNumber: number): void {
    if (this.#viewer instanceof ReaderPages) this.#viewer.goToPage(pageNumber);
  }

  /** @internal */
  override get [$searchScope](): SearchScope {
    return this.#viewer?.[$searchScope] ?? { pageCount: 0, currentPage: 0, passagesOf: () => [], mark() {} };
  }

  /** @internal */
  override get [$canFind](): boolean {
    return super[$canFind] && this.isFindEnabled;
  }

  /** @internal */
  override get [$canPrint](): boolean {
    return super[$canPrint] && this.isPrintEnabled;
  }

  /** @internal */
  override [$refresh](): void {
    const { document, zoom } = this;
    if (!this.#viewer) return;
    Object.assign(this.#viewer, { minZoom: zoom, maxZoom: zoom, document })[$refresh]();
    if (this.#viewer instanceof FlowDocumentScrollViewer) this[$showPosition](document ? 1 : 0, document ? 1 : 0);
  }

  /** @internal */
  override [$goToElement](element: LogicalElement): void {
    this.#viewer?.[$goToElement](element);
  }

  /** @internal */
  override [$showPosition](pageNumber: number, pageCount: number): void {
    super[$showPosition](pageNumber, pageCount);
    this.xamletStore.set(FlowDocumentReader.pageNumberProperty, pageNumber);
  }

  protected override onApplyTemplate(): void {
    this.#showMode();
    super.onApplyTemplate();
  }

  get #modes(): FlowDocumentReaderViewingMode[] {
    const allowed = [this.isPageViewEnabled, this.isTwoPageViewEnabled, this.isScrollViewEnabled];
    return MODES.filter((_, index) => allowed[index]);
  }

  #showMode(): void {
    const host = this.getTemplateChild<Decorator>('PART_ContentHost');
    if (!host) return;
    const mode = this.viewingMode;
    const before = this.#viewer;
    const place = before?.[$place];
    if (before) Object.assign(before, { document: null, [$reader]: undefined });
    const viewer = (this.#viewer =
      mode === 'Scroll' ? new FlowDocumentScrollViewer() : new ReaderPages(mode === 'Page' ? 1 : 2));
    host.child = Object.assign(viewer, { [$reader]: this, focusable: false });
    this[$refresh]();
    if (!place) return;
    this.updateLayout();
    viewer[$goToElement](place);
  }

  #switchTo(parameter: unknown): void {
    const modes = this.#modes;
    const next = modes[(modes.indexOf(this.viewingMode) + 1) % modes.length];
    const mode = typeof parameter === 'string' ? parseText(FlowDocumentReaderViewingMode, parameter) : next;
    this.setCurrentValue(FlowDocumentReader.viewingModeProperty, mode as FlowDocumentReaderViewingMode);
  }

  static {
    bindCommand(
      this,
      this.switchViewingModeCommand,
      (reader, mode) => reader.#switchTo(mode),
      (reader) => reader.#modes.length > 0,
    );
    bindKeys(this, { ...PAGE_KEYS, 'Control+M': this.switchViewingModeCommand });
    this.keyDownEvent.addClassHandler(this, (reader, args) => {
      const viewer = reader.#viewer;
      if (args.originalSource === reader && viewer instanceof FlowDocumentScrollViewer)
        args.handled = viewer[$scrollByKey](args.key);
    });
  }
}
