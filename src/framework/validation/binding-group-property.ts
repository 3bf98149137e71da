import { attachedProperty, type DependencyProperty, interfaceType, type ValueType } from '../../properties/index.js';
import type { BindingGroup } from './binding-group.js';

export const bindingGroupType: ValueType<BindingGroup | null> = interfaceType<BindingGroup>(
  'BindingGroup',
  'commitEdit',
);

/** Declares the property for the element classes, which import this file and so cannot be imported by it. */
class BindingGroups {
  static readonly property = attachedProperty(this, 'BindingGroup', bindingGroupType, { inherits: true });
}

/** The BindingGroup of every element. It knows a group by a method, so that a view without one omits the class. */
export const bindingGroupProperty: DependencyProperty<BindingGroup | null> = BindingGroups.property;
