import { unsetValue, valuesEqual, type XamlDescription } from '../../properties/index.js';
import type { ValueConverter } from '../binding/converters.js';

/** Turns a whole number, such as an AlternationIndex, into one of its values, going round as often as it takes. */
export class AlternationConverter implements ValueConverter {
  static readonly xaml: XamlDescription = { content: 'Values', members: { Values: { listOf: Object } } };

  readonly values: unknown[] = [];

  convert(index: unknown): unknown {
    const { values } = this;
    return Number.isInteger(index) && values.length > 0 ? values.at((index as number) % values.length) : unsetValue;
  }

  convertBack(value: unknown): number {
    return this.values.findIndex((each) => valuesEqual(each, value));
  }
}
