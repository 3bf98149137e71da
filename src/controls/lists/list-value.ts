import { $trackPlace, type UIElement } from '../../framework/index.js';
import {
  $createExpression,
  type DependencyObject,
  type DependencyProperty,
  type Expression,
  ExpressionSource,
  unsetValue,
  WatchedExpression,
} from '../../properties/index.js';
import { ItemsControl } from './items-control.js';

/** In the default style of a container, the value that its list has for the same property. */
export class ListValueExtension extends ExpressionSource {
  override [$createExpression](target: DependencyObject, property: DependencyProperty): Expression {
    return new ListValueExpression(this, target, property);
  }
}

class ListValueExpression extends WatchedExpression<ListValueExtension> {
  override read(): unknown {
    const container = this.target as UIElement;
    container[$trackPlace]();
    return ItemsControl.itemsControlFromItemContainer(container)?.getValue(this.property) ?? unsetValue;
  }
}
