import { $box, fontOf } from '../../controls/index.js';
import { $isWithin, $viewHost, type LogicalElement } from '../../framework/index.js';
import { type Font, Rect, type Size } from '../../media/index.js';
import { applyStyles } from '../flow/content-tree.js';
import { DeferredRows } from '../flow/deferred-rows.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { $checkPageNumber, $revision, $sizeOfPage } from '../internals.js';
import type { FlowBox } from '../layout/flow-box.js';
import { PageBreaker, pagePaddingOf, pageSizeOf } from '../layout/page-layout.js';
import { BoxView } from './box-view.js';
import { DocumentPage, DocumentPaginator } from './document-paginator.js';
import { PageFurniture } from './page-furniture.js';
import { wakeIfResting } from './resting-trees.js';

/** One breaking of a document into pages, which goes only as far as it has been asked to. */
class Pass {
  readonly boxes: FlowBox[] = [];
  readonly pages: DocumentPage[] = [];
  readonly furniture: PageFurniture;
  readonly breaker: PageBreaker;
  revision: number;
  /** Fonts are made anew when one has loaded, and then all text has to be measured again. */
  readonly font: Font;

  constructor(
    document: FlowDocument,
    readonly size: Size,
  ) {
    const frame = pagePaddingOf(document).inside(size);
    const { top, bottom } = (this.furniture = new PageFurniture(document, frame));
    const content = new Rect(frame.x, frame.y + top, frame.width, Math.max(0, frame.height - top - bottom));
    this.breaker = new PageBreaker(document, size, content);
    this.revision = document[$revision];
    this.font = fontOf(document);
  }
}

/** Breaks a FlowDocument into pages, and again whenever it has changed. */
export class FlowPaginator extends DocumentPaginator {
  #pass: Pass | undefined;
  #styledRevision = -1;

  constructor(readonly document: FlowDocument) {
    super();
  }

  override get pageCount(): number {
    return this.#finished().boxes.length;
  }

  /** Whether an embedded element asks for another size than it did when it was placed. */
  get isStale(): boolean {
    const pass = this.#pass;
    if (!pass) return false;
    const hasChanged = ({ elements, children }: FlowBox): boolean =>
      elements.some(({ element, desired }) => !element.desiredSize.equals(desired)) || children.some(hasChanged);
    return pass.furniture.isStale || pass.boxes.some(({ children }) => children.some(hasChanged));
  }

  override getPage(pageNumber: number): DocumentPage {
    this[$checkPageNumber](pageNumber);
    const { pages, boxes, furniture, size } = this.#finished();
    if (pages[pageNumber]) return pages[pageNumber];
    const box = boxes[pageNumber]!;
    furniture.addTo(box, pageNumber + 1, boxes.length);
    return (pages[pageNumber] = Object.assign(new DocumentPage(() => BoxView.standalone(box), size), { [$box]: box }));
  }

  override [$sizeOfPage](): Size {
    return this.#current().size;
  }

  override getPageNumber(element: LogicalElement): number {
    return this.#finished().boxes.findIndex((box) => boxShowing(box, element));
  }

  /** Lays out one more page of a job. Returns how many there are so far, or undefined once there are no more. */
  advance(): number | undefined {
    const pass = this.#current();
    DeferredRows.isJobRunning = true;
    try {
      return pass.breaker.isDone ? undefined : this.#addPage(pass);
    } finally {
      DeferredRows.isJobRunning = false;
    }
  }

  /** Forgets the pages. */
  reset(): void {
    this.#pass?.furniture.release();
    this.#pass = undefined;
  }

  #finished(): Pass {
    const pass = this.#current();
    while (!pass.breaker.isDone) this.#addPage(pass);
    return pass;
  }

  /** Layout may have deferred rows built, which it then takes in itself. */
  #addPage(pass: Pass): number {
    const count = pass.boxes.push(pass.breaker.next());
    pass.revision = this.#styledRevision = this.document[$revision];
    return count;
  }

  #current(): Pass {
    const { document } = this;
    wakeIfResting(document);
    if (!document[$viewHost] && this.#styledRevision !== document[$revision]) applyStyles(document);
    this.#styledRevision = document[$revision];
    const size = pageSizeOf(document, this.pageSize);
    const pass = this.#pass;
    if (pass?.revision === document[$revision] && pass.size.equals(size) && pass.font === fontOf(document)) return pass;
    this.reset();
    return (this.#pass = new Pass(document, size));
  }
}

/** The first box under `root` that shows an element, or a part of it. */
export function boxShowing(root: FlowBox, element: LogicalElement): FlowBox | undefined {
  for (const box of root.walk()) {
    const shows =
      box.source === element ||
      box.elements.some((each) => element[$isWithin](each.element)) ||
      box.fragments.some(({ style }) => (style as { element?: LogicalElement }).element?.[$isWithin](element));
    if (shows) return box;
  }
  return undefined;
}
