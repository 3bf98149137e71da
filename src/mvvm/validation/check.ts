import { Computed, Reaction, Signal } from '../../reactive/index.js';
import { messageOf } from '../message-of.js';

/** Something that is wrong with a member, or with the whole object if the member is ''. */
export interface Issue {
  readonly member: string;
  readonly message: string;
}

type Issues = readonly Issue[];

/** One asking of a rule. A late answer goes to the asking that it belongs to, where nobody looks any more. */
interface Asking {
  /** Undefined until the answer is there. */
  readonly issues: Signal<Issues | undefined>;
  readonly answered?: Promise<unknown>;
}

/** One rule at work on one object. It is asked on first use, and again whenever something that it read changes. */
export class Check {
  readonly #member: string;
  readonly #ask: (signal: AbortSignal) => Issues | Promise<Issues>;
  readonly #asking = new Computed(() => this.#askAgain());
  /** Keeps the answer cached when no view is watching, so that reading it does not start another look-up. */
  readonly #keeper = new Reaction(
    () => this.#asking.value,
    () => {},
  );
  #pending: AbortController | undefined;

  constructor(member: string, ask: (signal: AbortSignal) => Issues | Promise<Issues>) {
    this.#member = member;
    this.#ask = ask;
  }

  /** Undefined while the answer is awaited. Tracked. */
  get issues(): Issues | undefined {
    return this.#current.issues.value;
  }

  /** Resolves when the awaited answer has come, or is no longer wanted. */
  get answered(): Promise<unknown> | undefined {
    return this.#current.answered;
  }

  stop(): void {
    this.#keeper.stop();
    this.#pending?.abort();
  }

  get #current(): Asking {
    if (!this.#keeper.deps) this.#keeper.watch();
    return this.#asking.value;
  }

  #askAgain(): Asking {
    this.#pending?.abort();
    const { signal } = (this.#pending = new AbortController());
    // A rule that cannot decide has not let the value through.
    const failure = (error: unknown): Issues => [
      { member: this.#member, message: `This could not be checked. ${messageOf(error)}` },
    ];
    try {
      const answer = this.#ask(signal);
      if (!(answer instanceof Promise)) return { issues: new Signal<Issues | undefined>(answer) };
      const issues = new Signal<Issues | undefined>(undefined);
      const arrived = answer.catch(failure).then((found) => (issues.value = found));
      const dropped = new Promise((resolve) => signal.addEventListener('abort', resolve));
      return { issues, answered: Promise.race([arrived, dropped]) };
    } catch (error) {
      return { issues: new Signal<Issues | undefined>(failure(error)) };
    }
  }
}

/** Applies `convert` to an answer, at once unless the answer is a promise. */
export function whenAnswered<T>(answer: T | Promise<T>, convert: (answer: T) => Issues): Issues | Promise<Issues> {
  return answer instanceof Promise ? answer.then(convert) : convert(answer);
}
