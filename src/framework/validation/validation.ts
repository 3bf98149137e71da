import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyObject,
  type DependencyProperty,
  readOnlyAttachedProperty,
  ValueType,
} from '../../properties/index.js';
import { EventSource } from '../events/event-source.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { OnDemand } from '../loading/on-demand.js';
import { describeAnew } from '../rendering/semantics.js';
import { ControlTemplate } from '../styling/templates.js';
import type { ValidationRule } from './validation-rule.js';

/** One reason why a value is not valid. */
export class ValidationError {
  constructor(
    readonly errorContent: unknown,
    /** The binding expression or the binding group. */
    readonly bindingInError: object,
    readonly ruleInError: ValidationRule | null = null,
    readonly exception: unknown = null,
  ) {}

  toString(): string {
    return String(this.errorContent);
  }
}

export class ValidationErrorEventArgs extends RoutedEventArgs {
  constructor(
    readonly error: ValidationError,
    readonly action: 'Added' | 'Removed',
  ) {
    super(Validation.errorEvent);
  }
}

/** What draws errors. A binding asks for it at the first keystroke, so that it is there for the first error. */
export const errorAdorners: OnDemand<{ updateErrorAdorner(element: DependencyObject): void }> = new OnDemand(
  'showing errors',
  () => import('./error-adorner.js'),
);

function showErrors(element: DependencyObject): void {
  if (errorAdorners.isHere || Validation.getHasError(element))
    errorAdorners.use((part) => part.updateErrorAdorner(element));
}

const errorsType = new ValueType<readonly ValidationError[]>('list of errors', Array.isArray, () => []);

/** The validation state of an element: the errors of all its bindings. */
export class Validation {
  static readonly errorsProperty: DependencyProperty<readonly ValidationError[]> = readOnlyAttachedProperty(
    this,
    'Errors',
    errorsType,
    {
      default: [],
    },
  ).property;
  static readonly hasErrorProperty: DependencyProperty<boolean> = readOnlyAttachedProperty(this, 'HasError', Boolean)
    .property;
  /** Drawn over an element while it has errors, with the errors as its data context. Unset, it is a red frame and a note. */
  static readonly errorTemplateProperty: DependencyProperty<ControlTemplate | null> = attachedProperty(
    this,
    'ErrorTemplate',
    ControlTemplate,
    {
      changed: (element) => showErrors(element),
    },
  );
  /** Raised for the bindings that have NotifyOnValidationError. */
  static readonly errorEvent = new RoutedEvent<ValidationErrorEventArgs>('Error', 'Bubble');

  declare static getErrorTemplate: AttachedGetter<ControlTemplate | null>;
  declare static setErrorTemplate: AttachedSetter<ControlTemplate | null>;

  static getErrors(element: DependencyObject): readonly ValidationError[] {
    return element.getValue(Validation.errorsProperty);
  }

  static getHasError(element: DependencyObject): boolean {
    return element.getValue(Validation.hasErrorProperty);
  }
}

/** The reasons for some errors, a line each. Content that is no text is left to the view's own templates. */
export function reasonsOf(errors: readonly ValidationError[]): string {
  const texts = errors.map(String).filter((text) => !/^(null|undefined|\[object .*)$/.test(text));
  return [...new Set(texts)].join('\n');
}

/** Swaps one binding's errors on an element for others. */
export function replaceErrors(
  target: DependencyObject,
  before: readonly ValidationError[],
  after: readonly ValidationError[],
  notify: boolean,
): void {
  const added = after.filter((error) => !before.includes(error));
  const removed = before.filter((error) => !after.includes(error));
  if (added.length + removed.length === 0) return;
  const errors = [...Validation.getErrors(target).filter((error) => !removed.includes(error)), ...added];
  target.xamletStore.set(Validation.errorsProperty, errors);
  target.xamletStore.set(Validation.hasErrorProperty, errors.length > 0);
  describeAnew(target);
  showErrors(target);
  if (!notify || !(target instanceof EventSource)) return;
  for (const error of added) target.raiseEvent(new ValidationErrorEventArgs(error, 'Added'));
  for (const error of removed) target.raiseEvent(new ValidationErrorEventArgs(error, 'Removed'));
}
