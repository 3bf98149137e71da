import { Watcher } from '../reactive/index.js';
import type { DependencyObject } from './dependency-object.js';
import type { DependencyProperty } from './dependency-property.js';
import type { ExpressionSource } from './expression.js';
import { unsetValue } from './metadata.js';
import { valuesEqual } from './types/property-type.js';

/** A one-way expression, whose value is whatever `read` returns. */
export abstract class WatchedExpression<Source extends ExpressionSource> extends Watcher {
  value: unknown = unsetValue;

  constructor(
    readonly source: Source,
    protected readonly target: DependencyObject,
    protected readonly property: DependencyProperty,
  ) {
    super();
  }

  start(): void {
    this.value = this.watch();
  }

  protected override react(value: unknown): void {
    if (valuesEqual(value, this.value)) return;
    this.value = value;
    this.target.xamletStore.expressionChanged(this.property, this);
  }
}
