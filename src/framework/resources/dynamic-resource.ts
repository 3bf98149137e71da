import {
  type DependencyObject,
  type DependencyProperty,
  type Expression,
  ExpressionSource,
  unsetValue,
  valuesEqual,
  type XamlDescription,
} from '../../properties/index.js';
import { Watcher } from '../../reactive/index.js';
import { warn } from '../dispatch/problems.js';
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
  override createExpression(target: DependencyObject, property: DependencyProperty): Expression {
    return new ResourceExpression(this, target, property);
  }
}

class ResourceExpression extends Watcher implements Expression {
  value: unknown = unsetValue;

  constructor(
    readonly source: DynamicResourceExtension,
    private readonly target: DependencyObject,
    private readonly property: DependencyProperty,
  ) {
    super();
  }

  start(): void {
    this.value = this.watch();
  }

  override read(): unknown {
    const { resourceKey, location } = this.source;
    const element = contextElement(this.target);
    element?.trackPlace();
    const value = findResource(element, resourceKey);
    // With no such resource the property has its default, even if it could inherit a value.
    if (value === undefined || value === unsetValue) return this.property.getMetadata(this.target.constructor).default;
    const refusal = this.property.refusal(value);
    if (refusal) warn(`The resource '${describeKey(resourceKey)}' does not fit. ${refusal}`, location);
    return refusal ? unsetValue : value;
  }

  protected override react(value: unknown): void {
    if (valuesEqual(value, this.value)) return;
    this.value = value;
    this.target.valueStore.expressionChanged(this.property, this);
  }
}
