import { $defaultStyle, DataTemplate, DataTemplateSelector, LogicalElement } from '../../framework/index.js';
import {
  dependencyProperty,
  type PropertyChange,
  readOnlyProperty,
  unsetValue,
  type XamlDescription,
} from '../../properties/index.js';
import defaultStyle from './content-control.theme.js';
import { Control } from './control.js';

/** A control around one piece of content: an element, text, or data that a template shows. */
export class ContentControl extends Control {
  static override readonly xaml: XamlDescription = { content: 'Content' };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly contentProperty = dependencyProperty(this, 'Content', Object);
  static readonly contentTemplateProperty = dependencyProperty(this, 'ContentTemplate', DataTemplate);
  static readonly contentTemplateSelectorProperty = dependencyProperty(
    this,
    'ContentTemplateSelector',
    DataTemplateSelector,
  );
  static readonly contentStringFormatProperty = dependencyProperty(this, 'ContentStringFormat', String);
  static readonly hasContentProperty = readOnlyProperty(this, 'HasContent', Boolean).property;

  declare content: unknown;
  declare contentTemplate: DataTemplate | null;
  declare contentTemplateSelector: DataTemplateSelector | null;
  declare contentStringFormat: string;
  declare readonly hasContent: boolean;

  static {
    this.contentProperty.overrideMetadata(this, {
      changed(control, change) {
        control.xamletStore.set(ContentControl.hasContentProperty, change.newValue === null ? unsetValue : true);
        adoptContent(control, change);
      },
    });
  }
}

/**
 * Makes an element that is given as content a logical child. It is taken from another control that has it as content, as
 * an icon that is a shared resource is. A list's item, or a template's content, keeps its parent.
 */
export function adoptContent(owner: LogicalElement, { oldValue, newValue }: PropertyChange): void {
  if (oldValue instanceof LogicalElement) owner.removeLogicalChild(oldValue);
  if (!(newValue instanceof LogicalElement)) return;
  const { parent } = newValue;
  if (parent && (owner.templatedParent || 'itemsSource' in parent)) return;
  if (parent instanceof Control) parent.removeLogicalChild(newValue);
  owner.addLogicalChild(newValue);
}
