import { unsetValue, valuesEqual } from '../../properties/index.js';
import { Reaction } from '../../reactive/index.js';
import { memberKey, messageOf } from '../../syntax/index.js';
import type { BindingBase } from '../binding/binding-base.js';
import type { BindingExpression } from '../binding/binding-expression.js';
import type { SourceSlot } from '../binding/binding-site.js';
import { ReadOnlyError, readStep, writeStep } from '../binding/path-access.js';
import { reportUncaught } from '../dispatch/problems.js';
import { contextElement } from '../tree/context-element.js';
import { bindingGroupProperty } from './binding-group-property.js';
import type { BindingGroup } from './binding-group.js';
import type { ValidationRule, ValidationStep } from './validation-rule.js';
import { replaceErrors, ValidationError } from './validation.js';

/** A view model that knows what is wrong with its members. What these methods read is tracked. */
export interface DataErrorSource {
  /** Asked by default. The name is the member's key in TypeScript. */
  getErrors?(name: string): Iterable<unknown> | null | undefined;
  /** Asked by bindings with ValidatesOnDataErrors. Empty text means no error. */
  getError?(name: string): string | null | undefined;
}

export type Write = [slot: SourceSlot, value: unknown];

/** The way from a binding's target to its source, through its rules, and the errors met on it or told by the source. */
export class BindingValidation {
  errors: readonly ValidationError[] = [];
  /** The group that it belongs to, which by default decides when the source is written. */
  group: BindingGroup | undefined;
  #entered: ValidationError | undefined;
  #fromSource: readonly ValidationError[] = [];
  #written: readonly Write[] = [];
  #sourceWatcher: Reaction<[unknown[], BindingGroup | undefined]> | undefined;

  constructor(private readonly expression: BindingExpression) {}

  /** One-way bindings outnumber the rest by far, so they are validated only when they ask for it. */
  static isNeeded(binding: BindingBase, isWritable: boolean): boolean {
    return (
      isWritable ||
      !!binding.bindingGroupName ||
      binding.validatesOnDataErrors ||
      binding.notifyOnValidationError ||
      binding.validationRules.length > 0
    );
  }

  start(): void {
    this.#sourceWatcher ??= new Reaction(
      () => [this.#readSourceErrors(), this.#findGroup()],
      ([contents, group]) => {
        this.#join(group);
        const known = this.#fromSource;
        this.#fromSource = contents.map(
          (content) =>
            known.find((error) => error.errorContent === content) ?? new ValidationError(content, this.expression),
        );
        this.#publish();
      },
    );
    this.expression.target.valueStore.afterRefresh(() => {
      this.#sourceWatcher!.run();
      this.clearEntered();
    });
  }

  stop(): void {
    this.#sourceWatcher?.stop();
    this.#join(undefined);
    this.#written = [];
    this.#entered = undefined;
    this.#fromSource = [];
    this.#publish();
  }

  /** The target shows the source's value again, so what was wrong with the entered one no longer matters. */
  clearEntered(): void {
    const { expression } = this;
    const { source, value } = expression;
    const rules = value === unsetValue ? [] : source.validationRules.filter((rule) => rule.validatesOnTargetUpdated);
    const subjectOf = ({ validationStep: step }: ValidationRule): unknown => {
      if (step !== 'ConvertedProposedValue') return step === 'RawProposedValue' ? value : expression;
      const [slot] = source.slots(expression);
      return slot ? readStep(slot.holder, slot.step) : value;
    };
    let error: ValidationError | undefined;
    for (const rule of rules) error ??= this.#firstError([rule], subjectOf(rule));
    this.#setEntered(error);
  }

  /** Checks and converts an entered value. Returns what to write, or undefined if it is not valid. */
  propose(value: unknown): Write[] | undefined {
    const { expression } = this;
    let writes: Write[] = [];
    let error = this.#check('RawProposedValue', value);
    try {
      if (!error) writes = expression.source.convertBack(expression, value, expression.property.type);
    } catch (exception) {
      error = new ValidationError(`Value '${String(value)}' could not be converted.`, expression, null, exception);
    }
    for (const [, converted] of writes) error ??= this.#check('ConvertedProposedValue', converted);
    this.#setEntered(error);
    return error ? undefined : writes;
  }

  /** Takes an entered value to the source. Returns whether the source was written. */
  commit(value: unknown): boolean {
    const { expression } = this;
    const writes = this.propose(value);
    if (!writes?.length) return false;
    try {
      for (const [{ holder, step }, converted] of writes) writeStep(holder, step, converted);
    } catch (exception) {
      if (exception instanceof ReadOnlyError) expression.fail(expression.source, exception.message);
      else if (this.#has('validatesOnExceptions'))
        this.#setEntered(new ValidationError(messageOf(exception), expression, null, exception));
      else reportUncaught(exception, expression.source.location);
      return false;
    }
    this.#written = writes;
    this.#setEntered(this.#check('UpdatedValue', expression) ?? this.#check('CommittedValue', expression));
    return true;
  }

  /** Whether the source holds just what was last written to it, and has not adjusted it. */
  sourceKeptValue(): boolean {
    return this.#written.every(([{ holder, step }, value]) => valuesEqual(readStep(holder, step), value));
  }

  #findGroup(): BindingGroup | undefined {
    const group = contextElement(this.expression.target)?.getValue(bindingGroupProperty);
    return group?.admits(this.expression) ? group : undefined;
  }

  #join(group: BindingGroup | undefined): void {
    const former = this.group;
    if (group === former) return;
    this.group = group;
    former?.setMember(this.expression, false);
    group?.setMember(this.expression, true);
  }

  #has(option: NonNullable<ValidationRule['enables']>): boolean {
    const { source } = this.expression;
    return source[option] || source.validationRules.some((rule) => rule.enables === option);
  }

  #check(step: ValidationStep, value: unknown): ValidationError | undefined {
    return this.#firstError(
      this.expression.source.validationRules.filter((rule) => rule.validationStep === step),
      value,
    );
  }

  #firstError(rules: readonly ValidationRule[], value: unknown): ValidationError | undefined {
    const { expression } = this;
    for (const rule of rules) {
      try {
        const { isValid, errorContent } = rule.validate(value, expression.source.cultureAt(expression));
        if (!isValid) return new ValidationError(errorContent, expression, rule);
      } catch (exception) {
        // A rule that cannot decide has not let the value through.
        reportUncaught(exception, expression.source.location);
        return new ValidationError(messageOf(exception), expression, rule, exception);
      }
    }
    return undefined;
  }

  #readSourceErrors(): unknown[] {
    const { source, target, property } = this.expression;
    try {
      return source.slots({ target, property, fail() {} }).flatMap((slot) => this.#errorsAt(slot));
    } catch (error) {
      this.expression.fail(source, messageOf(error));
      return [];
    }
  }

  #errorsAt({ holder, step }: SourceSlot): unknown[] {
    const model = holder as DataErrorSource;
    if (!model.getError && !model.getErrors) return [];
    // The answer may rest on state that is not observable, so it is asked again when the value changes.
    readStep(holder, step);
    const name = memberKey(holder, step.name) ?? step.name;
    const single = this.#has('validatesOnDataErrors') && model.getError?.(name);
    return [
      ...(single ? [single] : []),
      ...((this.#has('validatesOnNotifyDataErrors') && model.getErrors?.(name)) || []),
    ];
  }

  #setEntered(error: ValidationError | undefined): void {
    this.#entered = error;
    this.#publish();
  }

  #publish(): void {
    const before = this.errors;
    if (before.length === 0 && !this.#entered && this.#fromSource.length === 0) return;
    this.errors = this.#entered ? [this.#entered, ...this.#fromSource] : this.#fromSource;
    replaceErrors(this.expression.target, before, this.errors, this.expression.source.notifyOnValidationError);
    this.group?.memberChanged();
  }
}
