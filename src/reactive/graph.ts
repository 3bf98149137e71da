import { createReactiveSystem, type ReactiveNode } from 'alien-signals/system';

// The flag values of alien-signals, whose own enum is erased from its build.
const NONE = 0;
const MUTABLE = 1;
const WATCHING = 2;
const RUNNING = 4;
const DIRTY = 16;
const PENDING = 32;

/** Far deeper than any real chain of watchers that set each other off, and far short of the stack's limit. */
const MAX_NESTING = 100;

/** What is being computed. The hottest paths read this, and all others ask `isTracking`. */
export let activeReader: ReactiveNode | undefined;
let version = 0;
let batchDepth = 0;
let flushDepth = 0;
let queue: Watcher[] = [];

const { link, unlink, propagate, checkDirty, shallowPropagate } = createReactiveSystem({
  update: (node) => (node as Computed<unknown>).recompute(),
  notify(node) {
    node.flags &= ~WATCHING;
    queue.push(node as Watcher);
  },
  unwatched(node) {
    if (!(node instanceof Computed)) return;
    node.flags = MUTABLE | DIRTY;
    dropDependencies(node, undefined);
  },
});

/** Unlinks every dependency after `kept`, or all of them. */
function dropDependencies(node: ReactiveNode, kept: ReactiveNode['depsTail']): void {
  let stale = kept ? kept.nextDep : node.deps;
  while (stale) stale = unlink(stale, node);
}

/** Runs `read` with `node` as the subscriber of every signal that it reads. */
function collect<T>(node: Computed<T> | Watcher, flags: number): T {
  const outer = activeReader;
  activeReader = node;
  version++;
  node.depsTail = undefined;
  node.flags = flags | RUNNING;
  try {
    return node.read() as T;
  } finally {
    activeReader = outer;
    node.flags &= ~RUNNING;
    dropDependencies(node, node.depsTail);
  }
}

function isStale(node: ReactiveNode): boolean {
  return (node.flags & DIRTY) !== 0 || ((node.flags & PENDING) !== 0 && checkDirty(node.deps!, node));
}

/** Runs the queued watchers. One that throws does not starve the rest: the first error is thrown at the end. */
function flush(): void {
  if (queue.length === 0) return;
  const due = queue;
  const errors: unknown[] = [];
  queue = [];
  flushDepth++;
  for (const watcher of due) {
    try {
      watcher.refresh();
    } catch (error) {
      errors.push(error);
    }
  }
  flushDepth--;
  if (errors.length > 0) throw errors[0];
}

/** A source of change that holds no value itself. */
export class Notifier implements ReactiveNode {
  subs: ReactiveNode['subs'] = undefined;
  subsTail: ReactiveNode['subsTail'] = undefined;
  flags: number = MUTABLE;

  /** Makes whatever is being computed depend on this. */
  track(): void {
    if (activeReader) link(this, activeReader, version);
  }

  /** Brings every dependant up to date, at once unless a batch is open. */
  notify(): void {
    if (!this.subs) return;
    propagate(this.subs, activeReader !== undefined);
    shallowPropagate(this.subs);
    if (batchDepth === 0) flush();
  }
}

/** A value that tells its readers when it changes. */
export class Signal<T> extends Notifier {
  #value: T;

  constructor(value: T) {
    super();
    this.#value = value;
  }

  get value(): T {
    this.track();
    return this.#value;
  }

  set value(value: T) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.notify();
  }
}

/** A derived value. It is cached while something watches it; unwatched, it holds on to none of its sources. */
export class Computed<T> implements ReactiveNode {
  deps: ReactiveNode['deps'] = undefined;
  depsTail: ReactiveNode['depsTail'] = undefined;
  subs: ReactiveNode['subs'] = undefined;
  subsTail: ReactiveNode['subsTail'] = undefined;
  flags: number = MUTABLE | DIRTY;
  #result: unknown;
  #failed = false;

  constructor(readonly read: () => T) {}

  get value(): T {
    if (!activeReader && !this.subs) return this.read();
    if (this.flags & RUNNING) throw new Error('A computed value depends on itself.');
    if (!isStale(this)) this.flags &= ~PENDING;
    else if (this.recompute() && this.subs) shallowPropagate(this.subs);
    if (activeReader) link(this, activeReader, version);
    if (this.#failed) throw this.#result;
    return this.#result as T;
  }

  /** Returns whether the result changed. An error is kept for the readers, so that the graph stays whole. */
  recompute(): boolean {
    const previous = this.#result;
    try {
      this.#result = collect(this, MUTABLE);
      this.#failed = false;
    } catch (error) {
      this.#result = error;
      this.#failed = true;
    }
    return !Object.is(previous, this.#result);
  }
}

/** Reads with tracking, then acts without it, and does both again whenever something that it read changes. */
export abstract class Watcher<T = unknown> {
  /** @internal */
  deps: ReactiveNode['deps'] = undefined;
  /** @internal */
  depsTail: ReactiveNode['depsTail'] = undefined;
  /** @internal */
  flags: number = NONE;

  /** @internal */
  abstract read(): T;
  /** @internal */
  protected abstract react(value: T): void;

  /** @internal Subscribes to what `read` reads now and returns its result, without reacting. */
  watch(): T {
    return collect<T>(this, WATCHING);
  }

  /** @internal */
  run(): void {
    const value = this.watch();
    const outer = activeReader;
    activeReader = undefined;
    try {
      this.react(value);
    } finally {
      activeReader = outer;
    }
  }

  /** @internal Lets go of every signal, until the next `watch` or `run`. */
  stop(): void {
    this.flags = NONE;
    dropDependencies(this, undefined);
  }

  /** @internal Whether something that it has read has changed, and it is waiting for its turn to run. */
  get isDue(): boolean {
    return (this.flags & (DIRTY | PENDING)) !== 0;
  }

  /** @internal */
  refresh(): void {
    if (!isStale(this)) {
      if (this.deps) this.flags = WATCHING;
    } else if (flushDepth <= MAX_NESTING) this.run();
    else {
      this.flags = WATCHING;
      throw new Error('Values keep changing each other in a cycle.');
    }
  }
}

/** Whether a read now would be recorded as a dependency. */
export function isTracking(): boolean {
  return activeReader !== undefined;
}

/** Runs `action` without recording what it reads. */
export function untracked<T>(action: () => T): T {
  const outer = activeReader;
  activeReader = undefined;
  try {
    return action();
  } finally {
    activeReader = outer;
  }
}

/** Runs `action` and holds back bindings and watchers until it ends, so that they see its changes as one. */
export function batch<T>(action: () => T): T {
  batchDepth++;
  try {
    return action();
  } finally {
    if (--batchDepth === 0) flush();
  }
}
