import type { CultureInfo } from '../../format/index.js';
import { enumeration, type ValueOf, type XamlDescription } from '../../properties/index.js';
import type { $enables } from '../internals.js';

/** When a rule runs: on the text as entered, on the converted value, or after the source has taken it. */
export const ValidationStep = enumeration(
  'RawProposedValue',
  'ConvertedProposedValue',
  'UpdatedValue',
  'CommittedValue',
);
export type ValidationStep = ValueOf<typeof ValidationStep>;

export class ValidationResult {
  static readonly validResult: ValidationResult = new ValidationResult(true, null);

  constructor(
    readonly isValid: boolean,
    readonly errorContent: unknown,
  ) {}
}

/** A check that a binding makes before it writes to its source. */
export abstract class ValidationRule {
  static readonly xaml: XamlDescription = { members: { ValidationStep, ValidatesOnTargetUpdated: Boolean } };

  validationStep: ValidationStep = 'RawProposedValue';
  /** Whether it also checks values that come from the source. */
  validatesOnTargetUpdated = false;

  /** The two later steps get the binding expression, or the binding group, in place of a value. */
  abstract validate(value: unknown, culture: CultureInfo): ValidationResult;

  /** @internal The option of a binding that this rule stands for. */
  declare readonly [$enables]?: 'validatesOnExceptions' | 'validatesOnDataErrors' | 'validatesOnNotifyDataErrors';
}
