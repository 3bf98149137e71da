import { type AriaAttributes, clamp, RoutedEvent, ValueChangedEventArgs } from '../../framework/index.js';
import { dependencyProperty, type DependencyProperty } from '../../properties/index.js';
import { Control } from '../content/control.js';
import { $rangeAttributes } from '../internals.js';

const validate = (value: number): boolean | string => Number.isFinite(value) || 'a finite number';

/** A control with a value between two limits. Limits and value can be set in any order. */
export abstract class RangeBase extends Control {
  static readonly valueChangedEvent = new RoutedEvent<ValueChangedEventArgs<number>>('ValueChanged', 'Bubble');
  static readonly valueProperty: DependencyProperty<number> = dependencyProperty(this, 'Value', Number, {
    twoWayByDefault: true,
    affects: 'render',
    validate,
    coerce: (range, value) => clamp(value, range.minimum, range.maximum),
    changed: (range, { oldValue, newValue }) =>
      range.raiseEvent(new ValueChangedEventArgs(this.valueChangedEvent, oldValue, newValue)),
  });
  static readonly maximumProperty: DependencyProperty<number> = dependencyProperty(this, 'Maximum', Number, {
    default: 1,
    affects: 'render',
    validate,
    coerce: (range, maximum) => Math.max(maximum, range.minimum),
    changed: (range) => range.coerceValue(this.valueProperty),
  });
  static readonly minimumProperty = dependencyProperty(this, 'Minimum', Number, {
    validate,
    changed: (range) => {
      range.coerceValue(this.maximumProperty);
      range.coerceValue(this.valueProperty);
    },
  });
  static readonly smallChangeProperty = dependencyProperty(this, 'SmallChange', Number, { default: 0.1, validate });
  static readonly largeChangeProperty = dependencyProperty(this, 'LargeChange', Number, { default: 1, validate });

  declare value: number;
  declare minimum: number;
  declare maximum: number;
  declare smallChange: number;
  declare largeChange: number;

  /** @internal */
  protected [$rangeAttributes](): AriaAttributes {
    return { 'aria-valuenow': this.value, 'aria-valuemin': this.minimum, 'aria-valuemax': this.maximum };
  }
}
