import type { DependencyObject, DependencyProperty } from '../../properties/index.js';
import type { BindingBase } from './binding-base.js';
import type { BindingExpression } from './binding-expression.js';
import { bindingOn } from './binding-on.js';

/** Sets, finds and removes bindings on any dependency object. */
export const BindingOperations = {
  setBinding(target: DependencyObject, property: DependencyProperty, binding: BindingBase): BindingExpression {
    target.setValue(property, binding);
    return BindingOperations.getBindingExpression(target, property)!;
  },

  /** The binding at work on a property, whether it is local or comes from a style or a template. */
  getBindingExpression(target: DependencyObject, property: DependencyProperty): BindingExpression | null {
    return bindingOn(target, property);
  },

  getBinding(target: DependencyObject, property: DependencyProperty): BindingBase | null {
    return BindingOperations.getBindingExpression(target, property)?.parentBinding ?? null;
  },

  clearBinding(target: DependencyObject, property: DependencyProperty): void {
    if (BindingOperations.getBinding(target, property)) target.clearValue(property);
  },

  clearAllBindings(target: DependencyObject): void {
    for (const property of target.getLocalValues().keys()) BindingOperations.clearBinding(target, property);
  },
};
