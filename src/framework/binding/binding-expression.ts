import {
  type DependencyObject,
  type DependencyProperty,
  type PropertyType,
  unsetValue,
  valuesEqual,
} from '../../properties/index.js';
import { type Subscription, untracked, Watcher } from '../../reactive/index.js';
import { messageOf } from '../../syntax/index.js';
import { UIElement } from '../elements/ui-element.js';
import { EventSource } from '../events/event-source.js';
import type { RoutedEvent } from '../events/routed-event.js';
import { $fallback, $holdsBack, $memberChanged, $read, $slots } from '../internals.js';
import { BindingValidation } from '../validation/binding-validation.js';
import { errorAdorners, type ValidationError } from '../validation/validation.js';
import type { BindingBase } from './binding-base.js';
import { type BindingMode, doNothing, type UpdateSourceTrigger } from './binding-enums.js';
import { reportFailure, type SourceSlot } from './binding-site.js';
import { DataTransferEventArgs, sourceUpdatedEvent, targetUpdatedEvent } from './transfer-events.js';

/** A binding at work on one property of one object. It is a node of the signal graph. */
export class BindingExpression extends Watcher {
  /** @internal */
  value: unknown = unsetValue;
  /** @internal */
  sourceType: PropertyType | undefined = undefined;
  /** @internal */
  holder: unknown = undefined;
  /** @internal */
  readonly isWritable: boolean;
  /** @internal */
  readonly isOneTime: boolean;
  readonly #mode: BindingMode;
  #failure: string | undefined;
  /** What the source last gave, and the object that it came from. */
  #lastRead: unknown;
  #lastHolder: unknown;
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
    const value = this.#readAgain();
    this.#validation?.typed?.drop();
    if (this.#mode !== 'OneWayToSource') this.#take(value);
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
    this.#setDirty(false);
    if (this.#mode === 'TwoWay') this.#showSource(entered);
    if (this.source.notifyOnSourceUpdated) this.#raise(sourceUpdatedEvent);
  }

  /** @internal */
  get validation(): BindingValidation {
    return (this.#validation ??= new BindingValidation(this));
  }

  /** @internal Whether the application decides when the source is written. */
  get isHeldBack(): boolean {
    const { updateSourceTrigger } = this.source;
    return this.#trigger === 'Explicit' || (updateSourceTrigger === 'Default' && !!this.validation.group?.[$holdsBack]);
  }

  /** @internal Writes what has been entered, if anything has, as leaving the field would. */
  writeEntered(): void {
    this.#validation?.typed?.commit();
    if (this.#isDirty && !this.#validation?.typed) this.updateSource();
  }

  /** @internal */
  start(): void {
    const value = this.#readAgain();
    if (this.#mode === 'OneWayToSource') {
      if (this.value === unsetValue) this.value = this.source[$fallback](this, this.property.type);
      this.target.xamletStore.afterRefresh(() => this.updateSource());
    } else if (value !== doNothing) this.value = value;
    this.#isDirty = false;
    if (BindingValidation.isNeeded(this.source, this.isWritable)) this.validation.start();
    if (this.source.notifyOnTargetUpdated) this.target.xamletStore.afterRefresh(() => this.#raise(targetUpdatedEvent));
  }

  /** @internal */
  override stop(): void {
    // What was typed just before the view closed is not lost.
    if (this.#validation?.hasInput && !this.isHeldBack && this.#isCurrent) this.writeEntered();
    super.stop();
    this.holder = this.#lastHolder = this.#lastRead = undefined;
    this.#validation?.stop();
    this.#lostFocus?.dispose();
    clearTimeout(this.#timer);
    this.#lostFocus = this.#timer = undefined;
  }

  /** @internal */
  write(value: unknown): void {
    this.value = value;
    this.#setDirty(true);
  }

  /** @internal */
  written(): void {
    if (this.#isWriting) return;
    if (this.#isFocused && !errorAdorners.isHere) errorAdorners.load().catch(() => {});
    const [{ updateSourceTrigger, delay }, trigger] = [this.source, this.#trigger];
    const waitsForCall = trigger === 'Explicit' || (updateSourceTrigger === 'Default' && this.validation.group);
    const waitsForFocus = trigger === 'LostFocus' && this.target instanceof UIElement;
    if (!waitsForCall && !waitsForFocus && delay <= 0) return this.updateSource();
    this.validation.awaitCommit();
    if (waitsForCall) return;
    if (waitsForFocus) return this.#whenFocusLeaves(() => this.#isDirty && this.updateSource());
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.updateSource(), delay);
  }

  /** @internal */
  fail(binding: BindingBase, reason: string, thrown?: unknown): void {
    this.#failure = reason;
    reportFailure(this, binding, reason, () => this.#failure === reason && this.#isCurrent, thrown);
  }

  /** @internal */
  override read(): unknown {
    this.#failure = this.holder = undefined;
    if (this.#mode === 'OneWayToSource') return this.#findSlots();
    const value = this.source[$read](this, this.property.type);
    const refusal =
      value !== unsetValue && value !== doNothing && this.property.options.validate && this.property.refusal(value);
    if (refusal) this.fail(this.source, refusal);
    return refusal ? unsetValue : value;
  }

  /** @internal */
  protected override react(value: unknown): void {
    // A plain object announces all its members at once. What was entered for one that has not changed must stay.
    const isNews = this.holder !== this.#lastHolder || !valuesEqual(value, this.#lastRead);
    this.#remember(value);
    if (this.#isWriting || !isNews) return;
    if (this.#mode === 'OneWayToSource') this.updateSource();
    else this.#take(value);
  }

  #readAgain(): unknown {
    return this.#remember(this.watch());
  }

  #remember(value: unknown): unknown {
    this.#lastHolder = this.holder;
    return (this.#lastRead = value);
  }

  /** The members to write to. It is the same list for as long as they are the same. */
  #findSlots(): SourceSlot[] {
    try {
      const [slots, last] = [this.source[$slots](this), this.#lastRead as SourceSlot[] | undefined];
      return last?.length === slots.length && slots.every(({ holder }, at) => holder === last[at]!.holder)
        ? last
        : slots;
    } catch (error) {
      this.fail(this.source, messageOf(error));
      return [];
    }
  }

  #setDirty(isDirty: boolean): void {
    if (isDirty === this.#isDirty) return;
    this.#isDirty = isDirty;
    this.#validation?.group?.[$memberChanged]();
  }

  /** Shows the source's value in place of whatever was entered. */
  #take(value: unknown): void {
    if (value === doNothing) return;
    this.#setDirty(false);
    clearTimeout(this.#timer);
    this.#validation?.abandonInput();
    this.#show(value);
    this.#validation?.clearEntered();
  }

  #show(value: unknown): void {
    this.value = value;
    this.target.xamletStore.expressionChanged(this.property, this);
    if (this.source.notifyOnTargetUpdated) this.#raise(targetUpdatedEvent);
  }

  /** Shows what the source made of the value. Text being typed, such as `1.`, stays while it means the same. */
  #showSource(entered: unknown): void {
    const value = this.#readAgain();
    if (value === doNothing || valuesEqual(value, entered)) return;
    const isTyping = typeof entered === 'string' && this.#isFocused && this.validation.sourceKeptValue();
    if (isTyping) this.#whenFocusLeaves(() => (this.#isDirty ? this.updateSource() : this.updateTarget()));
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

  get #trigger(): UpdateSourceTrigger | undefined {
    const { updateSourceTrigger } = this.source;
    return updateSourceTrigger === 'Default' ? this.#metadata.updateSourceTrigger : updateSourceTrigger;
  }

  get #isFocused(): boolean {
    return this.target instanceof UIElement && this.target.isFocused;
  }

  get #isCurrent(): boolean {
    return this.target.xamletStore.find(this.property)?.expression === this;
  }

  get #metadata(): ReturnType<DependencyProperty['getMetadata']> {
    return this.property.getMetadata(this.target.constructor as typeof DependencyObject);
  }
}
