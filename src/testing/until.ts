import { Reaction } from '../reactive/index.js';

/** Taken before a fake clock can replace them. */
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/**
 * Resolves with what `read` returns, as soon as that is truthy. It is read again when observable state that it has
 * read changes, so nothing polls. Rejects after `timeout` milliseconds of real time.
 */
export async function until<T>(read: () => T, timeout = 10_000): Promise<NonNullable<T>> {
  const failure = new Error(`This did not come true within ${timeout} ms: ${String(read)}`);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let reaction: Reaction<void> | undefined;
  try {
    return await new Promise<NonNullable<T>>((resolve, reject) => {
      const check = (): void => {
        try {
          const value = read();
          if (value) resolve(value);
        } catch (error) {
          reject(error);
        }
      };
      timer = startTimer(() => reject(failure), timeout);
      (reaction = new Reaction(check, () => {})).watch();
    });
  } finally {
    stopTimer(timer);
    reaction?.stop();
  }
}
