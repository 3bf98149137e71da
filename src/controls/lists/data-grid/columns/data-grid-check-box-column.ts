import {
  $ownSemantics,
  AutomationProperties,
  captionOf,
  type FrameworkElement,
  KeyEventArgs,
  MouseButtonEventArgs,
  type RoutedEventArgs,
  type Style,
  type TextCompositionEventArgs,
} from '../../../../framework/index.js';
import { Rect } from '../../../../media/index.js';
import { dependencyProperty } from '../../../../properties/index.js';
import { CheckBox } from '../../../buttons/check-box.js';
import { $bindDisplay, $bindEditor, $isEditedBy } from '../../../internals.js';
import type { DataGridCell } from '../data-grid-cell.js';
import { columnStyle, DataGridBoundColumn, REMAKES_CELLS } from './data-grid-bound-column.js';

/** A column of check boxes. */
export class DataGridCheckBoxColumn extends DataGridBoundColumn {
  static readonly isThreeStateProperty = dependencyProperty(this, 'IsThreeState', Boolean, REMAKES_CELLS);

  declare isThreeState: boolean;

  static get defaultElementStyle(): Style {
    return columnStyle('check');
  }

  static get defaultEditingElementStyle(): Style {
    return columnStyle('checkEditor');
  }

  protected override generateElement(_cell: DataGridCell, item: unknown): FrameworkElement {
    const box = this.#create(this.elementStyle ?? DataGridCheckBoxColumn.defaultElementStyle);
    // A style that lets the box be clicked asks for editing with a single click.
    if (this.elementStyle && !this.isReadOnly) this[$bindEditor](box, CheckBox.isCheckedProperty);
    else this[$bindDisplay](box, CheckBox.isCheckedProperty, item);
    return box;
  }

  protected override generateEditingElement(_cell: DataGridCell, _item: unknown): FrameworkElement {
    const box = this.#create(
      this.editingElementStyle ?? this.elementStyle ?? DataGridCheckBoxColumn.defaultEditingElementStyle,
    );
    this[$bindEditor](box, CheckBox.isCheckedProperty);
    return box;
  }

  protected override prepareCellForEdit(editor: FrameworkElement, trigger: RoutedEventArgs | null): void {
    editor.focus();
    const isAimedAt =
      trigger instanceof MouseButtonEventArgs
        ? Rect.fromSize(editor.renderSize).contains(trigger.getPosition(editor))
        : trigger instanceof KeyEventArgs && this[$isEditedBy](trigger);
    if (isAimedAt) editor[$ownSemantics]?.()?.activate?.();
  }

  /** @internal */
  override [$isEditedBy](input: KeyEventArgs | TextCompositionEventArgs): boolean {
    return input instanceof KeyEventArgs && input.key === 'Space';
  }

  #create(style: Style): CheckBox {
    const box = new CheckBox();
    box.style = style;
    if (this.isThreeState) box.isThreeState = true;
    AutomationProperties.setName(box, captionOf(this.header) ?? '');
    return box;
  }
}
