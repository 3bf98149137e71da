import { $plainText, Inline, TextBlock } from '../../controls/index.js';
import { HorizontalAlignment, isAutoOrSize } from '../../framework/index.js';
import type { Brush, LineStackingStrategy, TextAlignment, Thickness } from '../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  lengthType,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { AUTO_SIDES, Block, REFLOWS, WrapDirection } from './block.js';
import { ContentCollection } from './content-collection.js';
import { FigureLength } from './figure-length.js';
import { HOLDS_BLOCKS } from './section.js';

export const FigureHorizontalAnchor = enumeration(
  'PageLeft',
  'PageCenter',
  'PageRight',
  'ContentLeft',
  'ContentCenter',
  'ContentRight',
  'ColumnLeft',
  'ColumnCenter',
  'ColumnRight',
);
export type FigureHorizontalAnchor = ValueOf<typeof FigureHorizontalAnchor>;

export const FigureVerticalAnchor = enumeration(
  'PageTop',
  'PageCenter',
  'PageBottom',
  'ContentTop',
  'ContentCenter',
  'ContentBottom',
  'ParagraphTop',
);
export type FigureVerticalAnchor = ValueOf<typeof FigureVerticalAnchor>;

/** Blocks that are anchored in a paragraph, and that its text flows around. */
export abstract class AnchoredBlock extends Inline {
  static override readonly xaml: XamlDescription = HOLDS_BLOCKS;
  static readonly marginProperty = Block.marginProperty.addOwner(this, AUTO_SIDES);
  static readonly paddingProperty = Block.paddingProperty.addOwner(this, AUTO_SIDES);
  static readonly borderThicknessProperty = Block.borderThicknessProperty.addOwner(this);
  static readonly borderBrushProperty = Block.borderBrushProperty.addOwner(this);
  static readonly textAlignmentProperty = TextBlock.textAlignmentProperty.addOwner(this);
  static readonly lineHeightProperty = TextBlock.lineHeightProperty.addOwner(this);
  static readonly lineStackingStrategyProperty = TextBlock.lineStackingStrategyProperty.addOwner(this);

  /** `Auto`, or NaN, is half a line. The same goes for the padding. */
  declare margin: Thickness;
  declare padding: Thickness;
  declare borderThickness: Thickness;
  declare borderBrush: Brush | null;
  declare textAlignment: TextAlignment;
  declare lineHeight: number;
  declare lineStackingStrategy: LineStackingStrategy;

  readonly blocks: ContentCollection<Block> = new ContentCollection(this, Block);

  constructor(block?: Block) {
    super();
    if (block) this.blocks.add(block);
  }

  /** @internal It takes no place in the line. */
  override get [$plainText](): string {
    return '';
  }
}

/** Stands at a side of its column, and goes on in the next if it is too long. */
export class Floater extends AnchoredBlock {
  static readonly horizontalAlignmentProperty = dependencyProperty(this, 'HorizontalAlignment', HorizontalAlignment, {
    ...REFLOWS,
    default: 'Stretch',
  });
  static readonly widthProperty = dependencyProperty(this, 'Width', lengthType, {
    ...REFLOWS,
    default: NaN,
    validate: isAutoOrSize,
  });

  declare horizontalAlignment: HorizontalAlignment;
  declare width: number;
}

const OFFSET = { ...REFLOWS, validate: (offset: number) => Number.isFinite(offset) || 'a finite number' } as const;
const LENGTH = { ...REFLOWS, default: FigureLength.auto } as const;

/** Stands at a place on the page, and may span columns. Where there are no pages it acts as a Floater. */
export class Figure extends AnchoredBlock {
  static readonly horizontalAnchorProperty = dependencyProperty(this, 'HorizontalAnchor', FigureHorizontalAnchor, {
    ...REFLOWS,
    default: 'ColumnRight',
  });
  static readonly verticalAnchorProperty = dependencyProperty(this, 'VerticalAnchor', FigureVerticalAnchor, {
    ...REFLOWS,
    default: 'ParagraphTop',
  });
  static readonly horizontalOffsetProperty = dependencyProperty(this, 'HorizontalOffset', lengthType, OFFSET);
  static readonly verticalOffsetProperty = dependencyProperty(this, 'VerticalOffset', lengthType, OFFSET);
  static readonly canDelayPlacementProperty = dependencyProperty(this, 'CanDelayPlacement', Boolean, {
    ...REFLOWS,
    default: true,
  });
  static readonly wrapDirectionProperty = dependencyProperty(this, 'WrapDirection', WrapDirection, {
    ...REFLOWS,
    default: 'Both',
  });
  static readonly widthProperty = dependencyProperty(this, 'Width', FigureLength, LENGTH);
  static readonly heightProperty = dependencyProperty(this, 'Height', FigureLength, LENGTH);

  declare horizontalAnchor: FigureHorizontalAnchor;
  declare verticalAnchor: FigureVerticalAnchor;
  declare horizontalOffset: number;
  declare verticalOffset: number;
  /** Whether it waits for the next page when its place on this one is taken. */
  declare canDelayPlacement: boolean;
  /** The sides of it on which text may stand. */
  declare wrapDirection: WrapDirection;
  declare width: FigureLength;
  declare height: FigureLength;
}
