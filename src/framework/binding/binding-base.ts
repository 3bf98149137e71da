import { CultureInfo } from '../../format/index.js';
import {
  $createExpression,
  type DependencyObject,
  type DependencyProperty,
  type Expression,
  ExpressionSource,
  integerType,
  type PropertyType,
  unsetValue,
  valuesEqual,
  type XamlDescription,
} from '../../properties/index.js';
import { messageOf } from '../../syntax/index.js';
import { LogicalElement } from '../elements/logical-element.js';
import type { $slots } from '../internals.js';
import {
  $convertBack,
  $converted,
  $cultureAt,
  $fallback,
  $format,
  $read,
  $readSource,
  $readWithoutFallback,
  $sourceValues,
} from '../internals.js';
import { contextElement } from '../tree/context-element.js';
import { ValidationRule } from '../validation/validation-rule.js';
import { BindingMode, doNothing, UpdateSourceTrigger } from './binding-enums.js';
import { BindingExpression } from './binding-expression.js';
import type { BindingSite, SourceSlot } from './binding-site.js';
import { applyFormat, convertValue } from './conversion.js';
import type { Converter } from './converters.js';

/** What all kinds of binding share. A binding holds no state of any one target, so one can serve many. */
export abstract class BindingBase extends ExpressionSource {
  static readonly xaml: XamlDescription = {
    members: {
      Mode: BindingMode,
      UpdateSourceTrigger,
      Delay: integerType,
      FallbackValue: Object,
      TargetNullValue: Object,
      StringFormat: String,
      ConverterParameter: Object,
      ConverterCulture: CultureInfo,
      ValidationRules: { listOf: ValidationRule },
      ValidatesOnExceptions: Boolean,
      ValidatesOnDataErrors: Boolean,
      ValidatesOnNotifyDataErrors: Boolean,
      NotifyOnValidationError: Boolean,
      NotifyOnSourceUpdated: Boolean,
      NotifyOnTargetUpdated: Boolean,
      BindingGroupName: String,
    },
  };

  mode: BindingMode = 'Default';
  updateSourceTrigger: UpdateSourceTrigger = 'Default';
  /** Milliseconds to wait after the target's last change before writing it to the source. */
  delay = 0;
  /** Shown when the binding has no value. */
  fallbackValue: unknown = unsetValue;
  /** Shown in place of null, and written back as null. */
  targetNullValue: unknown = unsetValue;
  /** A .NET format, used when the target is text. */
  stringFormat: string | null = null;
  converterParameter: unknown = null;
  /** Without one, the target's `xml:lang` applies. */
  converterCulture: CultureInfo | null = null;
  readonly validationRules: ValidationRule[] = [];
  /** Whether an exception from the source's setter is shown as a validation error. */
  validatesOnExceptions = false;
  /** Whether the source's `getError(name)` is asked for an error. */
  validatesOnDataErrors = false;
  /** Whether the source's `getErrors(name)` is asked for errors. */
  validatesOnNotifyDataErrors = true;
  notifyOnValidationError = false;
  notifyOnSourceUpdated = false;
  notifyOnTargetUpdated = false;
  /** The name of the binding group to join. Null joins none. */
  bindingGroupName: string | null = '';

  /** @internal */
  override [$createExpression](target: DependencyObject, property: DependencyProperty): Expression {
    return new BindingExpression(this, target, property);
  }

  /** @internal The value for a target of `type`, tracked: converted and formatted, or else the fallback. */
  [$read](site: BindingSite, type: PropertyType, format: string | null = this.stringFormat): unknown {
    const value = this[$readWithoutFallback](site, type, format);
    return value === unsetValue ? this[$fallback](site, type) : value;
  }

  /** @internal */
  [$fallback](site: BindingSite, type: PropertyType): unknown {
    return this.#substitute(this.fallbackValue, site, type);
  }

  /** @internal */
  [$readWithoutFallback](site: BindingSite, type: PropertyType, format: string | null): unknown {
    try {
      const value = this[$readSource](site, type);
      if (value === unsetValue || value === doNothing) return value;
      if (value === null && this.targetNullValue !== unsetValue)
        return this.#substitute(this.targetNullValue, site, type);
      if (type === Object || (type === String && typeof value === 'string' && !format)) return value;
      if (value === null && type !== String && site.property?.refusal(null)) return unsetValue;
      const culture = this[$cultureAt](site);
      return format && type === String ? this[$format](format, value, culture) : convertValue(value, type, culture);
    } catch (error) {
      site.fail(this, messageOf(error));
      return unsetValue;
    }
  }

  /** @internal What a converter makes of the source's value, or `unsetValue` if it throws. */
  protected [$converted]<T>(site: BindingSite, converter: Converter<T>, value: T, type: PropertyType): unknown {
    try {
      return converter.convert(value, type, this.converterParameter, this[$cultureAt](site)) ?? null;
    } catch (error) {
      site.fail(this, messageOf(error), error);
      return unsetValue;
    }
  }

  /** @internal What to write to the sources for a value of the target. Throws if it cannot be converted. */
  [$convertBack](site: BindingSite, value: unknown, type: PropertyType): [slot: SourceSlot, value: unknown][] {
    const isNull =
      this.targetNullValue !== unsetValue && valuesEqual(value, this.#substitute(this.targetNullValue, site, type));
    return this[$sourceValues](site, isNull ? null : value);
  }

  /** @internal The members that the binding ends at now, tracked. */
  abstract [$slots](site: BindingSite): SourceSlot[];

  /** @internal */
  [$cultureAt]({ target }: BindingSite): CultureInfo {
    const { languageProperty } = LogicalElement;
    return this.converterCulture ?? contextElement(target)?.language ?? languageProperty.options.default!;
  }

  /** @internal The source's value after the converter, or `unsetValue`. */
  protected abstract [$readSource](site: BindingSite, type: PropertyType): unknown;

  /** @internal */
  protected abstract [$sourceValues](site: BindingSite, value: unknown): [slot: SourceSlot, value: unknown][];

  /** @internal */
  protected [$format](format: string, value: unknown, culture: CultureInfo): string {
    return applyFormat(format, value, culture);
  }

  /** FallbackValue and TargetNullValue are written in XAML, so they are read in the invariant culture. */
  #substitute(value: unknown, site: BindingSite, type: PropertyType): unknown {
    try {
      return value === unsetValue ? value : convertValue(value, type, CultureInfo.invariantCulture);
    } catch (error) {
      site.fail(this, messageOf(error));
      return unsetValue;
    }
  }
}
