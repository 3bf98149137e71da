import {
  $themeStyle,
  type DataTemplate,
  type DataTemplateSelector,
  ResourceKey,
  type Style,
} from '../../../framework/index.js';
import {
  $owner,
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type XamlDescription,
} from '../../../properties/index.js';
import type { ContextMenu } from '../../popups/menus/context-menu.js';
import { GridViewColumn, GridViewColumnCollection } from './grid-view-column.js';
import scrollViewerStyle from './grid-view-scroll-viewer.theme.js';
import { HeaderSettings } from './header-settings.js';
import { ListViewItem } from './list-view-item.js';
import { ListView } from './list-view.js';
import { ViewBase } from './view-base.js';

/** Shows the items of a ListView in columns, under headers. */
export class GridView extends ViewBase {
  static override readonly xaml: XamlDescription = {
    content: 'Columns',
    members: { Columns: { listOf: GridViewColumn } },
  };

  static readonly columnHeaderContainerStyleProperty = HeaderSettings.columnHeaderContainerStyleProperty.addOwner(this);
  static readonly columnHeaderTemplateProperty = HeaderSettings.columnHeaderTemplateProperty.addOwner(this);
  static readonly columnHeaderTemplateSelectorProperty =
    HeaderSettings.columnHeaderTemplateSelectorProperty.addOwner(this);
  static readonly columnHeaderStringFormatProperty = HeaderSettings.columnHeaderStringFormatProperty.addOwner(this);
  static readonly columnHeaderContextMenuProperty = HeaderSettings.columnHeaderContextMenuProperty.addOwner(this);
  static readonly columnHeaderToolTipProperty = HeaderSettings.columnHeaderToolTipProperty.addOwner(this);
  static readonly allowsColumnReorderProperty = HeaderSettings.allowsColumnReorderProperty.addOwner(this);
  /** On the container of an item: the columns that its GridViewRowPresenter shows. */
  static readonly columnCollectionProperty = attachedProperty(this, 'ColumnCollection', GridViewColumnCollection);

  declare static getColumnCollection: AttachedGetter<GridViewColumnCollection | null>;
  declare static setColumnCollection: AttachedSetter<GridViewColumnCollection | null>;
  static readonly gridViewStyleKey: ResourceKey = new ResourceKey('GridView.GridViewStyleKey', () =>
    ListView[$themeStyle](),
  );
  static readonly gridViewItemContainerStyleKey: ResourceKey = new ResourceKey(
    'GridView.GridViewItemContainerStyleKey',
    () => ListViewItem[$themeStyle](),
  );
  static readonly gridViewScrollViewerStyleKey: ResourceKey = new ResourceKey(
    'GridView.GridViewScrollViewerStyleKey',
    () => scrollViewerStyle(),
  );

  declare columnHeaderContainerStyle: Style | null;
  declare columnHeaderTemplate: DataTemplate | null;
  declare columnHeaderTemplateSelector: DataTemplateSelector | null;
  declare columnHeaderStringFormat: string;
  declare columnHeaderContextMenu: ContextMenu | null;
  declare columnHeaderToolTip: unknown;
  declare allowsColumnReorder: boolean;

  readonly columns: GridViewColumnCollection = Object.assign(new GridViewColumnCollection(), { [$owner]: this });

  override prepareItem(container: ListViewItem): void {
    container.setValue(GridView.columnCollectionProperty, this.columns);
  }
}
