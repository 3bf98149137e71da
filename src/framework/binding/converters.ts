import type { CultureInfo } from '../../format/index.js';
import { interfaceType, type PropertyType } from '../../properties/index.js';

export interface Converter<Source> {
  convert(value: Source, targetType: PropertyType, parameter: unknown, culture: CultureInfo): unknown;
}

/** Turns a source's value into the target's, and back. Observable state that it reads refreshes its bindings. */
export interface ValueConverter extends Converter<unknown> {
  convertBack?(value: unknown, targetType: PropertyType, parameter: unknown, culture: CultureInfo): unknown;
}

export const converterType = interfaceType<ValueConverter>('converter', 'convert');

/** True is Visible, and all else is Collapsed. */
export class BooleanToVisibilityConverter implements ValueConverter {
  convert(value: unknown): 'Visible' | 'Collapsed' {
    return value === true ? 'Visible' : 'Collapsed';
  }

  convertBack(value: unknown): boolean {
    return value === 'Visible';
  }
}
