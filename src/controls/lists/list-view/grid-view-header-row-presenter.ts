import {
  $ownSemantics,
  $viewHostChanged,
  Binding,
  captionOf,
  type DataTemplate,
  type DataTemplateSelector,
  findProperty,
  type FrameworkElement,
  Mouse,
  type Semantics,
  type Style,
  SystemColors,
} from '../../../framework/index.js';
import { Rect, Size } from '../../../media/index.js';
import { disposeAll, type Subscription } from '../../../reactive/index.js';
import { $attach, $cells, $claimWidth, $createCell, $isInGrid, $lookOf, $require } from '../../internals.js';
import { ColumnDrag } from '../columns/column-drag.js';
import { Border } from '../../panels/decorators/border.js';
import type { ContextMenu } from '../../popups/menus/context-menu.js';
import { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { GridViewColumnHeader } from './grid-view-column-header.js';
import type { GridViewColumn, GridViewColumnCollection } from './grid-view-column.js';
import { GridViewRowPresenterBase } from './grid-view-row-presenter-base.js';
import { HeaderSettings } from './header-settings.js';
import { ListView } from './list-view.js';

/** The headers of a GridView. In a ScrollViewer of its own, it scrolls sideways with the one whose template it is in. */
export class GridViewHeaderRowPresenter extends GridViewRowPresenterBase {
  static readonly columnHeaderContainerStyleProperty = HeaderSettings.columnHeaderContainerStyleProperty.addOwner(this);
  static readonly columnHeaderTemplateProperty = HeaderSettings.columnHeaderTemplateProperty.addOwner(this);
  static readonly columnHeaderTemplateSelectorProperty =
    HeaderSettings.columnHeaderTemplateSelectorProperty.addOwner(this);
  static readonly columnHeaderStringFormatProperty = HeaderSettings.columnHeaderStringFormatProperty.addOwner(this);
  static readonly columnHeaderContextMenuProperty = HeaderSettings.columnHeaderContextMenuProperty.addOwner(this);
  static readonly columnHeaderToolTipProperty = HeaderSettings.columnHeaderToolTipProperty.addOwner(this);
  static readonly allowsColumnReorderProperty = HeaderSettings.allowsColumnReorderProperty.addOwner(this);

  declare columnHeaderContainerStyle: Style | null;
  declare columnHeaderTemplate: DataTemplate | null;
  declare columnHeaderTemplateSelector: DataTemplateSelector | null;
  declare columnHeaderStringFormat: string;
  declare columnHeaderContextMenu: ContextMenu | null;
  declare columnHeaderToolTip: unknown;
  declare allowsColumnReorder: boolean;

  readonly #padding = new GridViewColumnHeader()[$attach](this, null, 'Padding');
  #scrolling: Subscription[] = [];

  constructor() {
    super();
    this.addVisualChild(this.#padding);
  }

  /** In the ScrollViewer of a ListView's template, what it is not given comes from the list's view. */
  override endInit(): void {
    const { columnsProperty, allowsColumnReorderProperty } = GridViewHeaderRowPresenter;
    const ofHeaders = ['ContainerStyle', 'Template', 'TemplateSelector', 'StringFormat', 'ContextMenu', 'ToolTip'].map(
      (name) => findProperty(HeaderSettings, `ColumnHeader${name}`)!,
    );
    const list = this.templatedParent?.templatedParent;
    for (const property of list instanceof ListView
      ? [columnsProperty, allowsColumnReorderProperty, ...ofHeaders]
      : []) {
      if (!this.xamletStore.isGiven(property))
        this.setBinding(property, new Binding(`View.${property.name}`, { source: list }));
    }
    super.endInit();
  }

  protected override measureOverride(availableSize: Size): Size {
    const size = super.measureOverride(availableSize);
    this.#padding.measure(new Size(0, availableSize.height));
    return new Size(size.width, Math.max(size.height, this.#padding.desiredSize.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const left = Math.min(
      finalSize.width,
      [...this[$cells].keys()].reduce((sum, { actualWidth }) => sum + actualWidth, 0),
    );
    this.#padding.arrange(new Rect(left, 0, finalSize.width - left, finalSize.height));
    return super.arrangeOverride(finalSize);
  }

  /** @internal */
  get [$isInGrid](): boolean {
    return this.templatedParent?.templatedParent instanceof ListView;
  }

  /** @internal */
  override [$ownSemantics](): Semantics | undefined {
    return this[$isInGrid] && this[$cells].size > 0 ? { role: 'row', attributes: { 'aria-rowindex': 1 } } : undefined;
  }

  /** @internal */
  protected override [$lookOf]({ header }: GridViewColumn): unknown {
    return header instanceof GridViewColumnHeader ? header : null;
  }

  /** @internal */
  protected override [$createCell](column: GridViewColumn): FrameworkElement {
    return (column.header instanceof GridViewColumnHeader ? column.header : new GridViewColumnHeader())[$attach](
      this,
      column,
      'Normal',
    );
  }

  /** @internal */
  protected override [$claimWidth](column: GridViewColumn, width: number): void {
    column[$require](width, false);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    disposeAll(this.#scrolling.splice(0));
    const { parent: own, templatedParent: main } = this;
    if (!isConnected || !(own instanceof ScrollViewer && main instanceof ScrollViewer)) return;
    const follow = (leader: ScrollViewer, follower: ScrollViewer): Subscription =>
      leader.addHandler(ScrollViewer.scrollChangedEvent, (_, { originalSource, horizontalChange }) => {
        if (originalSource === leader && horizontalChange !== 0)
          follower.scrollToHorizontalOffset(leader.horizontalOffset);
      });
    this.#scrolling = [follow(main, own), follow(own, main)];
  }

  #startDrag(header: GridViewColumnHeader, columns: GridViewColumnCollection): ColumnDrag {
    const peers = (): FrameworkElement[] => [...this[$cells].values()];
    return new ColumnDrag(header, this, {
      peers,
      begin: () => {
        const ghost = new GridViewColumnHeader()[$attach](this, null, 'Floating');
        const mark = Object.assign(new Border(), { width: 2 });
        ghost.content = captionOf(header) ?? null;
        mark.setResourceReference(Border.backgroundProperty, SystemColors.highlightBrushKey);
        return [ghost, mark];
      },
      end: (target) => target && columns.move(peers().indexOf(header), peers().indexOf(target)),
    });
  }

  static {
    this.mouseLeftButtonDownEvent.addClassHandler(
      this,
      (presenter) => {
        const { columns, allowsColumnReorder } = presenter;
        const header = Mouse.captured;
        if (columns && allowsColumnReorder && header instanceof GridViewColumnHeader && header.column)
          presenter.#startDrag(header, columns);
      },
      { handledEventsToo: true },
    );
  }
}
