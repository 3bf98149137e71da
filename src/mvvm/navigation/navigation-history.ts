import { Listeners, Signal, type Subscription } from '../../reactive/index.js';

/** The addresses that have been visited, and the place among them. `position` and `length` are observable. */
export interface NavigationHistory {
  readonly address: string;
  readonly position: number;
  readonly length: number;
  /** Adds an address after the present one, in place of any that were there, and goes to it. */
  push(address: string): void;
  /** Moves back or forward. Resolves once the listeners have been told. */
  go(steps: number): Promise<void>;
  /** Calls `moved` after each move back or forward, whoever made it. */
  subscribe(moved: () => void): Subscription;
}

/** A history that no browser knows of. */
export class MemoryHistory implements NavigationHistory {
  readonly #state: Signal<{ readonly addresses: readonly string[]; readonly position: number }>;
  readonly #listeners = new Listeners<void>();

  constructor(address = '') {
    this.#state = new Signal<{ addresses: readonly string[]; position: number }>({ addresses: [address], position: 0 });
  }

  get address(): string {
    return this.#state.value.addresses[this.position]!;
  }

  get position(): number {
    return this.#state.value.position;
  }

  get length(): number {
    return this.#state.value.addresses.length;
  }

  push(address: string): void {
    const position = this.position + 1;
    this.#state.value = { addresses: [...this.#state.value.addresses.slice(0, position), address], position };
  }

  async go(steps: number): Promise<void> {
    const position = this.position + steps;
    if (position < 0 || position >= this.length) return;
    this.#state.value = { ...this.#state.value, position };
    this.#listeners.call();
  }

  subscribe(moved: () => void): Subscription {
    return this.#listeners.add(moved);
  }
}
