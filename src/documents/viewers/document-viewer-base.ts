import type { LogicalElement } from '../../framework/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  type XamlDescription,
} from '../../properties/index.js';
import { $documentChanged, $goToElement } from '../internals.js';
import { type DocumentPaginatorSource, paginatorSourceType } from '../pages/document-paginator.js';
import { PagingViewer } from './paging-viewer.js';

/** The base of the viewers that show a paginator's pages. */
export abstract class DocumentViewerBase extends PagingViewer {
  static override readonly xaml: XamlDescription = { content: 'Document' };
  static readonly documentProperty = dependencyProperty(this, 'Document', paginatorSourceType, {
    changed: (viewer, change) => viewer[$documentChanged](change),
  });
  static readonly isMasterPageProperty = attachedProperty(this, 'IsMasterPage', Boolean);

  /** Marks the page view of a template whose size the pages take. Otherwise it is the first. */
  declare static getIsMasterPage: AttachedGetter<boolean>;
  declare static setIsMasterPage: AttachedSetter<boolean>;

  declare document: DocumentPaginatorSource | null;

  /** @internal */
  override [$goToElement](element: LogicalElement): void {
    this.goToPage((this.document?.documentPaginator.getPageNumber(element) ?? -1) + 1);
  }
}
