import type { DependencyObject, DependencyProperty } from '../../properties/index.js';
import type { BindingExpression } from './binding-expression.js';

/** The binding at work on a property. Elements call this, and so it cannot import BindingExpression, which imports them. */
export function bindingOn(target: DependencyObject, property: DependencyProperty): BindingExpression | null {
  const expression = target.xamletStore.find(property)?.expression;
  return expression && 'parentBinding' in expression ? (expression as unknown as BindingExpression) : null;
}
