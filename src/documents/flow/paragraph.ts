import { $plainText, Inline, InlineCollection, inlineContentType } from '../../controls/index.js';
import type { TextDecorationCollection } from '../../media/index.js';
import { dependencyProperty, integerType, lengthType, type XamlDescription } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { AUTO_SIDES, Block, REFLOWS } from './block.js';

const LINES = { ...REFLOWS, validate: (count: number) => count >= 0 || 'a number from 0 up' } as const;

/** Inlines that are broken into lines. */
export class Paragraph extends Block {
  static override readonly xaml: XamlDescription = {
    content: 'Inlines',
    members: { Inlines: { listOf: inlineContentType, keepsSpace: true } },
  };
  static readonly textDecorationsProperty = Inline.textDecorationsProperty.addOwner(this);
  static readonly textIndentProperty = dependencyProperty(this, 'TextIndent', lengthType, {
    ...REFLOWS,
    validate: (indent) => Number.isFinite(indent) || 'a finite number',
  });
  static readonly keepTogetherProperty = dependencyProperty(this, 'KeepTogether', Boolean, REFLOWS);
  static readonly keepWithNextProperty = dependencyProperty(this, 'KeepWithNext', Boolean, REFLOWS);
  static readonly minOrphanLinesProperty = dependencyProperty(this, 'MinOrphanLines', integerType, LINES);
  static readonly minWidowLinesProperty = dependencyProperty(this, 'MinWidowLines', integerType, LINES);

  declare textDecorations: TextDecorationCollection | null;
  declare textIndent: number;
  declare keepTogether: boolean;
  declare keepWithNext: boolean;
  /** The fewest lines that may stay before a break. */
  declare minOrphanLines: number;
  /** The fewest lines that may follow a break. */
  declare minWidowLines: number;

  readonly inlines: InlineCollection = new InlineCollection(this);

  constructor(content?: Inline | string) {
    super();
    if (content) this.inlines.add(content);
  }

  /** @internal */
  get [$plainText](): string {
    return this.inlines[$rawItems].map(({ [$plainText]: plainText }) => plainText).join('');
  }

  static {
    this.marginProperty.overrideMetadata(this, AUTO_SIDES);
  }
}
