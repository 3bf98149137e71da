import {
  $createExpression,
  $location,
  acceptsValue,
  type DependencyObject,
  DependencyProperty,
  type Expression,
  ExpressionSource,
  unsetValue,
  WatchedExpression,
  type XamlDescription,
} from '../../properties/index.js';

import { messageOf } from '../../syntax/index.js';
import { warn } from '../dispatch/problems.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { findProperty } from '../loading/members.js';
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
  override [$createExpression](target: DependencyObject, property: DependencyProperty): Expression {
    return new TemplateBindingExpression(this, target, property);
  }
}

/** Binds a part's property to the control's property of a name, unless the template has given it a value. */
export function followTemplatedParent(part: LogicalElement, property: DependencyProperty, name = property.name): void {
  const source = part.templatedParent && findProperty(part.templatedParent.constructor, name);
  if (!source || part.xamletStore.isGiven(property)) return;
  part.xamletStore.declare(property, new TemplateBindingExtension(source), true);
  part.xamletStore.refresh(property);
}

class TemplateBindingExpression extends WatchedExpression<TemplateBindingExtension> {
  override read(): unknown {
    const { property, converter, converterParameter, [$location]: location } = this.source;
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
}
