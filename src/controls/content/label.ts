import { $defaultStyle, AutomationProperties, UIElement } from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { $onAccessKey } from '../internals.js';
import { ContentControl } from './content-control.js';
import defaultStyle from './label.theme.js';

/** A caption for another control. */
export class Label extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly targetProperty = dependencyProperty(this, 'Target', UIElement, {
    changed(label, { oldValue, newValue }) {
      const { labeledByProperty } = AutomationProperties;
      if (oldValue?.getValue(labeledByProperty) === label) oldValue.setCurrentValue(labeledByProperty, null);
      if (newValue && !newValue.getValue(labeledByProperty)) newValue.setCurrentValue(labeledByProperty, label);
    },
  });

  /** The control that its access key goes to, and that it names for screen readers. */
  declare target: UIElement | null;

  /** @internal */
  [$onAccessKey](): void {
    if (this.target && !this.target.focus()) this.target.moveFocus('First');
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}
