import type { CultureInfo } from '../../format/index.js';
import { $enables } from '../internals.js';
import { ValidationResult, ValidationRule } from './validation-rule.js';

/** A rule that checks nothing itself, and turns on an option of its binding. */
abstract class OptionRule extends ValidationRule {
  override validate(_value: unknown, _culture: CultureInfo): ValidationResult {
    return ValidationResult.validResult;
  }
}

/** The same as `ValidatesOnExceptions=True`. */
export class ExceptionValidationRule extends OptionRule {
  /** @internal */
  override readonly [$enables] = 'validatesOnExceptions';
}

/** The same as `ValidatesOnDataErrors=True`. */
export class DataErrorValidationRule extends OptionRule {
  /** @internal */
  override readonly [$enables] = 'validatesOnDataErrors';
}

/** The same as `ValidatesOnNotifyDataErrors=True`. */
export class NotifyDataErrorValidationRule extends OptionRule {
  /** @internal */
  override readonly [$enables] = 'validatesOnNotifyDataErrors';
}
