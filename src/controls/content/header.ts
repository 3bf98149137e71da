import { DataTemplate, DataTemplateSelector, LogicalElement } from '../../framework/index.js';
import { attachedProperty, readOnlyAttachedProperty, unsetValue } from '../../properties/index.js';
import { adoptContent } from './content-control.js';

/** The properties of a header, which controls with content and controls with items share. */
export class Header {
  static readonly hasHeaderProperty = readOnlyAttachedProperty(this, 'HasHeader', Boolean).property;
  static readonly headerProperty = attachedProperty(this, 'Header', Object, {
    affects: 'render',
    changed(control, change) {
      control.xamletStore.set(Header.hasHeaderProperty, change.newValue === null ? unsetValue : true);
      if (control instanceof LogicalElement) adoptContent(control, change);
    },
  });
  static readonly headerTemplateProperty = attachedProperty(this, 'HeaderTemplate', DataTemplate);
  static readonly headerTemplateSelectorProperty = attachedProperty(
    this,
    'HeaderTemplateSelector',
    DataTemplateSelector,
  );
  static readonly headerStringFormatProperty = attachedProperty(this, 'HeaderStringFormat', String);
}
