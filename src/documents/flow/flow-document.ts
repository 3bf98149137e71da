import { $contentChanged, TextBlock, type TextContainer, TextElement } from '../../controls/index.js';
import {
  $defaultStyle,
  type FlowDirection,
  FrameworkContentElement,
  FrameworkElement,
  isAutoOrSize,
  isFiniteSize,
  isSizeLimit,
  warnOnce,
} from '../../framework/index.js';
import {
  Brush,
  type FontFamily,
  type FontStretch,
  type FontStyle,
  type FontWeight,
  type LineStackingStrategy,
  type TextAlignment,
  Thickness,
} from '../../media/index.js';
import {
  $effectiveValueChanged,
  dependencyProperty,
  lengthType,
  type PropertyChange,
  type PropertyMetadata,
  type XamlDescription,
} from '../../properties/index.js';
import { TextPointer } from '../editing/text-pointer.js';
import { $changeCount, $revision } from '../internals.js';
import type { DocumentPaginator } from '../pages/document-paginator.js';
import { FlowPaginator } from '../pages/flow-paginator.js';
import { AUTO_SIDES, Block, contentMetadata, REFLOWS } from './block.js';
import { ContentCollection } from './content-collection.js';
import defaultStyle from './flow-document.theme.js';
import { HOLDS_BLOCKS } from './section.js';

const AUTO = { ...REFLOWS, default: NaN, validate: isAutoOrSize } as const;
const MINIMUM = { ...REFLOWS, validate: isFiniteSize } as const;
const MAXIMUM = { ...REFLOWS, default: Infinity, validate: isSizeLimit } as const;

/** Text that flows into whatever pages and columns it is given. */
export class FlowDocument extends FrameworkContentElement {
  static override readonly xaml: XamlDescription = HOLDS_BLOCKS;
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly fontFamilyProperty = TextElement.fontFamilyProperty.addOwner(this);
  static readonly fontSizeProperty = TextElement.fontSizeProperty.addOwner(this);
  static readonly fontWeightProperty = TextElement.fontWeightProperty.addOwner(this);
  static readonly fontStyleProperty = TextElement.fontStyleProperty.addOwner(this);
  static readonly fontStretchProperty = TextElement.fontStretchProperty.addOwner(this);
  static readonly foregroundProperty = TextElement.foregroundProperty.addOwner(this);
  static readonly backgroundProperty = TextElement.backgroundProperty.addOwner(this);
  static readonly textAlignmentProperty = TextBlock.textAlignmentProperty.addOwner(this);
  static readonly lineHeightProperty = TextBlock.lineHeightProperty.addOwner(this);
  static readonly lineStackingStrategyProperty = TextBlock.lineStackingStrategyProperty.addOwner(this);
  static override readonly flowDirectionProperty = FrameworkElement.flowDirectionProperty.addOwner(this);
  static readonly isHyphenationEnabledProperty = Block.isHyphenationEnabledProperty.addOwner(this);
  static readonly isOptimalParagraphEnabledProperty = dependencyProperty(this, 'IsOptimalParagraphEnabled', Boolean, {
    changed(_, { newValue }) {
      if (newValue) warnOnce('IsOptimalParagraphEnabled has no effect: Xamlet fills each line in turn.');
    },
  });
  static readonly columnWidthProperty = dependencyProperty(this, 'ColumnWidth', lengthType, {
    ...REFLOWS,
    default: NaN,
    validate: (width) => !(width < 0) || 'a number from 0 up, or Auto',
  });
  static readonly columnGapProperty = dependencyProperty(this, 'ColumnGap', lengthType, AUTO);
  static readonly isColumnWidthFlexibleProperty = dependencyProperty(this, 'IsColumnWidthFlexible', Boolean, {
    ...REFLOWS,
    default: true,
  });
  static readonly columnRuleWidthProperty = dependencyProperty(this, 'ColumnRuleWidth', lengthType, MINIMUM);
  static readonly columnRuleBrushProperty = dependencyProperty(this, 'ColumnRuleBrush', Brush, REFLOWS);
  static readonly pageWidthProperty = dependencyProperty(this, 'PageWidth', lengthType, AUTO);
  static readonly minPageWidthProperty = dependencyProperty(this, 'MinPageWidth', lengthType, MINIMUM);
  static readonly maxPageWidthProperty = dependencyProperty(this, 'MaxPageWidth', lengthType, MAXIMUM);
  static readonly pageHeightProperty = dependencyProperty(this, 'PageHeight', lengthType, AUTO);
  static readonly minPageHeightProperty = dependencyProperty(this, 'MinPageHeight', lengthType, MINIMUM);
  static readonly maxPageHeightProperty = dependencyProperty(this, 'MaxPageHeight', lengthType, MAXIMUM);
  static readonly pagePaddingProperty = dependencyProperty(this, 'PagePadding', Thickness, {
    ...REFLOWS,
    ...AUTO_SIDES,
  });

  declare fontFamily: FontFamily;
  declare fontSize: number;
  declare fontWeight: FontWeight;
  declare fontStyle: FontStyle;
  declare fontStretch: FontStretch;
  declare foreground: Brush | null;
  declare background: Brush | null;
  declare textAlignment: TextAlignment;
  declare lineHeight: number;
  declare lineStackingStrategy: LineStackingStrategy;
  declare flowDirection: FlowDirection;
  /** The least width of a column. NaN is 20 times the font size, and Infinity gives one column. */
  declare columnWidth: number;
  /** NaN is one line. */
  declare columnGap: number;
  /** Whether the columns widen to fill the page. */
  declare isColumnWidthFlexible: boolean;
  declare columnRuleWidth: number;
  declare columnRuleBrush: Brush | null;
  /** NaN leaves the width to the viewer or the paginator. The same goes for the height. */
  declare pageWidth: number;
  declare minPageWidth: number;
  declare maxPageWidth: number;
  declare pageHeight: number;
  declare minPageHeight: number;
  declare maxPageHeight: number;
  /** `Auto`, or NaN, is one line. */
  declare pagePadding: Thickness;

  readonly blocks: ContentCollection<Block> = new ContentCollection(this, Block);

  /** @internal Counts the changes that need a new layout. */
  [$revision] = 0;
  /** @internal Counts all changes. */
  [$changeCount] = 0;

  #paginator: FlowPaginator | undefined;

  constructor(block?: Block) {
    super();
    if (block) this.blocks.add(block);
  }

  get contentStart(): TextPointer {
    return new TextPointer(this, 0);
  }

  get contentEnd(): TextPointer {
    return new TextPointer(this, Infinity);
  }

  get documentPaginator(): DocumentPaginator {
    return (this.#paginator ??= new FlowPaginator(this));
  }

  /** @internal */
  [$contentChanged](needsMeasure: boolean): void {
    this[$changeCount]++;
    if (needsMeasure) this[$revision]++;
    this.#paginator?.notifyPagesChanged();
    (this.parent as Partial<TextContainer> | null)?.[$contentChanged]?.(needsMeasure);
  }

  /** @internal */
  override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    if (metadata.affects) this[$contentChanged](metadata.affects !== 'render');
    super[$effectiveValueChanged](change, contentMetadata(change, metadata));
  }
}
