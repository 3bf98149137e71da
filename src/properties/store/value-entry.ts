import type { Watcher } from '../../reactive/index.js';
import type { DependencyProperty } from '../dependency-property.js';
import type { Expression } from '../expression.js';
import { unsetValue, type ValueSource } from '../metadata.js';

/** Lies between a property's base value and its coercion. */
export interface ValueAnimator {
  animate(base: unknown): unknown;
  /** Ends every animation. */
  clear(): void;
}

/** All that one object knows about one property. It exists only once there is something to know. */
export class ValueEntry {
  /** What was set on the object itself: a value or an expression source. */
  local: unknown = unsetValue;
  /** What the template that made the object gave it. */
  templated: unknown = unsetValue;
  /** The local value that XAML gave it, for `resetValues`. */
  declared: unknown = unsetValue;
  /** What `setCurrentValue` put over the base value. */
  current: unknown = unsetValue;
  /** The value with the highest precedence, before coercion. */
  base: unknown;
  source: ValueSource = 'Default';
  /** The running form of the winning value, when that is an expression source. */
  expression: Expression | undefined = undefined;
  /** What animates the property. Few entries ever have one. */
  declare animator?: ValueAnimator;
  /** Follows changes inside the value, when that is a brush or the like that can still change. */
  innerChanges: Watcher | undefined = undefined;

  constructor(
    readonly property: DependencyProperty,
    /** The effective value. */
    public value: unknown,
  ) {
    this.base = value;
  }
}
