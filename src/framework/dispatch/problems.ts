import { Listeners, type Subscription } from '../../reactive/index.js';
import { formatLocation, type SourceLocation } from '../../syntax/index.js';

/** Something that went wrong without stopping the application. */
export interface Problem {
  /** An `error` is an exception that nothing caught. `missing` is what a preview left out. */
  readonly severity: 'warning' | 'error' | 'missing';
  /** Begins with the file, line and column, when they are known. */
  readonly message: string;
  readonly cause?: unknown;
}

const listeners = new Listeners<Problem>();
let errorFilter: ((error: unknown) => boolean) | undefined;

/** Hears of failing bindings, uncaught errors and the like. While nothing listens, they go to the console. */
export function onProblem(listener: (problem: Problem) => void): Subscription {
  return listeners.add(listener);
}

export function reportProblem(problem: Problem): void {
  if (!listeners.isEmpty) listeners.call(problem);
  else if (problem.severity === 'error') console.error(problem.cause);
  else console.warn(problem.message);
}

export function warn(message: string, location?: SourceLocation): void {
  reportProblem({ severity: 'warning', message: location ? `${formatLocation(location)} ${message}` : message });
}

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message);
  warned.add(message);
}

/** Gives the application the first look at uncaught errors. It returns true for one that it has dealt with. */
export function setErrorFilter(filter: ((error: unknown) => boolean) | undefined): void {
  errorFilter = filter;
}

export function reportUncaught(error: unknown): void {
  if (errorFilter?.(error)) return;
  reportProblem({ severity: 'error', message: error instanceof Error ? error.message : String(error), cause: error });
}

/** Runs users' code so that neither an exception nor a rejected promise stops the caller or goes unseen. */
export function guarded(action: () => unknown): void {
  try {
    const result = action();
    if (result instanceof Promise) result.catch(reportUncaught);
  } catch (error) {
    reportUncaught(error);
  }
}
