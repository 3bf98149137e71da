import type { DependencyObject } from './dependency-object.js';
import type { DependencyProperty } from './dependency-property.js';
import type { SourceLocation } from '../syntax/index.js';
import type { $createExpression } from './internals.js';
import { $location } from './internals.js';

/** The live value of one property of one object. It calls `xamletStore.expressionChanged` when it has a new one. */
export interface Expression {
  readonly source: ExpressionSource;
  /** The latest result, or `unsetValue`. */
  readonly value: unknown;
  /** Works out `value` and starts to follow its sources, without announcing it. */
  start(): void;
  /** Lets go of its sources. It may be started again. */
  stop(): void;
  /** Whether, as a local value, its new results stay beneath a value given to `setCurrentValue`. */
  readonly yieldsToCurrentValue?: boolean;
  /** Whether a value set on the property goes to `write`, and leaves the expression in place. */
  readonly isWritable?: boolean;
  write?(value: unknown): void;
  /** Runs once the written value is in effect, or a value given to `setCurrentValue`. */
  written?(): void;
}

/** Something that stands for a live value: a binding or a dynamic resource. One can serve many targets. */
export abstract class ExpressionSource {
  /** @internal Where XAML declared it, for messages. */
  [$location]: SourceLocation | undefined;

  /** @internal */
  abstract [$createExpression](target: DependencyObject, property: DependencyProperty): Expression;
}
