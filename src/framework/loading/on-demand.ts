import { Signal, untracked } from '../../reactive/index.js';
import { messageOf } from '../../syntax/index.js';
import { reportUncaught } from '../dispatch/problems.js';
import { layoutQueue } from '../layout/layout-queue.js';

/** The downloads that have begun and not ended. */
export const partsOnTheirWay = new Set<Promise<unknown>>();

/** Has the first frame, and whatever waits for layout to settle, wait for a download. */
export function awaitPart<T>(arrival: Promise<T>): Promise<T> {
  const forget = (): boolean => partsOnTheirWay.delete(arrival);
  partsOnTheirWay.add(arrival);
  layoutQueue.waitFor(arrival.then(forget, forget));
  return arrival;
}

/**
 * A part of Xamlet that few applications need, and that is downloaded when it is first used. The members that use it
 * always exist and keep their state themselves, so only what the part draws or fetches comes later.
 *
 * A module that imports the part anyway calls `provide`, and there is then no wait. Node has every part from the start,
 * so each one outside the browser layer has a line in node/parts.ts. `npm run lint` checks that.
 */
export class OnDemand<Part> {
  readonly #purpose: string;
  readonly #fetch: () => Promise<Part>;
  readonly #part = new Signal<Part | undefined>(undefined);
  #arrival: Promise<Part> | undefined;

  /** `purpose` completes "The code for…" in an error. */
  constructor(purpose: string, fetch: () => Promise<Part>) {
    this.#purpose = purpose;
    this.#fetch = fetch;
  }

  /** The part, or undefined until it has come. Reading this starts the download, and is tracked. */
  get current(): Part | undefined {
    const part = this.#part.value;
    if (!part && !this.#arrival) this.load().catch(reportUncaught);
    return part;
  }

  /** Whether the part has come. Asking starts no download. */
  get isHere(): boolean {
    return !!untracked(() => this.#part.value);
  }

  /** Calls `action` with the part: at once if it is here, and otherwise when it has come. */
  use(action: (part: Part) => void): void {
    const part = untracked(() => this.#part.value);
    if (part) action(part);
    else layoutQueue.waitFor(this.load().then(action).catch(reportUncaught));
  }

  /** Like `use`, for a caller that wants the result, or the reason why the part did not come. */
  async call<Result>(action: (part: Part) => Result | Promise<Result>): Promise<Result> {
    return action(untracked(() => this.#part.value) ?? (await this.load()));
  }

  /** A download that fails is tried again at the next use. */
  load(): Promise<Part> {
    const part = untracked(() => this.#part.value);
    if (part) return Promise.resolve(part);
    return awaitPart((this.#arrival ??= this.#download()));
  }

  provide(part: Part): void {
    this.#part.value = part;
  }

  async #download(): Promise<Part> {
    const part = await this.#fetch().catch((cause: unknown) => {
      this.#arrival = undefined;
      throw new Error(`The code for ${this.#purpose} did not load. ${messageOf(cause)}`, { cause });
    });
    this.provide(part);
    return part;
  }
}
