import {
  acceptsValue,
  type DependencyObject,
  DependencyProperty,
  type Expression,
  ExpressionSource,
  unsetValue,
  type XamlDescription,
} from '../../properties/index.js';
import { Watcher } from '../../reactive/index.js';
import { messageOf } from '../../syntax/index.js';
import { warn } from '../dispatch/problems.js';
import { contextElement } from '../tree/context-element.js';
import { convertValue } from './conversion.js';
import { converterType, type ValueConverter } from './converters.js';

/** `{TemplateBinding Property}`: gives a part of a template the value that its control has. */
export class TemplateBindingExtension extends ExpressionSource {
  static readonly xaml: XamlDescription = {
    positional: ['Property'],
    members: { Property: DependencyProperty, Converter: converterType, ConverterParameter: Object },
    essential: ['Property', 'Converter'],
  };

  converter: ValueConverter | null = null;
  converterParameter: unknown = null;

  constructor(public property: DependencyProperty | null = null) {
    super();
  }

  /** @internal */
  override createExpression(target: DependencyObject, property: DependencyProperty): Expression {
    return new TemplateBindingExpression(this, target, property);
  }
}

class TemplateBindingExpression extends Watcher implements Expression {
  value: unknown = unsetValue;

  constructor(
    readonly source: TemplateBindingExtension,
    private readonly target: DependencyObject,
    private readonly property: DependencyProperty,
  ) {
    super();
  }

  start(): void {
    this.value = this.watch();
  }

  override read(): unknown {
    const { property, converter, converterParameter, location } = this.source;
    const { type } = this.property;
    const control = contextElement(this.target)?.templatedParent;
    if (!control || !property) return unsetValue;
    try {
      const own = control.getValue(property);
      const value = converter ? converter.convert(own, type, converterParameter, control.language) : own;
      if (value === unsetValue || acceptsValue(type, value)) return value;
      return value === null ? unsetValue : convertValue(value, type, control.language);
    } catch (error) {
      warn(`{TemplateBinding ${property.name}} on ${this.property.name} failed. ${messageOf(error)}`, location);
      return unsetValue;
    }
  }

  protected override react(value: unknown): void {
    this.value = value;
    this.target.valueStore.expressionChanged(this.property, this);
  }
}
