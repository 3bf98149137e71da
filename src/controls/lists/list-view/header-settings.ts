import { DataTemplate, DataTemplateSelector, Style } from '../../../framework/index.js';
import { attachedProperty } from '../../../properties/index.js';

/** The properties that a GridView and the presenter of its headers share. */
export class HeaderSettings {
  static readonly columnHeaderContainerStyleProperty = attachedProperty(this, 'ColumnHeaderContainerStyle', Style);
  static readonly columnHeaderTemplateProperty = attachedProperty(this, 'ColumnHeaderTemplate', DataTemplate);
  static readonly columnHeaderTemplateSelectorProperty = attachedProperty(
    this,
    'ColumnHeaderTemplateSelector',
    DataTemplateSelector,
  );
  static readonly columnHeaderStringFormatProperty = attachedProperty(this, 'ColumnHeaderStringFormat', String);
  static readonly columnHeaderContextMenuProperty = attachedProperty(this, 'ColumnHeaderContextMenu', Object);
  static readonly columnHeaderToolTipProperty = attachedProperty(this, 'ColumnHeaderToolTip', Object);
  static readonly allowsColumnReorderProperty = attachedProperty(this, 'AllowsColumnReorder', Boolean, {
    default: true,
  });
}
