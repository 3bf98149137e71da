import { $contentChanged, GridLength, TextElement } from '../../controls/index.js';
import { $viewHost, $viewHostChanged, FrameworkContentElement } from '../../framework/index.js';
import { Brush } from '../../media/index.js';
import { dependencyProperty, integerType, lengthType, type XamlDescription } from '../../properties/index.js';
import { $builtRows, $deferred } from '../internals.js';
import { AUTO_SIDES, Block, FramedElement, REFLOWS } from './block.js';
import { ContentCollection } from './content-collection.js';
import type { DeferredRows } from './deferred-rows.js';
import { HOLDS_BLOCKS } from './section.js';

const span = (most: number) =>
  ({
    ...REFLOWS,
    default: 1,
    validate: (count: number) => (count >= 1 && count <= most) || `a number from 1 to ${most}`,
  }) as const;

export class TableCell extends FramedElement {
  static override readonly xaml: XamlDescription = HOLDS_BLOCKS;
  static readonly columnSpanProperty = dependencyProperty(this, 'ColumnSpan', integerType, span(1000));
  static readonly rowSpanProperty = dependencyProperty(this, 'RowSpan', integerType, span(1_000_000));

  declare columnSpan: number;
  declare rowSpan: number;

  readonly blocks: ContentCollection<Block> = new ContentCollection(this, Block);

  constructor(block?: Block) {
    super();
    if (block) this.blocks.add(block);
  }
}

export class TableRow extends TextElement {
  static override readonly xaml: XamlDescription = { content: 'Cells', members: { Cells: { listOf: TableCell } } };

  readonly cells: ContentCollection<TableCell> = new ContentCollection(this, TableCell);
}

/** Rows that share a style. No cell reaches from one group into another. */
export class TableRowGroup extends TextElement {
  static override readonly xaml: XamlDescription = { content: 'Rows', members: { Rows: { listOf: TableRow } } };

  /** @internal The rows that have been built. */
  readonly [$builtRows]: ContentCollection<TableRow> = new ContentCollection(this, TableRow);
  /** @internal */
  [$deferred]: DeferredRows | undefined;

  get rows(): ContentCollection<TableRow> {
    this[$deferred]?.build();
    return this[$builtRows];
  }

  /** @internal */
  override [$contentChanged](needsMeasure: boolean): void {
    if (!this[$deferred]?.turning.isUpdating) super[$contentChanged](needsMeasure);
  }

  /** @internal */
  protected override [$viewHostChanged](): void {
    if (this[$viewHost]) this[$deferred]?.build();
  }
}

const COLUMN = { changed: (column: TableColumn): void => (column.parent as Table | null)?.[$contentChanged](true) };

export class TableColumn extends FrameworkContentElement {
  static readonly widthProperty = dependencyProperty(this, 'Width', GridLength, {
    ...COLUMN,
    default: GridLength.auto,
  });
  static readonly backgroundProperty = dependencyProperty(this, 'Background', Brush, COLUMN);

  /** `Auto` columns share what is left equally. Beside other kinds of column, a star's weight is a percentage. */
  declare width: GridLength;
  declare background: Brush | null;
}

/** Rows of cells, which can break across pages. */
export class Table extends Block {
  static override readonly xaml: XamlDescription = {
    content: 'RowGroups',
    members: { RowGroups: { listOf: TableRowGroup }, Columns: { listOf: TableColumn } },
  };
  static readonly cellSpacingProperty = dependencyProperty(this, 'CellSpacing', lengthType, {
    ...REFLOWS,
    default: 2,
    validate: (spacing) => (spacing >= 0 && spacing < Infinity) || 'a number from 0 up',
  });

  declare cellSpacing: number;

  readonly columns: ContentCollection<TableColumn> = new ContentCollection(this, TableColumn);
  readonly rowGroups: ContentCollection<TableRowGroup> = new ContentCollection(this, TableRowGroup);

  static {
    this.marginProperty.overrideMetadata(this, AUTO_SIDES);
  }
}
