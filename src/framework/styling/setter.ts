import {
  acceptsValue,
  DependencyProperty,
  ExpressionSource,
  handlerType,
  parseText,
  unsetValue,
  type XamlDescription,
} from '../../properties/index.js';
import { type EventHandler, RoutedEvent } from '../events/routed-event.js';

/** The base of what a style or a trigger holds. */
export abstract class SetterBase {}

/** Gives a property a value, a binding or a dynamic resource. */
export class Setter extends SetterBase {
  static readonly xaml: XamlDescription = {
    members: { Property: DependencyProperty, Value: Object, TargetName: String },
    essential: ['Property', 'Value'],
  };

  constructor(
    public property: DependencyProperty | null = null,
    public value: unknown = unsetValue,
    /** In a template's trigger, the part to set the property on. */
    public targetName: string | null = null,
  ) {
    super();
  }
}

/** Handles an event on every element that has the style. */
export class EventSetter extends SetterBase {
  static readonly xaml: XamlDescription = {
    members: { Event: RoutedEvent, Handler: handlerType, HandledEventsToo: Boolean },
    essential: ['Event', 'Handler'],
  };

  handledEventsToo = false;

  constructor(
    public event: RoutedEvent | null = null,
    public handler: EventHandler<never, never> | null = null,
  ) {
    super();
  }
}

/** Checks a setter's or a condition's value. Text is converted here when the build did not know the property. */
export function valueFor(property: DependencyProperty, value: unknown): unknown {
  if (value === unsetValue || value instanceof ExpressionSource) return value;
  const converted =
    typeof value === 'string' && !acceptsValue(property.type, value) ? parseText(property.type, value) : value;
  property.check(converted);
  return converted;
}
