import type { Work } from './command.js';

/** A function that can run in a worker. Its input and its result are copied, so they must be data. */
export type WorkerTask<Input, Result> = (input: Input, work: Work) => Result | Promise<Result>;

/** The part of a Web Worker that a task uses. */
export interface TaskWorker {
  postMessage(message: unknown): void;
  addEventListener(type: 'message' | 'messageerror' | 'error', listener: (event: object) => void): void;
  terminate(): unknown;
}

type Reply = { readonly progress: number } | { readonly result: unknown } | { readonly error: unknown };

/** A tight loop may report far more often than the page could show, or even receive. */
const REPORT_MILLISECONDS = 16;

/** In a worker's module: makes `task` what the worker does. */
export function exposeTask<Input, Result>(task: WorkerTask<Input, Result>): void {
  const scope = globalThis as unknown as TaskWorker;
  const reply = (message: Reply): void => scope.postMessage(message);
  const run = async (input: Input): Promise<void> => {
    let latest: number | undefined;
    let reportedAt = -Infinity;
    const report = (progress: number): void => {
      latest = progress;
      if (performance.now() - reportedAt < REPORT_MILLISECONDS) return;
      reportedAt = performance.now();
      reply({ progress });
    };
    try {
      const result = await task(input, { signal: new AbortController().signal, report });
      if (latest !== undefined) reply({ progress: latest });
      reply({ result });
    } catch (error) {
      reply({ error: error instanceof Error ? error : new Error(String(error)) });
    }
  };
  scope.addEventListener('message', (event) => void run((event as { data: Input }).data));
}

/**
 * A function that runs the task which a worker exposes. Each call has a worker of its own, and cancelling ends that
 * worker, so even a loop that never looks at its signal stops at once.
 */
export function workerTask<Exposed extends WorkerTask<never, unknown>>(
  start: () => TaskWorker,
): (input: Parameters<Exposed>[0], work?: Partial<Work>) => Promise<Awaited<ReturnType<Exposed>>> {
  type Result = Awaited<ReturnType<Exposed>>;
  return async (input, { signal, report } = {}): Promise<Result> => {
    signal?.throwIfAborted();
    const worker = start();
    const ended = new AbortController();
    try {
      return await new Promise<Result>((resolve, reject) => {
        signal?.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal });
        worker.addEventListener('message', (event) => {
          const { data } = event as { data: Reply };
          if ('progress' in data) report?.(data.progress);
          else if ('error' in data) reject(data.error);
          else resolve(data.result as Result);
        });
        worker.addEventListener('messageerror', () => reject(new Error("The worker's answer could not be read.")));
        worker.addEventListener('error', (event) => {
          const { message = 'Its script could not be loaded.' } = event as { message?: string };
          reject(new Error(`The worker failed. ${message}`));
        });
        worker.postMessage(input);
      });
    } finally {
      ended.abort();
      worker.terminate();
    }
  };
}
