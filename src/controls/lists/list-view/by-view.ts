import { CultureInfo } from '../../../format/index.js';
import { convertValue } from '../../../framework/index.js';
import {
  $createExpression,
  type DependencyObject,
  type DependencyProperty,
  type Expression,
  ExpressionSource,
  unsetValue,
  WatchedExpression,
  type XamlDescription,
} from '../../../properties/index.js';
import { $showsColumns } from '../../internals.js';
import type { ListViewItem } from './list-view-item.js';
import type { ListView } from './list-view.js';

/**
 * In the default style of a ListView or its items, one value for a plain list and another under a GridView. A trigger
 * could not do that, since it would outrank the setters of a style that is based on this one.
 */
export class ByViewExtension extends ExpressionSource {
  static readonly xaml: XamlDescription = { members: { Plain: Object, Columns: Object } };

  plain: unknown = unsetValue;
  columns: unknown = unsetValue;

  override [$createExpression](target: DependencyObject, property: DependencyProperty): Expression {
    return new ByViewExpression(this, target, property);
  }
}

class ByViewExpression extends WatchedExpression<ByViewExtension> {
  override read(): unknown {
    const target = this.target as ListView | ListViewItem;
    const value = target[$showsColumns] ? this.source.columns : this.source.plain;
    if (value instanceof ExpressionSource)
      return (value[$createExpression](target, this.property) as ByViewExpression).read();
    return typeof value === 'string' ? convertValue(value, this.property.type, CultureInfo.invariantCulture) : value;
  }
}
