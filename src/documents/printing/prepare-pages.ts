import { $box, $contentChanged, fontOf } from '../../controls/index.js';
import { $treeChildren, $viewHost, layoutQueue, LogicalElement, UIElement } from '../../framework/index.js';
import { Size } from '../../media/index.js';
import { describeValue } from '../../properties/index.js';
import { applyStyles } from '../flow/content-tree.js';
import { $isAsShown } from '../internals.js';
import { DocumentPage, DocumentPaginator, type DocumentPaginatorSource, LETTER } from '../pages/document-paginator.js';
import { FlowPaginator } from '../pages/flow-paginator.js';
import { JobTrees, startNewElements } from '../pages/resting-trees.js';
import { tellOfFailures } from './binding-failures.js';
import { PagePicture } from './page-picture.js';
import { pageSizeFrom } from './page-sizes.js';

/** How far a job has got. The number of pages is not known until they have all been laid out. */
export type DocumentProgress =
  | { readonly stage: 'layout'; readonly page: number }
  | { readonly stage: 'output'; readonly page: number; readonly pageCount: number };

export interface PagingOptions {
  /** For a document that has no PageWidth and PageHeight: a Size, or text such as `A4` or `5x2in`. Letter by default. */
  readonly pageSize?: Size | string | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: DocumentProgress) => void) | undefined;
}

export interface PreparedPages {
  readonly paginator: DocumentPaginator;
  /** A page's graphics, by its number from 0. */
  draw(index: number): Promise<PagePicture>;
  /** Ends the job. */
  release(): void;
}

/** The one page of an element, which is shown whole. */
class VisualPaginator extends DocumentPaginator {
  override readonly pageCount = 1;

  constructor(private readonly visual: UIElement) {
    super();
  }

  override getPage(): DocumentPage {
    return Object.assign(new DocumentPage(this.visual, this.pageSize), { [$isAsShown]: !!this.visual[$viewHost] });
  }
}

/** Work goes on for so many milliseconds before the page gets to paint and to hear input. */
const SLICE = 50;

/** Returns a function to await between pieces of a long job. It throws once the job is cancelled. */
export function pacer(signal: AbortSignal | undefined): () => Promise<void> | undefined {
  let since = Date.now();
  return () => {
    signal?.throwIfAborted();
    if (Date.now() - since < SLICE) return undefined;
    return new Promise<void>((resume) => setTimeout(resume)).then(() => void (since = Date.now()));
  };
}

/** Only a tree that is shown hears that a font or a picture has come, or that an element deep inside it has changed. */
function invalidateLayouts(element: LogicalElement): void {
  if (element instanceof UIElement) element.invalidateMeasure();
  element[$treeChildren]().forEach(invalidateLayouts);
}

/** A picture may itself depend on its room, so that a layout which never settles has to be cut short. */
const MOST_PASSES = 4;

/** Lays out again each branch in which layout has made controls, until it makes no more. */
function finishControls(branches: readonly LogicalElement[]): boolean {
  let pass = 0;
  for (; pass < MOST_PASSES; pass++) {
    const unfinished = branches.filter(startNewElements);
    if (unfinished.length === 0) break;
    for (const branch of unfinished) {
      applyStyles(branch);
      invalidateLayouts(branch);
    }
    layoutQueue.update();
  }
  return pass > 0;
}

async function breakFlow(paginator: FlowPaginator, { signal, onProgress }: PagingOptions): Promise<void> {
  const { document } = paginator;
  const pause = pacer(signal);
  for (let pass = 1; ; pass++) {
    if (!document[$viewHost]) invalidateLayouts(document);
    let page = paginator.advance();
    const font = fontOf(document);
    for (; page !== undefined; page = paginator.advance()) {
      onProgress?.({ stage: 'layout', page });
      await pause();
    }
    finishControls([document]);
    await layoutQueue.settled();
    if (pass === MOST_PASSES || (font === fontOf(document) && !paginator.isStale)) return;
    paginator.reset();
  }
}

/** Drawing a page is what makes the parts of its controls, and asks for fonts and pictures. If it did, it is drawn again. */
async function drawPage(page: DocumentPage): Promise<PagePicture> {
  const elements = page[$box] ? page[$box].elements.map(({ element }) => element) : [page.visual];
  const loose = elements.filter(({ [$viewHost]: viewHost }) => !viewHost);
  for (const element of loose) applyStyles(element);
  if (!page[$box]) loose.forEach(invalidateLayouts);
  const picture = new PagePicture(page);
  if (!finishControls(loose) && layoutQueue.loads.size === 0) return picture;
  await layoutQueue.settled();
  loose.forEach(invalidateLayouts);
  layoutQueue.update();
  return new PagePicture(page);
}

/** Lays out all the pages of a job, once their fonts and pictures are there. A viewer of the document keeps its own. */
export async function preparePages(
  source: DocumentPaginatorSource | UIElement,
  options: PagingOptions,
): Promise<PreparedPages> {
  const given = source instanceof UIElement ? new VisualPaginator(source) : Object(source).documentPaginator;
  if (!(given instanceof DocumentPaginator))
    throw new TypeError(
      `Pages are made of a document, a paginator or an element, and ${describeValue(source)} is none of them.`,
    );
  const asked = options.pageSize === undefined ? undefined : pageSizeFrom(options.pageSize);
  const trees = new JobTrees();

  if (given instanceof FlowPaginator) {
    trees.use(given.document);
    const paginator = new FlowPaginator(given.document);
    paginator.pageSize = asked ?? (source === given ? given.pageSize : LETTER);
    const release = (): void => {
      tellOfFailures([given.document]);
      paginator.reset();
      // The embedded elements have been measured for these pages.
      if (given.document[$viewHost]) given.document[$contentChanged](true);
      trees.release();
    };
    await breakFlow(paginator, options).catch((error: unknown) => {
      release();
      throw error;
    });
    return { paginator, draw: (index) => drawPage(paginator.getPage(index)), release };
  }
  if (source instanceof LogicalElement) trees.use(source);
  const { width, height } = source as Partial<Size>;
  given.pageSize = asked ?? (source instanceof UIElement && width && height ? new Size(width, height) : given.pageSize);
  const visuals: UIElement[] = [];
  const draw = (index: number): Promise<PagePicture> => {
    const page = given.getPage(index);
    visuals.push(page.visual);
    trees.use(page.visual);
    return drawPage(page);
  };
  const release = (): void => {
    tellOfFailures(visuals);
    trees.release();
  };
  return { paginator: given, draw, release };
}
