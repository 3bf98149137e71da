import { $contentChanged, Panel } from '../../controls/index.js';
import {
  $isWithin,
  $visualChildren,
  FrameworkContentElement,
  FrameworkElement,
  type LogicalElement,
  type UIElement,
} from '../../framework/index.js';
import { Rect, Size, solidBrush, uriType } from '../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  lengthType,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { ContentCollection } from '../flow/content-collection.js';
import { $checkPageNumber } from '../internals.js';
import { DocumentPage, DocumentPaginator } from './document-paginator.js';
import { wakeIfResting } from './resting-trees.js';

const EDGE = { default: NaN, affects: 'parentArrange' } as const;

/** A page on which each element has a place of its own. */
export class FixedPage extends Panel {
  static readonly leftProperty = attachedProperty(this, 'Left', lengthType, EDGE);
  static readonly topProperty = attachedProperty(this, 'Top', lengthType, EDGE);
  static readonly rightProperty = attachedProperty(this, 'Right', lengthType, EDGE);
  static readonly bottomProperty = attachedProperty(this, 'Bottom', lengthType, EDGE);
  static readonly navigateUriProperty = attachedProperty(this, 'NavigateUri', uriType);

  declare static getLeft: AttachedGetter<number>;
  declare static setLeft: AttachedSetter<number>;
  declare static getTop: AttachedGetter<number>;
  declare static setTop: AttachedSetter<number>;
  declare static getRight: AttachedGetter<number>;
  declare static setRight: AttachedSetter<number>;
  declare static getBottom: AttachedGetter<number>;
  declare static setBottom: AttachedSetter<number>;
  /** Makes an element a link in XPS and PDF. */
  declare static getNavigateUri: AttachedGetter<string | null>;
  declare static setNavigateUri: AttachedSetter<string | null>;

  protected override measureOverride(_availableSize: Size): Size {
    for (const child of this[$visualChildren]) child.measure(Size.infinite);
    return Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const position = (fromStart: number, fromEnd: number, spare: number): number =>
      Number.isNaN(fromStart) ? spare - fromEnd || 0 : fromStart;
    for (const child of this[$visualChildren]) {
      const { width, height } = child.desiredSize;
      const x = position(FixedPage.getLeft(child), FixedPage.getRight(child), finalSize.width - width);
      const y = position(FixedPage.getTop(child), FixedPage.getBottom(child), finalSize.height - height);
      child.arrange(new Rect(x, y, width, height));
    }
    return finalSize;
  }

  static {
    this.backgroundProperty.overrideMetadata(this, { default: solidBrush(0xffffffff) });
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
  }
}

/** Holds one page of a FixedDocument. */
export class PageContent extends FrameworkElement {
  static override readonly xaml: XamlDescription = { content: 'Child', members: { Child: FixedPage } };

  #child: FixedPage | null = null;

  constructor(child?: FixedPage) {
    super();
    if (child) this.child = child;
  }

  get child(): FixedPage | null {
    return this.#child;
  }

  set child(child: FixedPage | null) {
    if (this.#child) this.removeLogicalChild(this.#child);
    if (child) this.addLogicalChild(child);
    this.#child = child;
    (this.parent as FixedDocument | null)?.[$contentChanged]();
  }
}

class FixedPaginator extends DocumentPaginator {
  constructor(private readonly document: FixedDocument) {
    super();
  }

  override get pageCount(): number {
    wakeIfResting(this.document);
    return this.document.pages[$rawItems].length;
  }

  override getPage(pageNumber: number): DocumentPage {
    this[$checkPageNumber](pageNumber);
    const content = this.document.pages[$rawItems][pageNumber]!;
    const page: UIElement & Partial<FixedPage> = content.child ?? new FixedPage();
    const { width, height } = this.pageSize;
    return new DocumentPage(
      page,
      new Size(page.width || content.width || width, page.height || content.height || height),
    );
  }

  override getPageNumber(element: LogicalElement): number {
    return this.document.pages[$rawItems].findIndex((content) => element[$isWithin](content));
  }
}

/** Pages that have been laid out by hand. */
export class FixedDocument extends FrameworkContentElement {
  static override readonly xaml: XamlDescription = { content: 'Pages', members: { Pages: { listOf: PageContent } } };

  readonly pages: ContentCollection<PageContent> = new ContentCollection(this, PageContent);
  readonly #paginator = new FixedPaginator(this);

  get documentPaginator(): DocumentPaginator {
    return this.#paginator;
  }

  /** @internal */
  [$contentChanged](): void {
    this.documentPaginator.notifyPagesChanged();
  }
}
