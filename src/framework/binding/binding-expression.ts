import {
  type DependencyObject,
  type DependencyProperty,
  type Expression,
  type PropertyType,
  unsetValue,
  valuesEqual,
} from '../../properties/index.js';
import { type Subscription, untracked, Watcher } from '../../reactive/index.js';
import { UIElement } from '../elements/ui-element.js';
import { EventSource } from '../events/event-source.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { BindingValidation } from '../validation/binding-validation.js';
import type { ValidationError } from '../validation/validation.js';
import type { BindingBase } from './binding-base.js';
import { type BindingMode, doNothing } from './binding-enums.js';
import { type BindingSite, reportFailure } from './binding-site.js';

export class DataTransferEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly targetObject: DependencyObject,
    readonly property: DependencyProperty,
  ) {
    super(event);
  }
}

export const sourceUpdatedEvent = new RoutedEvent<DataTransferEventArgs>('SourceUpdated', 'Bubble');
export const targetUpdatedEvent = new RoutedEvent<DataTransferEventArgs>('TargetUpdated', 'Bubble');

/** A binding at work on one property of one object. It is a node of the signal graph. */
export class BindingExpression extends Watcher implements Expression, BindingSite {
  /** @internal */
  value: unknown = unsetValue;
  /** @internal */
  sourceType: PropertyType | undefined = undefined;
  /** @internal */
  readonly isWritable: boolean;
  /** @internal */
  readonly isOneTime: boolean;
  readonly #mode: BindingMode;
  #failure: string | undefined;
  #isDirty = false;
  #isWriting = false;
  #validation: BindingValidation | undefined;
  #lostFocus: Subscription | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly source: BindingBase,
    readonly target: DependencyObject,
    readonly property: DependencyProperty,
  ) {
    super();
    const byDefault = this.#metadata.twoWayByDefault ? 'TwoWay' : 'OneWay';
    this.#mode = source.mode === 'Default' ? byDefault : source.mode;
    this.isWritable = this.#mode === 'TwoWay' || this.#mode === 'OneWayToSource';
    this.isOneTime = this.#mode === 'OneTime';
  }

  get parentBinding(): BindingBase {
    return this.source;
  }

  /** Whether the target has a value that has not been written to the source. */
  get isDirty(): boolean {
    return this.#isDirty;
  }

  get validationErrors(): readonly ValidationError[] {
    return this.#validation?.errors ?? [];
  }

  /** Reads the source again, and drops what was entered and not yet written. */
  updateTarget(): void {
    this.#isDirty = false;
    this.#validation?.clearEntered();
    this.run();
  }

  /** Validates the target's value and writes it to the source. */
  updateSource(): void {
    if (!this.isWritable) return;
    clearTimeout(this.#timer);
    const entered = this.target.getValue(this.property);
    this.#isWriting = true;
    try {
      if (!untracked(() => this.validation.commit(entered))) return;
    } finally {
      this.#isWriting = false;
    }
    this.#isDirty = false;
    if (this.#mode === 'TwoWay') this.#showSource(entered);
    if (this.source.notifyOnSourceUpdated) this.#raise(sourceUpdatedEvent);
  }

  /** @internal */
  get validation(): BindingValidation {
    return (this.#validation ??= new BindingValidation(this));
  }

  /** @internal */
  start(): void {
    const value = this.watch();
    if (this.#mode === 'OneWayToSource') this.target.valueStore.afterRefresh(() => this.updateSource());
    else if (value !== doNothing) this.value = value;
    this.#isDirty = false;
    if (BindingValidation.isNeeded(this.source, this.isWritable)) this.validation.start();
    if (this.source.notifyOnTargetUpdated) this.target.valueStore.afterRefresh(() => this.#raise(targetUpdatedEvent));
  }

  /** @internal */
  override stop(): void {
    // What was typed just before the view closed is not lost.
    if (this.#isDirty && (this.#lostFocus || this.#timer) && this.#isCurrent) this.updateSource();
    super.stop();
    this.#validation?.stop();
    this.#lostFocus?.dispose();
    clearTimeout(this.#timer);
    this.#lostFocus = this.#timer = undefined;
  }

  /** @internal */
  write(value: unknown): void {
    this.value = value;
    this.#isDirty = true;
  }

  /** @internal */
  written(): void {
    const { updateSourceTrigger, delay } = this.source;
    const trigger = updateSourceTrigger === 'Default' ? this.#metadata.updateSourceTrigger : updateSourceTrigger;
    if (this.#isWriting || trigger === 'Explicit' || this.validation.isHeldByGroup) return;
    if (trigger === 'LostFocus') {
      // Only typing waits for the focus to leave. A value that code sets goes to the source at once.
      if (this.#isFocused) this.#whenFocusLeaves(() => this.#isDirty && this.updateSource());
      else this.updateSource();
    } else if (delay > 0) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.updateSource(), delay);
    } else this.updateSource();
  }

  /** @internal */
  fail(binding: BindingBase, reason: string): void {
    this.#failure = reason;
    reportFailure(this, binding, reason, () => this.#failure === reason && this.#isCurrent);
  }

  /** @internal */
  override read(): unknown {
    this.#failure = undefined;
    if (this.#mode === 'OneWayToSource') return this.source.slots(this);
    const value = this.source.read(this, this.property.type);
    const refusal =
      value !== unsetValue && value !== doNothing && this.property.options.validate && this.property.refusal(value);
    if (refusal) this.fail(this.source, refusal);
    return refusal ? unsetValue : value;
  }

  /** @internal */
  protected override react(value: unknown): void {
    if (this.#isWriting) return;
    if (this.#mode === 'OneWayToSource') return this.updateSource();
    if (value === doNothing) return;
    this.#isDirty = false;
    this.#validation?.clearEntered();
    this.#show(value);
  }

  #show(value: unknown): void {
    this.value = value;
    this.target.valueStore.expressionChanged(this.property, this);
    if (this.source.notifyOnTargetUpdated) this.#raise(targetUpdatedEvent);
  }

  /** Shows what the source made of the value. Text being typed, such as `1.`, stays while it means the same. */
  #showSource(entered: unknown): void {
    const value = this.watch();
    if (value === doNothing || valuesEqual(value, entered)) return;
    const isTyping = typeof entered === 'string' && this.#isFocused && this.validation.sourceKeptValue();
    if (isTyping) this.#whenFocusLeaves(() => (this.#isDirty ? this.updateSource() : this.run()));
    else this.#show(value);
  }

  #whenFocusLeaves(action: () => unknown): void {
    this.#lostFocus ??= (this.target as UIElement).addHandler(UIElement.lostFocusEvent, () => {
      this.#lostFocus?.dispose();
      this.#lostFocus = undefined;
      action();
    });
  }

  #raise(event: RoutedEvent): void {
    if (this.target instanceof EventSource)
      this.target.raiseEvent(new DataTransferEventArgs(event, this.target, this.property));
  }

  get #isFocused(): boolean {
    return this.target instanceof UIElement && this.target.isFocused;
  }

  get #isCurrent(): boolean {
    return this.target.valueStore.find(this.property)?.expression === this;
  }

  get #metadata(): ReturnType<DependencyProperty['getMetadata']> {
    return this.property.getMetadata(this.target.constructor as typeof DependencyObject);
  }
}
