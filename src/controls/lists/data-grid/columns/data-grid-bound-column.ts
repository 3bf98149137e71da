import { BindingBase, type FrameworkElement, type LogicalElement, Style } from '../../../../framework/index.js';
import { dependencyProperty, type DependencyProperty, type XamlDescription } from '../../../../properties/index.js';
import { $bindDisplay, $bindEditor, $looks, $valueBinding } from '../../../internals.js';
import columnStyles from './column-styles.theme.js';
import { DataGridColumn } from './data-grid-column.js';

/** The metadata of a column's property that its cells' content is made from. */
export const REMAKES_CELLS = { changed: (column: DataGridColumn): void => column[$looks].notify() };

/** The same binding with some settings changed. */
export function bindingWith(binding: BindingBase, changes: Partial<BindingBase>): BindingBase {
  return Object.assign(new (binding.constructor as new () => BindingBase)(), binding, changes);
}

/** One of the styles that the stock columns give their elements. */
export function columnStyle(key: string): Style {
  return columnStyles().resources.get(key) as Style;
}

/** A column that shows one bound value. */
export abstract class DataGridBoundColumn extends DataGridColumn {
  static override readonly xaml: XamlDescription = { members: { Binding: BindingBase } };

  static readonly elementStyleProperty = dependencyProperty(this, 'ElementStyle', Style, REMAKES_CELLS);
  static readonly editingElementStyleProperty = dependencyProperty(this, 'EditingElementStyle', Style, REMAKES_CELLS);

  declare elementStyle: Style | null;
  declare editingElementStyle: Style | null;

  #binding: BindingBase | null = null;
  #shown: { readonly plain: BindingBase; readonly checked: BindingBase } | undefined;

  get binding(): BindingBase | null {
    return this.#binding;
  }

  set binding(binding: BindingBase | null) {
    this.#binding = binding;
    this.#shown = undefined;
    this.notifyPropertyChanged();
  }

  /** @internal */
  override get [$valueBinding](): BindingBase | null {
    return this.#binding;
  }

  /** @internal Binds what a cell shows while it is not edited. That never writes, and shows the errors that an item tells of. */
  protected [$bindDisplay](element: LogicalElement, property: DependencyProperty, item: unknown): void {
    const binding = this.#binding;
    if (!binding) return;
    const mode = binding.mode === 'OneTime' ? 'OneTime' : 'OneWay';
    // A one-way binding is validated only if it has a reason to be, and the name of a group is one.
    this.#shown ??= {
      plain: bindingWith(binding, { mode }),
      checked: bindingWith(binding, { mode, bindingGroupName: 'DataGridCell' }),
    };
    element.setBinding(property, 'getErrors' in Object(item) ? this.#shown.checked : this.#shown.plain);
  }

  /** @internal */
  protected [$bindEditor](element: FrameworkElement, property: DependencyProperty): void {
    if (this.#binding) element.setBinding(property, this.#binding);
  }
}
