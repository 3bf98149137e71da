import {
  type FrameworkElement,
  type KeyEventArgs,
  type RoutedEventArgs,
  type Style,
  TextCompositionEventArgs,
} from '../../../../framework/index.js';
import type { Brush, FontFamily, FontStyle, FontWeight } from '../../../../media/index.js';
import type { DependencyProperty, PropertyChange } from '../../../../properties/index.js';
import { $bindDisplay, $bindEditor, $enter, $isEditedBy } from '../../../internals.js';
import { TextBox } from '../../../text/editing/text-box.js';
import { TextBlock } from '../../../text/text-block.js';
import { TextElement } from '../../../text/text-element.js';
import type { DataGridCell } from '../data-grid-cell.js';
import { columnStyle, DataGridBoundColumn } from './data-grid-bound-column.js';

const FONT = [
  TextElement.fontFamilyProperty,
  TextElement.fontSizeProperty,
  TextElement.fontStyleProperty,
  TextElement.fontWeightProperty,
  TextElement.foregroundProperty,
];

/** A column of text, which is edited in a TextBox. */
export class DataGridTextColumn extends DataGridBoundColumn {
  static readonly fontFamilyProperty = TextElement.fontFamilyProperty.addOwner(this);
  static readonly fontSizeProperty = TextElement.fontSizeProperty.addOwner(this);
  static readonly fontStyleProperty = TextElement.fontStyleProperty.addOwner(this);
  static readonly fontWeightProperty = TextElement.fontWeightProperty.addOwner(this);
  static readonly foregroundProperty = TextElement.foregroundProperty.addOwner(this);

  declare fontFamily: FontFamily;
  declare fontSize: number;
  declare fontStyle: FontStyle;
  declare fontWeight: FontWeight;
  declare foreground: Brush | null;

  static get defaultElementStyle(): Style {
    return columnStyle('text');
  }

  static get defaultEditingElementStyle(): Style {
    return columnStyle('textEditor');
  }

  protected override generateElement(_cell: DataGridCell, item: unknown): FrameworkElement {
    const block = this.#withFont(new TextBlock());
    block.style = this.elementStyle ?? DataGridTextColumn.defaultElementStyle;
    this[$bindDisplay](block, TextBlock.textProperty, item);
    return block;
  }

  protected override generateEditingElement(_cell: DataGridCell, _item: unknown): FrameworkElement {
    const box = this.#withFont(new TextBox());
    box.style = this.editingElementStyle ?? DataGridTextColumn.defaultEditingElementStyle;
    this[$bindEditor](box, TextBox.textProperty);
    return box;
  }

  protected override prepareCellForEdit(editor: FrameworkElement, trigger: RoutedEventArgs | null): void {
    startTyping(editor, trigger);
  }

  protected override onPropertyChanged({ property }: PropertyChange): void {
    if (FONT.some((each) => each === property) && this.xamletStore.find(property)) this.notifyPropertyChanged();
  }

  /** @internal */
  override [$isEditedBy](input: KeyEventArgs | TextCompositionEventArgs): boolean {
    return isTyping(input);
  }

  #withFont<T extends FrameworkElement>(element: T): T {
    for (const property of FONT as DependencyProperty[])
      if (this.xamletStore.isGiven(property)) element.setValue(property, this.getValue(property));
    return element;
  }
}

/** Whether input is text, or the first key of some that an input method will compose. */
export function isTyping(input: KeyEventArgs | TextCompositionEventArgs): boolean {
  return input instanceof TextCompositionEventArgs || input.key === 'ImeProcessed' || input.key === 'DeadCharProcessed';
}

/** Gives a cell's text box the keyboard. Text that started the edit takes the place of what was there. */
export function startTyping(editor: FrameworkElement, trigger: RoutedEventArgs | null): void {
  editor.focus();
  if (!(editor instanceof TextBox)) return;
  editor.selectAll();
  if (trigger instanceof TextCompositionEventArgs) editor[$enter](trigger.text);
}
