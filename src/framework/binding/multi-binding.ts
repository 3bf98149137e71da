import { type CultureInfo, formatComposite } from '../../format/index.js';
import { interfaceType, type PropertyType, unsetValue, type XamlDescription } from '../../properties/index.js';
import {
  $convertBack,
  $converted,
  $cultureAt,
  $format,
  $read,
  $readSource,
  $readWithoutFallback,
  $slots,
  $sourceValues,
} from '../internals.js';
import { BindingBase } from './binding-base.js';
import { doNothing } from './binding-enums.js';
import type { BindingSite, SourceSlot } from './binding-site.js';
import type { Converter } from './converters.js';

/** Makes one value of several, and back. A binding that has no value gives `unsetValue`. */
export interface MultiValueConverter extends Converter<unknown[]> {
  convertBack?(value: unknown, targetTypes: PropertyType[], parameter: unknown, culture: CultureInfo): unknown[] | null;
}

const PARTS: XamlDescription = { content: 'Bindings', members: { Bindings: { listOf: BindingBase } } };

/** Combines several bindings, through a converter or a StringFormat. */
export class MultiBinding extends BindingBase {
  static override readonly xaml: XamlDescription = {
    ...PARTS,
    members: { ...PARTS.members, Converter: interfaceType<MultiValueConverter>('converter', 'convert') },
    essential: ['Converter', 'Bindings'],
  };

  readonly bindings: BindingBase[] = [];
  converter: MultiValueConverter | null = null;

  override toString(): string {
    return 'MultiBinding';
  }

  /** @internal */
  override [$slots](site: BindingSite): SourceSlot[] {
    return this.bindings.flatMap((binding) => binding[$slots](site));
  }

  /** @internal */
  protected override [$readSource](site: BindingSite, type: PropertyType): unknown {
    const values = this.bindings.map((binding) => binding[$read](site, binding.stringFormat ? String : Object));
    if (this.converter) return this[$converted](site, this.converter, values, type);
    if (!this.stringFormat || type !== String)
      throw new Error('It needs a Converter, or a StringFormat and a target that is text.');
    return values.includes(unsetValue) ? unsetValue : values;
  }

  /** @internal */
  protected override [$format](format: string, value: unknown, culture: CultureInfo): string {
    return this.converter
      ? super[$format](format, value, culture)
      : formatComposite(format, value as unknown[], culture);
  }

  /** @internal */
  protected override [$sourceValues](site: BindingSite, value: unknown): [SourceSlot, unknown][] {
    const types = this.bindings.map(() => Object);
    const values = this.converter?.convertBack?.(value, types, this.converterParameter, this[$cultureAt](site)) ?? [];
    return this.bindings.flatMap((binding, index) => {
      const isSkipped = index >= values.length || values[index] === doNothing || values[index] === unsetValue;
      return isSkipped || binding.mode === 'OneWay' || binding.mode === 'OneTime'
        ? []
        : binding[$convertBack](site, values[index], Object);
    });
  }
}

/** Takes the first of its bindings that has a value, as when the best source is slow to arrive. */
export class PriorityBinding extends BindingBase {
  static override readonly xaml: XamlDescription = PARTS;

  readonly bindings: BindingBase[] = [];

  override toString(): string {
    return 'PriorityBinding';
  }

  /** @internal */
  override [$slots](site: BindingSite): SourceSlot[] {
    return this.#active(site)?.[$slots](site) ?? [];
  }

  /** @internal */
  override [$readWithoutFallback](site: BindingSite, type: PropertyType, format: string | null): unknown {
    const active = this.#active(site);
    return active ? active[$read](site, type, active.stringFormat ?? format) : unsetValue;
  }

  /** @internal */
  protected override [$readSource](): unknown {
    return unsetValue;
  }

  /** @internal */
  protected override [$sourceValues](site: BindingSite, value: unknown): [SourceSlot, unknown][] {
    return this.#active(site)?.[$convertBack](site, value, site.property?.type ?? Object) ?? [];
  }

  #active({ target, property }: BindingSite): BindingBase | undefined {
    // That a binding fails is how the next one gets its turn, and nothing to report.
    const quiet: BindingSite = { target, property, fail() {} };
    return this.bindings.find((binding) => binding[$read](quiet, property?.type ?? Object) !== unsetValue);
  }
}
