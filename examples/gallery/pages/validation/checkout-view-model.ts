import { type DataErrorSource, ValidationResult, ValidationRule } from 'xamlet';
import { command, hasInputErrors, observable, watch } from 'xamlet/mvvm';

export class RequiredRule extends ValidationRule {
  override validate(text: string): ValidationResult {
    return text.trim() ? ValidationResult.validResult : new ValidationResult(false, 'A name is needed.');
  }
}

/** Stands for a request to a server. */
function isUsed(code: string): Promise<boolean> {
  return new Promise((resolve) => setTimeout(() => resolve(code.toUpperCase() === 'SPRING'), 300));
}

export class CheckoutViewModel implements DataErrorSource {
  @observable accessor name = 'Harbour Supplies';
  @observable accessor discount = '';
  @observable accessor errorCount = 0;
  @observable accessor status = '';
  @observable accessor #quantity = 1;
  @observable accessor #lookUp: 'pending' | 'used' | 'free' = 'free';

  readonly saveCommand = command(() => (this.status = `Saved ${this.quantity} for ${this.name}.`), {
    canExecute: () => !hasInputErrors(this) && this.errorCount === 0 && this.#lookUp !== 'pending',
  });

  constructor() {
    watch(
      () => this.discount,
      (code) => void this.#check(code),
    );
  }

  get quantity(): number {
    return this.#quantity;
  }

  set quantity(quantity: number) {
    if (quantity < 1) throw new RangeError('Order at least one.');
    if (!Number.isInteger(quantity)) throw new RangeError('Enter a whole number.');
    this.#quantity = quantity;
  }

  /** What this reads is tracked, so an error that is found later shows by itself. */
  getErrors(member: string): string[] {
    if (member !== 'discount' || !this.discount) return [];
    if (this.discount.length !== 6) return ['A code has six letters.'];
    return this.#lookUp === 'used' ? ['This code has been used.'] : [];
  }

  async #check(code: string): Promise<void> {
    this.#lookUp = 'pending';
    const used = await isUsed(code);
    if (code === this.discount) this.#lookUp = used ? 'used' : 'free';
  }
}
