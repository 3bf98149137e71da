import { $contentChanged, $isAddition, type TextContainer } from '../../controls/index.js';
import { DataTemplate } from '../../framework/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyObject,
} from '../../properties/index.js';

const REPAGINATES = {
  changed: (owner: DependencyObject): void => (owner as Partial<TextContainer>)[$contentChanged]?.(true),
};

/** The data context of a page's header and footer. */
export interface PageInfo {
  /** From 1. */
  readonly pageNumber: number;
  readonly pageCount: number;
  /** The document's own data context. */
  readonly data: unknown;
}

/** What is repeated on each page of a FlowDocument. */
export class Pagination {
  /** @internal */
  static readonly [$isAddition] = true;
  static readonly headerProperty = attachedProperty(this, 'Header', DataTemplate, REPAGINATES);
  static readonly footerProperty = attachedProperty(this, 'Footer', DataTemplate, REPAGINATES);
  static readonly isTableHeaderProperty = attachedProperty(this, 'IsTableHeader', Boolean, REPAGINATES);

  /** Of a FlowDocument: what stands above the text of each page, inside the page's padding. It binds to a `PageInfo`. */
  declare static getHeader: AttachedGetter<DataTemplate | null>;
  declare static setHeader: AttachedSetter<DataTemplate | null>;
  declare static getFooter: AttachedGetter<DataTemplate | null>;
  declare static setFooter: AttachedSetter<DataTemplate | null>;
  /** Of a TableRowGroup: whether its rows come again wherever the table goes on after a break. */
  declare static getIsTableHeader: AttachedGetter<boolean>;
  declare static setIsTableHeader: AttachedSetter<boolean>;
}
