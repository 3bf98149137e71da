import type { NavigationHistory } from '../../mvvm/index.js';
import { Signal, type Subscription, subscription } from '../../reactive/index.js';

/** What each entry of the browser's history is stamped with, since the browser does not tell where in it a page is. */
interface Stamp {
  readonly position: number;
  readonly length: number;
}

/**
 * The browser's own history, so that Back, Forward, reloading and bookmarks work. The address is a parameter of the
 * query, which needs nothing of the server: `?page=orders/7`.
 */
export class BrowserHistory implements NavigationHistory {
  readonly #parameter: string;
  readonly #stamp: Signal<Stamp>;

  constructor(parameter = 'page') {
    this.#parameter = parameter;
    this.#stamp = new Signal(this.#storedStamp ?? { position: 0, length: 1 });
    this.#restamp(this.#stamp.value);
  }

  get address(): string {
    return new URLSearchParams(location.search).get(this.#parameter) ?? '';
  }

  get position(): number {
    return this.#stamp.value.position;
  }

  get length(): number {
    return this.#stamp.value.length;
  }

  push(address: string): void {
    const url = new URL(location.href);
    url.searchParams.set(this.#parameter, address);
    url.search = url.search.replaceAll('%2F', '/');
    history.pushState(history.state, '', url);
    this.#stampNewEntry();
  }

  /** A browser forgets its oldest entries, and says nothing of a move that it cannot make. So the wait has an end. */
  go(steps: number): Promise<void> {
    return new Promise((resolve) => {
      addEventListener('popstate', () => resolve(), { once: true });
      setTimeout(resolve, 2000);
      history.go(steps);
    });
  }

  subscribe(moved: () => void): Subscription {
    const arrive = (): void => {
      const stamp = this.#storedStamp;
      // An entry with no stamp is a new one that something else has made, such as a link to a fragment.
      if (!stamp) this.#stampNewEntry();
      else this.#restamp({ position: stamp.position, length: Math.max(this.length, stamp.position + 1) });
      moved();
    };
    addEventListener('popstate', arrive);
    return subscription(() => removeEventListener('popstate', arrive));
  }

  get #key(): string {
    return `xamlet:${this.#parameter}`;
  }

  get #storedStamp(): Stamp | undefined {
    return (history.state as Record<string, Stamp> | null)?.[this.#key];
  }

  #stampNewEntry(): void {
    this.#restamp({ position: this.position + 1, length: this.position + 2 });
  }

  #restamp(stamp: Stamp): void {
    history.replaceState({ ...(history.state as object | null), [this.#key]: stamp }, '');
    this.#stamp.value = stamp;
  }
}
