import {
  $defaultStyle,
  $ownSemantics,
  Binding,
  BindingBase,
  type FrameworkElement,
  itemReader,
  KeyEventArgs,
  ResourceKey,
  type RoutedEventArgs,
  type Semantics,
  Style,
  type TextCompositionEventArgs,
} from '../../../../framework/index.js';
import {
  dependencyProperty,
  type DependencyProperty,
  type PropertyType,
  type XamlDescription,
} from '../../../../properties/index.js';
import { $isEditedBy, $valueBinding, $valueReader } from '../../../internals.js';
import type { ItemProbe } from '../../item-probe.js';
import { ComboBox } from '../../combo-box/combo-box.js';
import { ItemsControl } from '../../items-control.js';
import type { DataGridCell } from '../data-grid-cell.js';
import defaultStyle from './chosen-item.theme.js';
import { bindingWith, columnStyle, REMAKES_CELLS } from './data-grid-bound-column.js';
import { DataGridColumn } from './data-grid-column.js';

/** Shows the choice of a cell that is not being edited. It is a ComboBox, so that one style fits both. */
class ChosenItem extends ComboBox {
  static override [$defaultStyle] = defaultStyle;

  override [$ownSemantics](): Semantics {
    return { role: 'none' };
  }
}

/** A column whose value is chosen from a list. */
export class DataGridComboBoxColumn extends DataGridColumn {
  static override readonly xaml: XamlDescription = {
    members: { SelectedItemBinding: BindingBase, SelectedValueBinding: BindingBase, TextBinding: BindingBase },
  };

  static readonly elementStyleProperty = dependencyProperty(this, 'ElementStyle', Style, REMAKES_CELLS);
  static readonly editingElementStyleProperty = dependencyProperty(this, 'EditingElementStyle', Style, REMAKES_CELLS);
  static readonly itemsSourceProperty = dependencyProperty(
    this,
    'ItemsSource',
    ItemsControl.itemsSourceProperty.type,
    REMAKES_CELLS,
  ) as DependencyProperty<Iterable<unknown> | null>;
  static readonly displayMemberPathProperty = dependencyProperty(this, 'DisplayMemberPath', String, REMAKES_CELLS);
  static readonly selectedValuePathProperty = dependencyProperty(this, 'SelectedValuePath', String, REMAKES_CELLS);
  static readonly textBlockComboBoxStyleKey: ResourceKey = new ResourceKey(
    'DataGridComboBoxColumn.TextBlockComboBoxStyleKey',
    () => defaultStyle(),
  );

  declare elementStyle: Style | null;
  declare editingElementStyle: Style | null;
  declare itemsSource: Iterable<unknown> | null;
  declare displayMemberPath: string;
  declare selectedValuePath: string;

  selectedItemBinding: BindingBase | null = null;
  selectedValueBinding: BindingBase | null = null;
  textBinding: BindingBase | null = null;

  static get defaultElementStyle(): Style {
    return columnStyle('choice');
  }

  static get defaultEditingElementStyle(): Style {
    return columnStyle('choiceEditor');
  }

  override endInit(): void {
    super.endInit();
    this.notifyPropertyChanged();
  }

  protected override generateElement(_cell: DataGridCell, _item: unknown): FrameworkElement {
    const style = this.elementStyle ?? DataGridComboBoxColumn.defaultElementStyle;
    return this.#fill(new ChosenItem(), style, (binding) => bindingWith(binding, { mode: 'OneWay' }));
  }

  protected override generateEditingElement(_cell: DataGridCell, _item: unknown): FrameworkElement {
    const style = this.editingElementStyle ?? this.elementStyle ?? DataGridComboBoxColumn.defaultEditingElementStyle;
    return this.#fill(new ComboBox(), style, (binding) => binding);
  }

  protected override prepareCellForEdit(editor: FrameworkElement, trigger: RoutedEventArgs | null): void {
    editor.focus();
    if (trigger instanceof KeyEventArgs && this[$isEditedBy](trigger))
      editor.setCurrentValue(ComboBox.isDropDownOpenProperty, true);
  }

  /** @internal */
  override get [$valueBinding](): BindingBase | null {
    return this.selectedItemBinding ?? this.selectedValueBinding ?? this.textBinding;
  }

  /** @internal */
  override [$isEditedBy](input: KeyEventArgs | TextCompositionEventArgs): boolean {
    return (
      input instanceof KeyEventArgs &&
      (input.modifiers === 'Alt' ? input.key === 'Down' || input.key === 'Up' : input.key === 'F4')
    );
  }

  /** @internal What is shown for the choice, and not its key. */
  override [$valueReader](probe: ItemProbe, type: PropertyType): (item: unknown) => unknown {
    if (this.clipboardContentBinding || !this.displayMemberPath || this[$valueBinding] === this.textBinding)
      return super[$valueReader](probe, type);
    const read = super[$valueReader](probe, Object);
    const keyOf = itemReader(this.selectedItemBinding ? '' : this.selectedValuePath, 'SelectedValuePath');
    const choices = new Map([...(this.itemsSource ?? [])].map((choice) => [keyOf(choice), choice]));
    const caption = new Binding(this.displayMemberPath);
    return (item) => {
      const value = read(item);
      return probe.read(caption, choices.get(value) ?? value, type) ?? value;
    };
  }

  #fill(box: ComboBox, style: Style, adapt: (binding: BindingBase) => BindingBase): ComboBox {
    box.style = style;
    if (this.displayMemberPath) box.displayMemberPath = this.displayMemberPath;
    if (this.selectedValuePath) box.selectedValuePath = this.selectedValuePath;
    if (this.itemsSource) box.itemsSource = this.itemsSource;
    if (this.selectedItemBinding) box.setBinding(ComboBox.selectedItemProperty, adapt(this.selectedItemBinding));
    if (this.selectedValueBinding) box.setBinding(ComboBox.selectedValueProperty, adapt(this.selectedValueBinding));
    if (this.textBinding) box.setBinding(ComboBox.textProperty, adapt(this.textBinding));
    return box;
  }
}
