import { attachedProperty } from '../../properties/index.js';
import { UIElement } from '../elements/ui-element.js';

/** What screen readers and UI tests are told about an element. */
export class AutomationProperties {
  static readonly nameProperty = attachedProperty(this, 'Name', String, { affects: 'render' });
  /** Becomes `data-testid`. */
  static readonly automationIdProperty = attachedProperty(this, 'AutomationId', String, { affects: 'render' });
  static readonly helpTextProperty = attachedProperty(this, 'HelpText', String, { affects: 'render' });
  static readonly acceleratorKeyProperty = attachedProperty(this, 'AcceleratorKey', String, { affects: 'render' });
  static readonly labeledByProperty = attachedProperty(this, 'LabeledBy', UIElement, { affects: 'render' });
}
