import {
  $ownSemantics,
  $styleKey,
  $visualParent,
  followTemplatedParent,
  type FrameworkElement,
  type Semantics,
  TemplateBindingExtension,
  UIElement,
} from '../../../framework/index.js';
import { Thickness } from '../../../media/index.js';
import { type Class, dependencyProperty } from '../../../properties/index.js';
import { $rawItems } from '../../../reactive/index.js';
import { ContentControl } from '../../content/content-control.js';
import { ContentPresenter } from '../../content/content-presenter.js';
import { $cells, $claimWidth, $createCell, $lookOf, $require, $showsColumns } from '../../internals.js';
import { TextBlock } from '../../text/text-block.js';
import type { GridViewColumn } from './grid-view-column.js';
import { GridViewRowPresenterBase } from './grid-view-row-presenter-base.js';
import { GridView } from './grid-view.js';
import { ListViewItem } from './list-view-item.js';

const CELL_MARGIN = new Thickness(6, 0, 6, 0);

class TextCell extends TextBlock {
  override get [$styleKey](): Class {
    return TextBlock;
  }

  override [$ownSemantics](): Semantics | undefined {
    return cellSemantics(this);
  }
}

class TemplatedCell extends ContentPresenter {
  override get [$styleKey](): Class {
    return ContentPresenter;
  }

  override [$ownSemantics](): Semantics | undefined {
    return cellSemantics(this);
  }
}

/** The cells of one item in a GridView. In the template of a ListViewItem it finds its content and its columns by itself. */
export class GridViewRowPresenter extends GridViewRowPresenterBase {
  static readonly contentProperty = dependencyProperty(this, 'Content', Object, {
    changed: (presenter) => {
      for (const [column, cell] of presenter[$cells]) presenter.#fill(column, cell);
    },
  });

  declare content: unknown;

  override endInit(): void {
    if (this.templatedParent instanceof ContentControl) {
      followTemplatedParent(this, GridViewRowPresenter.contentProperty);
      if (!this.xamletStore.isGiven(GridViewRowPresenter.columnsProperty)) {
        this.xamletStore.declare(
          GridViewRowPresenter.columnsProperty,
          new TemplateBindingExtension(GridView.columnCollectionProperty),
          true,
        );
        this.xamletStore.refresh(GridViewRowPresenter.columnsProperty);
      }
    }
    super.endInit();
  }

  /** @internal */
  protected override [$lookOf](column: GridViewColumn): unknown {
    return column.displayMemberBinding ?? column.cellTemplate ?? column.cellTemplateSelector;
  }

  /** @internal */
  protected override [$createCell](column: GridViewColumn): FrameworkElement {
    const binding = column.displayMemberBinding;
    const cell = binding
      ? new TextCell()
      : Object.assign(new TemplatedCell(), {
          contentTemplate: column.cellTemplate,
          contentTemplateSelector: column.cellTemplateSelector,
        });
    const owner = this.templatedParent;
    cell.margin = CELL_MARGIN;
    if (owner instanceof ContentControl) {
      cell.horizontalAlignment = owner.horizontalContentAlignment;
      cell.verticalAlignment = owner.verticalContentAlignment;
    }
    this.#fill(column, cell);
    if (binding) cell.setBinding(TextBlock.textProperty, binding);
    return cell;
  }

  /** @internal */
  protected override [$claimWidth](column: GridViewColumn, width: number): void {
    column[$require](width, true);
  }

  #fill(column: GridViewColumn, cell: FrameworkElement): void {
    const { content } = this;
    if (!(cell instanceof TemplatedCell)) cell.dataContext = content;
    // An element cannot be in every cell at once.
    else if (!(content instanceof UIElement) || this[$lookOf](column) || column === this.columns?.[$rawItems][0])
      cell.content = content;
  }
}

function cellSemantics(cell: UIElement): Semantics | undefined {
  const row = cell[$visualParent]?.templatedParent;
  return row instanceof ListViewItem && row[$showsColumns] ? { role: 'gridcell' } : undefined;
}
