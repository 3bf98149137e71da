import {
  Binding,
  BindingBase,
  type FrameworkElement,
  type KeyEventArgs,
  type RoutedEventArgs,
  type Style,
  type TextCompositionEventArgs,
  UIElement,
  type ValueConverter,
} from '../../../../framework/index.js';
import { dependencyProperty, type XamlDescription } from '../../../../properties/index.js';
import { $area, $bindDisplay, $bindEditor, $isEditedBy } from '../../../internals.js';
import { Hyperlink } from '../../../windows/navigation/hyperlink.js';
import { TextBox } from '../../../text/editing/text-box.js';
import { Run } from '../../../text/inline.js';
import { TextBlock } from '../../../text/text-block.js';
import type { DataGridCell } from '../data-grid-cell.js';
import { bindingWith, columnStyle, DataGridBoundColumn, REMAKES_CELLS } from './data-grid-bound-column.js';
import { isTyping, startTyping } from './data-grid-text-column.js';

/** A link with no text would be a stop for Tab and for screen readers that says nothing. */
const hidesBlank: ValueConverter = { convert: (text) => (text ? 'Visible' : 'Hidden') };

/** A column of links. Its Binding gives the address, which is what is edited. */
export class DataGridHyperlinkColumn extends DataGridBoundColumn {
  static override readonly xaml: XamlDescription = { members: { ContentBinding: BindingBase } };

  static readonly targetNameProperty = dependencyProperty(this, 'TargetName', String, REMAKES_CELLS);

  /** The name of the Frame to navigate. */
  declare targetName: string;

  #contentBinding: BindingBase | null = null;

  static get defaultElementStyle(): Style {
    return columnStyle('text');
  }

  static get defaultEditingElementStyle(): Style {
    return columnStyle('textEditor');
  }

  /** The text of a link, if that is not its address. */
  get contentBinding(): BindingBase | null {
    return this.#contentBinding;
  }

  set contentBinding(binding: BindingBase | null) {
    this.#contentBinding = binding;
    this.notifyPropertyChanged();
  }

  protected override generateElement(_cell: DataGridCell, item: unknown): FrameworkElement {
    const [block, link, run] = [new TextBlock(), new Hyperlink(), new Run()];
    const text = this.#contentBinding ?? this.binding;
    block.style = this.elementStyle ?? DataGridHyperlinkColumn.defaultElementStyle;
    link.targetName = this.targetName;
    link.inlines.add(run);
    block.inlines.add(link);
    this[$bindDisplay](link, Hyperlink.navigateUriProperty, item);
    if (text) run.setBinding(Run.textProperty, bindingWith(text, { mode: 'OneWay' }));
    link[$area].setBinding(UIElement.visibilityProperty, new Binding('Text', { source: run, converter: hidesBlank }));
    return block;
  }

  protected override generateEditingElement(_cell: DataGridCell, _item: unknown): FrameworkElement {
    const box = new TextBox();
    box.style = this.editingElementStyle ?? DataGridHyperlinkColumn.defaultEditingElementStyle;
    this[$bindEditor](box, TextBox.textProperty);
    return box;
  }

  protected override prepareCellForEdit(editor: FrameworkElement, trigger: RoutedEventArgs | null): void {
    startTyping(editor, trigger);
  }

  /** @internal */
  override [$isEditedBy](input: KeyEventArgs | TextCompositionEventArgs): boolean {
    return isTyping(input);
  }
}
