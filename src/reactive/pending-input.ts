import type { ReactiveNode } from 'alien-signals/system';
import { batch, isTracking, Signal, untracked } from './graph.js';
import { type Subscription, subscription } from './subscription.js';
import { Reaction } from './watch.js';

/** What a person has entered in a view, and its binding has not yet written to the source. */
export interface PendingInput {
  /** The value as it was entered, which is mostly text. Tracked. */
  readonly value: unknown;
  /** Why the binding cannot write it, if that is so. Tracked. */
  readonly refusal: string | undefined;
  /** Whether the application decides when it is written, through an explicit trigger or a binding group. */
  readonly isHeldBack: boolean;
  /** Writes it now, unless it is refused. */
  commit(): void;
  /** Shows the source's value in its place. */
  drop(): void;
  /** Gives a function that writes it where it is meant for now, should its binding lose it before the call. */
  insure(): () => void;
}

/** Thrown by a setter for a value that a person may well enter. A binding always shows it as a validation error. */
export class RefusedValueError extends TypeError {}

const NONE: readonly PendingInput[] = [];
const bySubject = new WeakMap<object, Signal<readonly PendingInput[]>>();

function signalOf(subject: object): Signal<readonly PendingInput[]> {
  let signal = bySubject.get(subject);
  if (!signal) bySubject.set(subject, (signal = new Signal(NONE)));
  return signal;
}

/** The inputs that have been announced to a view model, or to a signal. Tracked. */
export function pendingInputs(subject: object): readonly PendingInput[] {
  return isTracking() ? signalOf(subject).value : (bySubject.get(subject)?.value ?? NONE);
}

/** Lists an input under each object that it concerns, until the result is disposed. */
export function announceInput(input: PendingInput, subjects: Iterable<object>): Subscription {
  const signals = [...new Set(subjects)].map(signalOf);
  const change = (edit: (inputs: readonly PendingInput[]) => PendingInput[]): void =>
    untracked(() => batch(() => signals.forEach((signal) => (signal.value = edit(signal.value)))));
  change((inputs) => [...inputs, input]);
  return subscription(() => change((inputs) => inputs.filter((other) => other !== input)));
}

/** Every signal that `read` depends on, also by way of computed values. */
export function signalsReadBy(read: () => unknown): Set<object> {
  const found = new Set<ReactiveNode>();
  const visit = (node: ReactiveNode): void => {
    for (let link = node.deps; link; link = link.nextDep) {
      if (found.has(link.dep)) continue;
      found.add(link.dep);
      visit(link.dep);
    }
  };
  const probe = new Reaction(read, () => {});
  try {
    probe.watch();
    visit(probe);
  } finally {
    probe.stop();
  }
  return found;
}
