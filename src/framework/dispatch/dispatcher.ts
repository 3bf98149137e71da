import { enumeration, type ValueOf } from '../../properties/index.js';
import { guarded } from './problems.js';

/** From the most urgent to the least. Layout runs at `Render`, and Loaded events at `Loaded`. */
export const DispatcherPriority = enumeration(
  'Send',
  'Normal',
  'DataBind',
  'Render',
  'Loaded',
  'Input',
  'Background',
  'ContextIdle',
  'ApplicationIdle',
  'SystemIdle',
);
export type DispatcherPriority = ValueOf<typeof DispatcherPriority>;

const PRIORITIES = Object.values(DispatcherPriority);
/** How long the queue may keep the thread before the browser gets a turn for input and painting. */
const SLICE_MILLISECONDS = 8;

/** Runs work later, in order of priority. There is one, as there is one UI thread. */
export class Dispatcher {
  static readonly current: Dispatcher = new Dispatcher();

  readonly #queues = PRIORITIES.map(() => new Set<() => void>());
  #scheduled = false;

  private constructor() {}

  /** Queues `action`. The promise settles with its result. */
  invokeAsync<T>(action: () => T, priority: DispatcherPriority = 'Normal', signal?: AbortSignal): Promise<Awaited<T>> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => reject(signal!.reason);
      signal?.addEventListener('abort', abort, { once: true });
      this.post(() => {
        signal?.removeEventListener('abort', abort);
        try {
          if (!signal?.aborted) resolve(action() as Awaited<T>);
        } catch (error) {
          reject(error);
        }
      }, priority);
    });
  }

  /** Resolves once all the work of a higher priority is done. After `Background`, layout is up to date. */
  yield(priority: DispatcherPriority = 'Background'): Promise<void> {
    return this.invokeAsync(() => {}, priority);
  }

  /** @internal Queues `action`, unless that very function is already waiting. */
  post(action: () => void, priority: DispatcherPriority): void {
    this.#queues[PRIORITIES.indexOf(priority)]!.add(action);
    this.#schedule();
  }

  /** @internal Runs what is queued at `lowest` or above, and what that queues. */
  flush(lowest: DispatcherPriority = 'SystemIdle'): void {
    const count = PRIORITIES.indexOf(lowest) + 1;
    while (this.#runNext(count));
  }

  #runNext(count: number): boolean {
    for (let index = 0; index < count; index++) {
      const queue = this.#queues[index]!;
      for (const action of queue) {
        queue.delete(action);
        guarded(action);
        return true;
      }
    }
    return false;
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    setTimeout(() => {
      const deadline = performance.now() + SLICE_MILLISECONDS;
      let more = true;
      while (more && performance.now() < deadline) more = this.#runNext(PRIORITIES.length);
      this.#scheduled = false;
      if (more) this.#schedule();
    });
  }
}
