import { CultureInfo } from '../../format/index.js';
import { type DependencyProperty, Freezable, type XamlDescription } from '../../properties/index.js';
import { batch, Notifier, Signal, untracked } from '../../reactive/index.js';
import { memberKey } from '../../syntax/index.js';
import type { BindingExpression } from '../binding/binding-expression.js';
import { Binding } from '../binding/binding.js';
import type { MultiBinding } from '../binding/multi-binding.js';
import { absent, describeAbsence, readStep } from '../binding/path-access.js';
import { $admits, $holdsBack, $memberChanged, $setMember, $slots } from '../internals.js';
import { contextElement } from '../tree/context-element.js';
import type { DataErrorSource, Write } from './binding-validation.js';
import { ValidationRule, type ValidationStep } from './validation-rule.js';
import { replaceErrors, ValidationError } from './validation.js';

/** An item that can undo the changes made to it since `beginEdit`. */
export interface EditableObject {
  beginEdit(): void;
  endEdit(): void;
  cancelEdit(): void;
}

/** Holds back the bindings under an element, so that their values are checked together and written all or none. */
export class BindingGroup extends Freezable {
  static override readonly xaml: XamlDescription = {
    members: {
      Name: String,
      ValidationRules: { listOf: ValidationRule },
      NotifyOnValidationError: Boolean,
      ValidatesOnNotifyDataError: Boolean,
    },
  };

  /** A binding with this BindingGroupName joins whatever its source is. */
  name = '';
  /** Each gets the group as its value. Their errors are those of the element that has the group. */
  readonly validationRules: ValidationRule[] = [];
  notifyOnValidationError = false;
  /** Whether, once the values are written, each item's `getErrors('')` is asked for errors of the whole. */
  validatesOnNotifyDataError = true;
  /** @internal False for the group of a grid's row, which has each cell written as that is left. */
  [$holdsBack] = true;

  readonly #members = new Set<BindingExpression>();
  readonly #changes = new Notifier();
  readonly #errors = new Signal<readonly ValidationError[]>([]);
  #proposed: Write[] = [];
  #editing: readonly Partial<EditableObject>[] = [];

  get bindingExpressions(): BindingExpression[] {
    this.#changes.track();
    return [...this.#members];
  }

  /** The objects that its bindings write to, the data context first. */
  get items(): object[] {
    const context = contextElement(this)?.dataContext;
    const holders = this.bindingExpressions.flatMap((member) =>
      member.source[$slots](member).map(({ holder }) => holder),
    );
    return [...new Set(Object(context) === context ? [context as object, ...holders] : holders)];
  }

  /** Whether anything has been entered and not yet written. */
  get isDirty(): boolean {
    return this.bindingExpressions.some(({ isDirty }) => isDirty);
  }

  /** The errors of its own rules and of its bindings. */
  get validationErrors(): ValidationError[] {
    return [...this.#errors.value, ...this.bindingExpressions.flatMap(({ validationErrors }) => validationErrors)];
  }

  get hasValidationError(): boolean {
    return this.validationErrors.length > 0;
  }

  /** Whether every item could undo what has been written to it. */
  get canRestoreValues(): boolean {
    return this.items.every((item) => 'cancelEdit' in item);
  }

  /** For a rule: the value that is about to be written to a member of an item, or else the one that it has. */
  override getValue<T = unknown>(item: object, name: string): T;
  override getValue<T>(property: DependencyProperty<T>): T;
  override getValue(item: object, name?: string): unknown {
    if (name === undefined) return super.getValue(item as DependencyProperty);
    const key = memberKey(item, name) ?? name;
    const write = this.#proposed.findLast(
      ([{ holder, step }]) => holder === item && memberKey(item, step.name) === key,
    );
    const value = write ? write[1] : readStep(item, { kind: 'member', name });
    if (value === absent) throw new Error(describeAbsence(item, { kind: 'member', name }));
    return value;
  }

  beginEdit(): void {
    if (this.#editing.length > 0) return;
    this.#editing = this.items;
    for (const item of this.#editing) item.beginEdit?.();
  }

  /** Checks what has been entered, and writes nothing. */
  validateWithoutUpdate(): boolean {
    return untracked(() => this.#validateProposed());
  }

  /** Writes what has been entered, if all of it is valid. The edit goes on. */
  updateSources(): boolean {
    return untracked(() => {
      if (!this.#validateProposed()) return false;
      const dirty = this.bindingExpressions.filter(({ isDirty }) => isDirty);
      batch(() => dirty.forEach((member) => member.updateSource()));
      return !dirty.some(({ isDirty }) => isDirty) && this.#check('UpdatedValue') && this.#checkItems();
    });
  }

  /** Writes what has been entered and ends the edit, if all of it is valid. */
  commitEdit(): boolean {
    if (!this.updateSources() || !untracked(() => this.#check('CommittedValue'))) return false;
    for (const item of this.#endEditing()) item.endEdit?.();
    return true;
  }

  /** Drops what has been entered, and shows the items' values again. */
  cancelEdit(): void {
    for (const item of this.#endEditing()) item.cancelEdit?.();
    for (const member of this.bindingExpressions) member.updateTarget();
    this.#setErrors([]);
  }

  override clone(): this {
    const { name, notifyOnValidationError, validatesOnNotifyDataError } = this;
    const copy = Object.assign(super.clone(), { name, notifyOnValidationError, validatesOnNotifyDataError });
    copy.validationRules.push(...this.validationRules);
    return copy;
  }

  /** @internal Whether a binding under the group belongs to it: by name, or by having its data context. Tracked. */
  [$admits]({ source, target, isWritable }: BindingExpression): boolean {
    if (source.bindingGroupName !== '') return source.bindingGroupName === this.name;
    const parts = source instanceof Binding ? [source] : (source as MultiBinding).bindings;
    const usesContext = parts.some(
      (part) => part instanceof Binding && part.source === undefined && !part.elementName && !part.relativeSource,
    );
    return isWritable && usesContext && contextElement(target)?.dataContext === contextElement(this)?.dataContext;
  }

  /** @internal */
  [$setMember](member: BindingExpression, belongs: boolean): void {
    if (belongs) this.#members.add(member);
    else this.#members.delete(member);
    this[$memberChanged]();
  }

  /** @internal What a binding has entered, or what is wrong with it, has changed. */
  [$memberChanged](): void {
    this.#changes.notify();
  }

  #endEditing(): readonly Partial<EditableObject>[] {
    const items = this.#editing;
    this.#editing = [];
    return items;
  }

  #validateProposed(): boolean {
    for (const { validation } of this.bindingExpressions) validation.typed?.commit();
    const dirty = this.bindingExpressions.filter(({ isDirty }) => isDirty);
    const proposals = dirty.map((member) => member.validation.propose(member.target.getValue(member.property)));
    if (proposals.includes(undefined) || this.bindingExpressions.some(({ validation }) => validation.typed)) {
      this.#setErrors([]);
      return false;
    }
    this.#proposed = (proposals as Write[][]).flat();
    try {
      return this.#check('RawProposedValue') && this.#check('ConvertedProposedValue');
    } finally {
      this.#proposed = [];
    }
  }

  #check(step: ValidationStep): boolean {
    const culture = contextElement(this)?.language ?? CultureInfo.invariantCulture;
    return this.#setErrors(
      this.validationRules.flatMap((rule) => {
        const result = rule.validationStep === step ? rule.validate(this, culture) : undefined;
        return result && !result.isValid ? [new ValidationError(result.errorContent, this, rule)] : [];
      }),
    );
  }

  #checkItems(): boolean {
    const items = this.validatesOnNotifyDataError ? (this.items as DataErrorSource[]) : [];
    const contents = items.flatMap((item) => [...(item.getErrors?.('') ?? [])]);
    return this.#setErrors(contents.map((content) => new ValidationError(content, this)));
  }

  /** Returns whether there are none. */
  #setErrors(errors: readonly ValidationError[]): boolean {
    const before = untracked(() => this.#errors.value);
    const element = contextElement(this);
    if (before.length + errors.length > 0) this.#errors.value = errors;
    if (element) replaceErrors(element, before, errors, this.notifyOnValidationError);
    return errors.length === 0;
  }
}
