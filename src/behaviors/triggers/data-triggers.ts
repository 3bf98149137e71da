import { $holds, $viewHost, guarded, LogicalElement } from '../../framework/index.js';
import { $changed } from '../../media/index.js';
import { dependencyProperty, type PropertyChange } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import { InteractionTrigger } from '../attaching/base-classes.js';
import { $ownerElement, $setShown } from '../internals.js';
import { compare, ComparisonConditionType } from './comparison.js';

/** Runs its actions whenever a bound value changes. Changes before Loaded count as one, at Loaded. */
export class PropertyChangedTrigger extends InteractionTrigger {
  static readonly bindingProperty = dependencyProperty(this, 'Binding', Object, {
    changed: (trigger, change) => trigger[$changed](change),
  });

  declare binding: unknown;

  #waiting: { readonly change: PropertyChange | null } | undefined;
  #isReady = false;

  /** @internal */
  [$changed](change: PropertyChange | null): void {
    this.#waiting = this.#isReady && this[$ownerElement]?.[$viewHost] ? undefined : { change };
    if (!this.#waiting) guarded(() => this[$holds]() && this.invokeActions(change));
  }

  /** @internal */
  protected [$holds](): boolean {
    return true;
  }

  /** Until Loaded, the bindings of the actions may not have their values. */
  protected override onShown(): Subscription | undefined {
    const start = (): void => {
      this.#isReady = true;
      if (this.#waiting) this[$changed](this.#waiting.change);
    };
    const element = this[$ownerElement]!;
    if (!element.isLoaded) return element.addHandler(LogicalElement.loadedEvent, start);
    start();
    return undefined;
  }

  /** @internal */
  override [$setShown](isShown: boolean): void {
    if (!isShown) this.#isReady = false;
    super[$setShown](isShown);
  }
}

/** Runs its actions at Loaded, and at each change, if a bound value then passes a comparison. `DataTrigger` in XAML. */
export class InteractionDataTrigger extends PropertyChangedTrigger {
  static readonly valueProperty = dependencyProperty(this, 'Value', Object, {
    changed: (trigger, change) => trigger[$changed](change),
  });
  static readonly comparisonProperty = dependencyProperty(this, 'Comparison', ComparisonConditionType, {
    changed: (trigger, change) => trigger[$changed](change),
  });

  declare value: unknown;
  declare comparison: ComparisonConditionType;

  protected override onAttached(): void {
    this[$changed](null);
  }

  /** @internal */
  protected override [$holds](): boolean {
    return compare(this.binding, this.comparison, this.value);
  }
}
