import { disposeKey, Signal, type Subscription } from '../../reactive/index.js';
import { type Command, command } from '../commands/command.js';
import { MemoryHistory, type NavigationHistory } from './navigation-history.js';
import { matchRoute, type Routes } from './routes.js';

/** What a page's view model may have, to take part in navigation. */
export interface NavigationAware {
  /** Asked before the page is left, by Back and Forward too. False keeps it. */
  canLeave?(): boolean | Promise<boolean>;
  onNavigatedTo?(): void;
  onNavigatedFrom?(): void;
}

/** Holds the view model of the current page, for a ContentControl to show. */
export class PageNavigator<Page extends object = object> {
  /** Goes to the address that is its parameter. */
  readonly navigateCommand: Command<string> = { canExecute: () => true, execute: (address) => this.navigate(address) };
  readonly backCommand: Command = command(() => this.goBack(), { canExecute: () => this.canGoBack });
  readonly forwardCommand: Command = command(() => this.goForward(), { canExecute: () => this.canGoForward });
  readonly #routes: Routes<Page>;
  readonly #history: NavigationHistory;
  readonly #shown: Signal<{ readonly address: string; readonly page: Page & NavigationAware }>;
  readonly #listening: Subscription;
  /** Where in the history the shown page is. The history itself is ahead of that while a page is asked to leave. */
  #position: number;
  #following: Promise<void> | undefined;
  #isAsking = false;

  constructor(routes: Routes<Page>, history: NavigationHistory = new MemoryHistory()) {
    if (Object.keys(routes).length === 0) throw new Error('A navigator needs at least one route.');
    this.#routes = routes;
    this.#history = history;
    this.#position = history.position;
    const address = this.#addressInHistory;
    this.#shown = new Signal({ address, page: this.#routeTo(address)() });
    this.#listening = history.subscribe(() => {
      if (!this.#isAsking) this.#following = this.#follow();
    });
    this.#shown.value.page.onNavigatedTo?.();
  }

  get current(): Page {
    return this.#shown.value.page;
  }

  get address(): string {
    return this.#shown.value.address;
  }

  get canGoBack(): boolean {
    return this.#history.position > 0;
  }

  get canGoForward(): boolean {
    return this.#history.position < this.#history.length - 1;
  }

  /** Goes to an address, unless the current page refuses to be left. Resolves with whether it is there now. */
  async navigate(address: string): Promise<boolean> {
    const route = this.#routeTo(address);
    if (address === this.address) return true;
    if (this.#isAsking) return false;
    const mayLeave = await this.#mayLeave();
    await this.#returnToShown();
    if (!mayLeave) return false;
    const page = route();
    this.#history.push(address);
    this.#show(address, page);
    return true;
  }

  goBack(): Promise<boolean> {
    return this.#go(-1, this.canGoBack);
  }

  goForward(): Promise<boolean> {
    return this.#go(1, this.canGoForward);
  }

  /** Stops following the history. */
  dispose(): void {
    this.#listening.dispose();
  }

  [disposeKey](): void {
    this.dispose();
  }

  /** An address that nothing matches, such as that of an old bookmark, stands for the first route. */
  get #addressInHistory(): string {
    const { address } = this.#history;
    return matchRoute(this.#routes, address) ? address : Object.keys(this.#routes)[0]!;
  }

  #routeTo(address: string): () => Page {
    const route = matchRoute(this.#routes, address);
    if (route) return route;
    throw new Error(`No route matches '${address}'. The routes are ${Object.keys(this.#routes).join(', ')}.`);
  }

  async #go(steps: number, isPossible: boolean): Promise<boolean> {
    if (!isPossible || this.#isAsking) return false;
    const before = this.#position;
    await this.#history.go(steps);
    await this.#following;
    return this.#position !== before;
  }

  /** The history has moved, and cannot be stopped from that. So it is moved back if the page is not to be left. */
  async #follow(): Promise<void> {
    if (this.#addressInHistory === this.address) {
      this.#position = this.#history.position;
      return;
    }
    try {
      if (!(await this.#mayLeave())) return;
      const address = this.#addressInHistory;
      this.#show(address, this.#routeTo(address)());
    } finally {
      await this.#returnToShown();
    }
  }

  async #returnToShown(): Promise<void> {
    const steps = this.#position - this.#history.position;
    if (steps !== 0) await this.#history.go(steps);
  }

  async #mayLeave(): Promise<boolean> {
    this.#isAsking = true;
    try {
      return (await this.#shown.value.page.canLeave?.()) ?? true;
    } finally {
      this.#isAsking = false;
    }
  }

  #show(address: string, page: Page & NavigationAware): void {
    const left = this.#shown.value.page;
    this.#position = this.#history.position;
    left.onNavigatedFrom?.();
    this.#shown.value = { address, page };
    page.onNavigatedTo?.();
  }
}
