import {
  $createExpression,
  $location,
  type DependencyObject,
  type DependencyProperty,
  type Expression,
  ExpressionSource,
  unsetValue,
  WatchedExpression,
  type XamlDescription,
} from '../../properties/index.js';

import { warn } from '../dispatch/problems.js';
import { $trackPlace } from '../internals.js';
import { contextElement } from '../tree/context-element.js';
import { describeKey } from './resource-key.js';
import { findResource } from './resource-lookup.js';

/** `{DynamicResource key}`: the resource that is nearest now, as dictionaries and the tree change. */
export class DynamicResourceExtension extends ExpressionSource {
  static readonly xaml: XamlDescription = {
    positional: ['ResourceKey'],
    members: { ResourceKey: Object },
    essential: ['ResourceKey'],
  };

  constructor(public resourceKey: unknown = null) {
    super();
  }

  /** @internal */
  override [$createExpression](target: DependencyObject, property: DependencyProperty): Expression {
    return new ResourceExpression(this, target, property);
  }
}

class ResourceExpression extends WatchedExpression<DynamicResourceExtension> {
  readonly yieldsToCurrentValue = true;
  override read(): unknown {
    const { resourceKey, [$location]: location } = this.source;
    const element = contextElement(this.target);
    element?.[$trackPlace]();
    const value = findResource(element, resourceKey);
    // With no such resource the property has its default, even if it could inherit a value.
    if (value === undefined || value === unsetValue) return this.property.getMetadata(this.target.constructor).default;
    const refusal = this.property.refusal(value);
    if (refusal) warn(`The resource '${describeKey(resourceKey)}' does not fit. ${refusal}`, location);
    return refusal ? unsetValue : value;
  }
}
