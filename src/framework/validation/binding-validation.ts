import { $location, unsetValue, valuesEqual } from '../../properties/index.js';
import { Reaction, RefusedValueError, Signal, untracked } from '../../reactive/index.js';
import { memberKey, messageOf } from '../../syntax/index.js';
import type { BindingBase } from '../binding/binding-base.js';
import type { BindingExpression } from '../binding/binding-expression.js';
import type { SourceSlot } from '../binding/binding-site.js';
import { ReadOnlyError, readStep, writeStep } from '../binding/path-access.js';
import { reportUncaught } from '../dispatch/problems.js';
import { $admits, $convertBack, $cultureAt, $enables, $memberChanged, $setMember, $slots } from '../internals.js';
import { contextElement } from '../tree/context-element.js';
import { bindingGroupProperty } from './binding-group-property.js';
import type { BindingGroup } from './binding-group.js';
import { BindingInput, type TypedText } from './binding-input.js';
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

/** A write that has been made, with the value that it replaced. */
export type Replacement = [slot: SourceSlot, before: unknown, after: unknown];

/** The way from a binding's target to its source, through its rules, and the errors met on it or told by the source. */
export class BindingValidation {
  errors: readonly ValidationError[] = [];
  /** The group that it belongs to, which by default decides when the source is written. */
  group: BindingGroup | undefined;
  /** While this is set, each write is added to it, so that it can be undone. */
  journal: Replacement[] | undefined;
  #entered: ValidationError | undefined;
  #input: BindingInput | undefined;
  #typed: TypedText | undefined;
  /** The last value that was refused, and why. */
  readonly #refused = new Signal<[value: unknown, reason: string] | undefined>(undefined);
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

  /** Whether the target holds something that the source does not have yet, or has refused. */
  get hasInput(): boolean {
    return !!this.#input;
  }

  /** Whether its errors are about a value that was entered through it, and not one that the source has had all along. */
  get hasBeenUsed(): boolean {
    return this.hasInput || this.#written.length > 0;
  }

  get typed(): TypedText | undefined {
    return this.#typed;
  }

  /** The target tells of text that it has not made its value yet, or with undefined that it has none any more. */
  setTyped(typed: TypedText | undefined): void {
    if (typed === this.#typed) return;
    this.#typed = typed;
    this.#endInput(false);
    const { target, property, isDirty } = this.expression;
    if (typed || isDirty) this.awaitCommit();
    if (typed || !this.#entered) return;
    if (isDirty) this.propose(target.getValue(property));
    else this.clearEntered();
  }

  /** The target cannot make a value of its text. */
  refuseTyped(exception: Error): void {
    this.#setEntered(new ValidationError(exception.message, this.expression, null, exception));
  }

  /** The target has a value that will be written later. */
  awaitCommit(): void {
    if (!this.#input) (this.#input = new BindingInput(this.expression)).start();
  }

  /** What was entered is gone, and has not been written. */
  abandonInput(): void {
    if (!this.#typed) this.#endInput(true);
  }

  /** Why what has been entered cannot be written. It is known before that is tried, but for a setter that throws. Tracked. */
  refusalOf(entered: unknown): string | undefined {
    const refused = this.#refused.value;
    if (refused && valuesEqual(refused[0], entered)) return refused[1];
    const outcome = untracked(() => this.#convertEntered());
    return outcome instanceof ValidationError ? String(outcome) : undefined;
  }

  /** What would be written now. */
  plannedWrites(): Write[] {
    const outcome = this.#convertEntered();
    return outcome instanceof ValidationError ? [] : outcome;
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
    this.expression.target.xamletStore.afterRefresh(() => {
      this.#sourceWatcher!.run();
      this.clearEntered();
    });
  }

  stop(): void {
    this.#sourceWatcher?.stop();
    this.#join(undefined);
    this.#typed = undefined;
    this.#endInput(true);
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
      const [slot] = source[$slots](expression);
      return slot ? readStep(slot.holder, slot.step) : value;
    };
    let error: ValidationError | undefined;
    for (const rule of rules) error ??= this.#firstError([rule], subjectOf(rule));
    this.#setEntered(error);
  }

  /** Checks and converts an entered value. Returns what to write, or undefined if it is not valid. */
  propose(value: unknown): Write[] | undefined {
    const outcome = this.#convert(value);
    const isRefused = outcome instanceof ValidationError;
    this.#setEntered(isRefused ? outcome : undefined);
    return isRefused ? undefined : outcome;
  }

  /** Takes an entered value to the source. Returns whether the source was written. */
  commit(value: unknown): boolean {
    const { expression } = this;
    const writes = this.propose(value);
    let failure: string | undefined;
    try {
      for (const write of writes ?? []) this.#write(write);
    } catch (exception) {
      if (exception instanceof ReadOnlyError) expression.fail(expression.source, exception.message);
      else if (exception instanceof RefusedValueError || this.#has('validatesOnExceptions'))
        this.#setEntered(new ValidationError(messageOf(exception), expression, null, exception));
      else reportUncaught(exception, expression.source[$location]);
      failure = messageOf(exception);
    }
    const isWritten = !!writes?.length && failure === undefined;
    if (isWritten) {
      this.#written = writes;
      this.#setEntered(this.#check('UpdatedValue', expression) ?? this.#check('CommittedValue', expression));
    }
    const reason = this.#entered ? String(this.#entered) : failure;
    if (reason !== undefined) {
      this.#refused.value = [value, reason];
      this.awaitCommit();
    } else if (!this.#typed) this.#endInput(false);
    return isWritten;
  }

  /** Whether the source holds just what was last written to it, and has not adjusted it. */
  sourceKeptValue(): boolean {
    return this.#written.every(([{ holder, step }, value]) => valuesEqual(readStep(holder, step), value));
  }

  #write([slot, value]: Write): void {
    const { holder, step } = slot;
    const before = this.journal && readStep(holder, step);
    writeStep(holder, step, value);
    this.journal?.push([slot, before, readStep(holder, step)]);
  }

  /** What to write for a value of the target, or why nothing can be. It shows no error. */
  #convert(value: unknown): Write[] | ValidationError {
    const { expression } = this;
    let writes: Write[] = [];
    let error = this.#check('RawProposedValue', value);
    try {
      if (!error) writes = expression.source[$convertBack](expression, value, expression.property.type);
    } catch (exception) {
      error = new ValidationError(`Value '${String(value)}' could not be converted.`, expression, null, exception);
    }
    for (const [, converted] of writes) error ??= this.#check('ConvertedProposedValue', converted);
    return error ?? writes;
  }

  #convertEntered(): Write[] | ValidationError {
    const { expression } = this;
    try {
      return this.#convert(this.#typed ? this.#typed.parse() : expression.target.getValue(expression.property));
    } catch (exception) {
      return new ValidationError(messageOf(exception), expression, null, exception);
    }
  }

  #endInput(isLost: boolean): void {
    const input = this.#input;
    if (!input) return;
    this.#input = undefined;
    input.end(isLost);
    this.#refused.value = undefined;
  }

  #findGroup(): BindingGroup | undefined {
    const group = contextElement(this.expression.target)?.getValue(bindingGroupProperty);
    return group?.[$admits](this.expression) ? group : undefined;
  }

  #join(group: BindingGroup | undefined): void {
    const former = this.group;
    if (group === former) return;
    this.group = group;
    former?.[$setMember](this.expression, false);
    group?.[$setMember](this.expression, true);
  }

  #has(option: NonNullable<ValidationRule[typeof $enables]>): boolean {
    const { source } = this.expression;
    return source[option] || source.validationRules.some((rule) => rule[$enables] === option);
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
        const { isValid, errorContent } = rule.validate(value, expression.source[$cultureAt](expression));
        if (!isValid) return new ValidationError(errorContent, expression, rule);
      } catch (exception) {
        // A rule that cannot decide has not let the value through.
        reportUncaught(exception, expression.source[$location]);
        return new ValidationError(messageOf(exception), expression, rule, exception);
      }
    }
    return undefined;
  }

  #readSourceErrors(): unknown[] {
    const { source, target, property } = this.expression;
    try {
      return source[$slots]({ target, property, fail() {} }).flatMap((slot) => this.#errorsAt(slot));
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
    this.group?.[$memberChanged]();
  }
}
