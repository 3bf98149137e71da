import { $ownAppearance, $visualChildren, type Appearance } from '../../../framework/index.js';
import { boxFigures, type Figure, Rect, Size, solidBrush } from '../../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  integerType,
  unsetValue,
  type XamlDescription,
} from '../../../properties/index.js';
import { $resetTrack } from '../../internals.js';
import { $rawItems } from '../../../reactive/index.js';
import { Panel } from '../panel.js';
import { ColumnDefinition, type DefinitionBase, DefinitionCollection, RowDefinition } from './definitions.js';
import { GridAxis } from './grid-axis.js';
import { GridLength } from './grid-length.js';
import { GridTrack } from './grid-track.js';
import { type Cell, measureCells } from './measure-cells.js';
import { SharedSizeGroup } from './shared-size-group.js';

const INDEX = {
  affects: 'parentMeasure',
  validate: (index: number) => index >= 0 || 'a whole number from 0 up',
} as const;
const SPAN = {
  default: 1,
  affects: 'parentMeasure',
  validate: (span: number) => span > 0 || 'a whole number from 1 up',
} as const;
const ONE_STAR = new GridLength(1, 'Star');

/** Lays its children out in rows and columns. */
export class Grid extends Panel {
  static override readonly xaml: XamlDescription = {
    members: {
      ColumnDefinitions: { listOf: ColumnDefinition, shorthand: 'Width' },
      RowDefinitions: { listOf: RowDefinition, shorthand: 'Height' },
    },
  };
  static readonly rowProperty = attachedProperty(this, 'Row', integerType, INDEX);
  static readonly columnProperty = attachedProperty(this, 'Column', integerType, INDEX);
  static readonly rowSpanProperty = attachedProperty(this, 'RowSpan', integerType, SPAN);
  static readonly columnSpanProperty = attachedProperty(this, 'ColumnSpan', integerType, SPAN);
  static readonly isSharedSizeScopeProperty = attachedProperty(this, 'IsSharedSizeScope', Boolean, {
    changed: (element, { newValue }) =>
      element.xamletStore.set(SharedSizeGroup.scopeProperty, newValue ? new Map() : unsetValue),
  });
  static readonly showGridLinesProperty = dependencyProperty(this, 'ShowGridLines', Boolean, { affects: 'render' });

  declare static getRow: AttachedGetter<number>;
  declare static setRow: AttachedSetter<number>;
  declare static getColumn: AttachedGetter<number>;
  declare static setColumn: AttachedSetter<number>;
  declare static getRowSpan: AttachedGetter<number>;
  declare static setRowSpan: AttachedSetter<number>;
  declare static getColumnSpan: AttachedGetter<number>;
  declare static setColumnSpan: AttachedSetter<number>;
  declare static getIsSharedSizeScope: AttachedGetter<boolean>;
  declare static setIsSharedSizeScope: AttachedSetter<boolean>;
  declare showGridLines: boolean;

  #columnDefinitions: DefinitionCollection<ColumnDefinition> | undefined;
  #rowDefinitions: DefinitionCollection<RowDefinition> | undefined;
  /** Undefined while the grid is a single cell. */
  #layout: { readonly columns: GridAxis; readonly rows: GridAxis; readonly cells: readonly Cell[] } | undefined;

  get columnDefinitions(): DefinitionCollection<ColumnDefinition> {
    return (this.#columnDefinitions ??= new DefinitionCollection(this));
  }

  get rowDefinitions(): DefinitionCollection<RowDefinition> {
    return (this.#rowDefinitions ??= new DefinitionCollection(this));
  }

  protected override measureOverride(availableSize: Size): Size {
    if (!this.#columnDefinitions?.[$rawItems].length && !this.#rowDefinitions?.[$rawItems].length)
      return this.#measureSingleCell(availableSize);
    const { columns, rows, cells } = (this.#layout = this.#placeCells(availableSize));
    measureCells(cells, columns, rows);
    return new Size(columns.desiredSize, rows.desiredSize);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const layout = this.#layout;
    if (!layout) {
      for (const child of this[$visualChildren]) child.arrange(Rect.fromSize(finalSize));
      return finalSize;
    }
    layout.columns.arrange(finalSize.width, this.useLayoutRounding);
    layout.rows.arrange(finalSize.height, this.useLayoutRounding);
    for (const { child, columns, rows } of layout.cells)
      child.arrange(new Rect(columns.offset, rows.offset, columns.size, rows.size));
    return finalSize;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    if (!this.#layout || !this.showGridLines) return super[$ownAppearance]();
    const { background, renderSize } = this;
    const path = [
      ...this.#layout.columns.tracks.slice(1).map(({ offset }) => `M${offset} 0V${renderSize.height}`),
      ...this.#layout.rows.tracks.slice(1).map(({ offset }) => `M0 ${offset}H${renderSize.width}`),
    ].join('');
    const dashed = (argb: number, dashOffset: number): Figure => ({
      path,
      bounds: Rect.fromSize(renderSize),
      stroke: { brush: solidBrush(argb), thickness: 1, dashes: [4, 4], dashOffset },
    });
    return {
      kind: 'shape',
      figures: [...boxFigures({ kind: 'box', background }, renderSize), dashed(0xff0000ff, 0), dashed(0xffffff00, 4)],
    };
  }

  #placeCells(availableSize: Size): { columns: GridAxis; rows: GridAxis; cells: Cell[] } {
    const columns = axisOf(this.#columnDefinitions?.[$rawItems] ?? [], availableSize.width);
    const rows = axisOf(this.#rowDefinitions?.[$rawItems] ?? [], availableSize.height);
    const cells = this[$visualChildren].map((child) => {
      const store = child.xamletStore;
      return {
        child,
        columns: columns.span(store.get(Grid.columnProperty), store.get(Grid.columnSpanProperty)),
        rows: rows.span(store.get(Grid.rowProperty), store.get(Grid.rowSpanProperty)),
      };
    });
    return { columns, rows, cells };
  }

  #measureSingleCell(availableSize: Size): Size {
    this.#layout = undefined;
    let [width, height] = [0, 0];
    for (const child of this[$visualChildren]) {
      child.measure(availableSize);
      width = Math.max(width, child.desiredSize.width);
      height = Math.max(height, child.desiredSize.height);
    }
    return new Size(width, height);
  }
}

function axisOf(definitions: readonly DefinitionBase[], available: number): GridAxis {
  const isUnbounded = available === Infinity;
  if (definitions.length > 0)
    return new GridAxis(
      definitions.map((definition) => definition[$resetTrack](isUnbounded)),
      available,
    );
  const track = new GridTrack();
  track.reset(ONE_STAR, 0, Infinity, isUnbounded);
  return new GridAxis([track], available);
}
