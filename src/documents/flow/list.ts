import type { Thickness } from '../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  integerType,
  lengthType,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { AUTO_SIDES, Block, FramedElement, REFLOWS } from './block.js';
import { ContentCollection } from './content-collection.js';
import { HOLDS_BLOCKS } from './section.js';

export const TextMarkerStyle = enumeration(
  'None',
  'Disc',
  'Circle',
  'Square',
  'Box',
  'LowerRoman',
  'UpperRoman',
  'LowerLatin',
  'UpperLatin',
  'Decimal',
);
export type TextMarkerStyle = ValueOf<typeof TextMarkerStyle>;

/** The blocks after one bullet or number. */
export class ListItem extends FramedElement {
  static override readonly xaml: XamlDescription = HOLDS_BLOCKS;
  static readonly marginProperty = Block.marginProperty.addOwner(this);

  declare margin: Thickness;

  readonly blocks: ContentCollection<Block> = new ContentCollection(this, Block);

  constructor(block?: Block) {
    super();
    if (block) this.blocks.add(block);
  }
}

/** Items with bullets or numbers. */
export class List extends Block {
  static override readonly xaml: XamlDescription = {
    content: 'ListItems',
    members: { ListItems: { listOf: ListItem } },
  };
  static readonly markerStyleProperty = dependencyProperty(this, 'MarkerStyle', TextMarkerStyle, {
    ...REFLOWS,
    default: 'Disc',
  });
  static readonly markerOffsetProperty = dependencyProperty(this, 'MarkerOffset', lengthType, {
    ...REFLOWS,
    default: NaN,
  });
  static readonly startIndexProperty = dependencyProperty(this, 'StartIndex', integerType, {
    ...REFLOWS,
    default: 1,
    validate: (index) => index > 0 || 'a number from 1 up',
  });

  declare markerStyle: TextMarkerStyle;
  /** The gap between a marker and its item. NaN is half a line. */
  declare markerOffset: number;
  declare startIndex: number;

  readonly listItems: ContentCollection<ListItem> = new ContentCollection(this, ListItem);

  static {
    this.marginProperty.overrideMetadata(this, AUTO_SIDES);
    this.paddingProperty.overrideMetadata(this, AUTO_SIDES);
  }
}
