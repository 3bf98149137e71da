import {
  BindingBase,
  DataTemplate,
  DataTemplateSelector,
  FrameworkContentElement,
  isAutoOrSize,
  layoutQueue,
  type LogicalElement,
  Style,
} from '../../../framework/index.js';
import {
  $owner,
  dependencyProperty,
  describeValue,
  lengthType,
  readOnlyProperty,
  type XamlDescription,
} from '../../../properties/index.js';
import { type CollectionChange, ObservableCollection, Signal } from '../../../reactive/index.js';
import { $isSizing, $measureAgain, $require } from '../../internals.js';

/** A column of a GridView. It binds to the data context of its list. */
export class GridViewColumn extends FrameworkContentElement {
  static override readonly xaml: XamlDescription = {
    content: 'Header',
    members: { DisplayMemberBinding: BindingBase },
  };

  static readonly headerProperty = dependencyProperty(this, 'Header', Object);
  static readonly headerContainerStyleProperty = dependencyProperty(this, 'HeaderContainerStyle', Style);
  static readonly headerTemplateProperty = dependencyProperty(this, 'HeaderTemplate', DataTemplate);
  static readonly headerTemplateSelectorProperty = dependencyProperty(
    this,
    'HeaderTemplateSelector',
    DataTemplateSelector,
  );
  static readonly headerStringFormatProperty = dependencyProperty(this, 'HeaderStringFormat', String);
  static readonly cellTemplateProperty = dependencyProperty(this, 'CellTemplate', DataTemplate);
  static readonly cellTemplateSelectorProperty = dependencyProperty(this, 'CellTemplateSelector', DataTemplateSelector);
  static readonly widthProperty = dependencyProperty(this, 'Width', lengthType, {
    default: NaN,
    validate: isAutoOrSize,
    changed: (column) => column[$measureAgain](),
  });
  static readonly actualWidthProperty = readOnlyProperty(this, 'ActualWidth', Number).property;

  declare header: unknown;
  declare headerContainerStyle: Style | null;
  declare headerTemplate: DataTemplate | null;
  declare headerTemplateSelector: DataTemplateSelector | null;
  declare headerStringFormat: string;
  declare cellTemplate: DataTemplate | null;
  declare cellTemplateSelector: DataTemplateSelector | null;
  /** Without one, the column is as wide as its header and the first rows that it shows, and then stays so. */
  declare width: number;
  declare readonly actualWidth: number;

  readonly #isSizing = new Signal(true);
  readonly #displayMemberBinding = new Signal<BindingBase | null>(null);

  /** The text of a cell. It takes the place of the templates. */
  get displayMemberBinding(): BindingBase | null {
    return this.#displayMemberBinding.value;
  }

  set displayMemberBinding(binding: BindingBase | null) {
    this.#displayMemberBinding.value = binding;
  }

  /** @internal Whether its header and cells still decide its width. Tracked. */
  get [$isSizing](): boolean {
    return this.#isSizing.value;
  }

  /** @internal Widens it for a header or a cell. The layout in which it first gets cells is the last to do that. */
  [$require](width: number, isCell: boolean): void {
    if (width > this.actualWidth) this.xamletStore.set(GridViewColumn.actualWidthProperty, width);
    if (isCell) layoutQueue.afterLayout(this.#stopSizing);
  }

  /** @internal */
  [$measureAgain](): void {
    this.#isSizing.value = Number.isNaN(this.width);
    this.xamletStore.set(GridViewColumn.actualWidthProperty, this.width || 0);
  }

  readonly #stopSizing = (): void => {
    this.#isSizing.value = false;
  };
}

/** The columns of a GridView. As a resource, it lets the presenters in a tree's templates share them. */
export class GridViewColumnCollection extends ObservableCollection<GridViewColumn> {
  static readonly xaml: XamlDescription = { content: 'Items', members: { Items: { listOf: GridViewColumn } } };

  /** @internal */
  [$owner]: LogicalElement | undefined = undefined;

  /** @internal What XAML adds to. */
  get items(): this {
    return this;
  }

  protected override validateItem(column: GridViewColumn): void {
    if (!(column instanceof GridViewColumn))
      throw new TypeError(`Columns holds GridViewColumns, and ${describeValue(column)} is not one.`);
  }

  protected override onChanged(change: CollectionChange<GridViewColumn>): void {
    if (change.kind === 'move') return;
    for (const column of change.removed) this[$owner]?.removeLogicalChild(column);
    for (const column of change.added) this[$owner]?.addLogicalChild(column);
  }
}
