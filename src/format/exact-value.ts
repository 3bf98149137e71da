// What Xamlet asks of a Decimal, a DateTime and their kin. Each brings its own code through these members, so that
// nothing else imports the classes, and an application that has none of them downloads none.
import type { CultureInfo } from './culture-info.js';
import {
  type $convertFrom,
  type $formatted,
  type $fromJson,
  type $isSameData,
  type $plainValue,
  $valueKey,
} from './internals.js';

export interface ExactValue {
  /** Its text in a .NET format. An empty format is the type's default. */
  [$formatted](format: string, culture: string): string;
  /** The nearest number or local Date, for a control that holds one of those. */
  [$plainValue]?(): number | Date;
  /** Text that two values of the class share exactly when they are equal. */
  [$valueKey](): string;
  /** Whether a record would say the same with the other value in its place, where that takes more than `equals`. */
  [$isSameData]?(other: this): boolean;
  equals(other: unknown): boolean;
  compareTo(other: this): number;
}

export interface ConvertingType {
  /** The value that typed text or a control's value stands for, or undefined. `present` is what it is to replace. */
  [$convertFrom](value: unknown, culture: CultureInfo, present?: unknown): unknown;
  /** The value that stored JSON stands for, or undefined. */
  [$fromJson]?(json: unknown): unknown;
}

export function isExactValue(value: unknown): value is ExactValue {
  return typeof (value as Partial<ExactValue> | null | undefined)?.[$valueKey] === 'function';
}

/** -1, 0 or 1. As in .NET, null comes before everything. */
export function orderOf(one: bigint | number, other: bigint | number | undefined): number {
  return other === undefined || one > other ? 1 : one < other ? -1 : 0;
}

/** What a `tryParse` gave, or else the error of a `parse`. */
export function parsed<T>(value: T | undefined, text: string, kind: string): T {
  if (value === undefined) throw new Error(`'${text}' is not ${kind}.`);
  return value;
}
