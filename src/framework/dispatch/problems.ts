import { Listeners, type Subscription } from '../../reactive/index.js';
import { formatLocation, locateError, messageOf, type SourceLocation, XamlError } from '../../syntax/index.js';

/** Something that went wrong without stopping the application. */
export interface Problem {
  /** An `error` is an exception that nothing caught. `missing` is what a preview left out. */
  readonly severity: 'warning' | 'error' | 'missing';
  /** Begins with the file, line and column, when they are known. */
  readonly message: string;
  readonly cause?: unknown;
  /** A listener that shows the problem itself sets this, and `xamlet run` then leaves it out of its own list. */
  handled?: boolean;
}

const listeners = new Listeners<Problem>();
/** Returns true for an error that it has dealt with. */
type ErrorFilter = (error: unknown, location: SourceLocation | undefined) => boolean;

let errorFilter: ErrorFilter | undefined;

/** Where in XAML an object of one of the project's classes stands, or the handler that an error came from. */
export const locations = new WeakMap<object, SourceLocation>();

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

/** Gives the application the first look at uncaught errors. */
export function setErrorFilter(filter: ErrorFilter | undefined): void {
  errorFilter = filter;
}

export function reportUncaught(error: unknown, place?: SourceLocation): void {
  const location = error instanceof XamlError ? error.location : (place ?? locations.get(error as object));
  if (errorFilter?.(error, location)) return;
  const located = location ? locateError(error, location) : error;
  reportProblem({ severity: 'error', message: messageOf(located), cause: located });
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
