import type { StandardSchemaV1 } from '@standard-schema/spec';
import { disposeKey } from '../../reactive/index.js';
import { $addCheck } from '../internals.js';
import { Check, type Issue, whenAnswered } from './check.js';
import { hasInputErrors } from './input-errors.js';

/** A view model that knows what is wrong with it. Its rules are decorators on its fields, or one schema for them all. */
export class ObservableValidator {
  readonly #checks: Check[] = [];
  #isDisposed = false;

  /** The schema, from any Standard Schema library, is given the view model itself. */
  constructor(schema?: StandardSchemaV1) {
    if (!schema) return;
    const issuesOf = ({ issues = [] }: StandardSchemaV1.Result<unknown>): Issue[] =>
      issues.map(({ message, path: [first = ''] = [] }) => ({
        member: String(typeof first === 'object' ? first.key : first),
        message,
      }));
    this[$addCheck](new Check('', () => whenAnswered(schema['~standard'].validate(this), issuesOf)));
  }

  /** Every message, of all the members. */
  get errors(): string[] {
    return this.#issues.map(({ message }) => message);
  }

  get hasErrors(): boolean {
    return this.#issues.length > 0;
  }

  /** Whether the answer of an asynchronous rule is still awaited. */
  get isValidating(): boolean {
    return this.#checks.some(({ issues }) => !issues);
  }

  /** Whether every rule has answered and found nothing, and its view holds no refused input. A Save command waits for this. */
  get isValid(): boolean {
    return !this.hasErrors && !this.isValidating && !hasInputErrors(this);
  }

  /** The messages of one member, or with '' those of the whole. Bindings ask this by themselves. */
  getErrors(member: string): string[] {
    return this.#issues.filter((issue) => issue.member === member).map(({ message }) => message);
  }

  /** Waits until every rule has answered for the present values, and tells whether they are valid. */
  async validate(): Promise<boolean> {
    while (!this.#isDisposed && this.isValidating)
      await Promise.all(this.#checks.map(async ({ answered }) => answered));
    return !this.#isDisposed && this.isValid;
  }

  /** Aborts the rules that are running, and lets go of any other object that a rule has read. */
  dispose(): void {
    this.#isDisposed = true;
    for (const check of this.#checks) check.stop();
  }

  [disposeKey](): void {
    this.dispose();
  }

  /** @internal */
  [$addCheck](check: Check): void {
    this.#checks.push(check);
  }

  get #issues(): Issue[] {
    return this.#checks.flatMap(({ issues }) => issues ?? []);
  }
}
