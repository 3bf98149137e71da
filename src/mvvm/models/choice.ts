import { Computed, isTracking, Reaction, Signal, untracked } from '../../reactive/index.js';

/** A working out of choices that leaves the signal graph alone. */
interface Trial {
  readonly path: Choice<unknown>[];
  readonly options: Map<Choice<unknown>, readonly unknown[]>;
}

/** The choices whose options are being worked out, outermost first. */
const listing: Choice<unknown>[] = [];
let trial: Trial | undefined;

/**
 * A value that is always one of its options, which may depend on other choices and on anything else observable.
 * The value is derived and never corrected afterwards, so nobody can see one that is not allowed.
 */
export class Choice<Value> {
  readonly #wanted: Signal<Value | undefined>;
  readonly #listOptions: () => Iterable<Value>;
  readonly #options = new Computed(() => this.#list());
  readonly #value = new Computed(() => this.#pick(this.#options.value));
  /** The choices that its options read, this time and the time before. */
  #uses: Set<Choice<unknown>> | undefined;
  #usedBefore: Set<Choice<unknown>> | undefined;

  constructor(
    /** For messages. */
    readonly name: string,
    options: () => Iterable<Value>,
    initial?: NoInfer<Value>,
  ) {
    this.#wanted = new Signal(initial);
    this.#listOptions = options;
  }

  get options(): readonly Value[] {
    return trial && !isTracking() ? this.#try(trial) : this.#read(this.#options);
  }

  /** What was last chosen, while that is allowed, and else the first option. Null only if there are no options. */
  get value(): Value | null {
    return trial && !isTracking() ? this.#pick(this.#try(trial)) : this.#read(this.#value);
  }

  /** Throws for a value that is not allowed. Null, which a list writes when its items change, is ignored. */
  set value(value: Value | null) {
    if (value === null) return;
    if (!this.options.includes(value)) throw new RangeError(`${this.name} cannot be ${String(value)} now.`);
    this.#wanted.value = value;
  }

  #pick(options: readonly Value[]): Value | null {
    const wanted = this.#wanted.value;
    return (options.includes(wanted!) ? wanted : options[0]) ?? null;
  }

  #list(): Value[] {
    [this.#usedBefore, this.#uses] = [this.#uses, new Set()];
    listing.push(this);
    try {
      return [...this.#listOptions()];
    } finally {
      listing.pop();
    }
  }

  #read<T>(computed: Computed<T>): T {
    const user = listing.at(-1);
    if (user) user.#use(this);
    if (isTracking()) return computed.value;
    // Only watched values are cached. Unwatched, a choice would be worked out once for each path that leads to it.
    const reader = new Reaction(
      () => computed.value,
      () => {},
    );
    try {
      return reader.watch();
    } finally {
      reader.stop();
    }
  }

  /** A cycle that closes through cached values would go unseen, so a dependency that could close one is tried first. */
  #use(other: Choice<unknown>): void {
    const isNew = !this.#usedBefore?.has(other) && !this.#uses!.has(other);
    if (listing.includes(other) || (isNew && listing.some((choice) => choice.#usedBefore))) {
      const outer = trial;
      trial = { path: [this], options: new Map() };
      try {
        untracked(() => other.options);
      } catch (error) {
        if (error instanceof CycleError) throw error;
      } finally {
        trial = outer;
      }
    }
    this.#uses!.add(other);
  }

  #try({ path, options }: Trial): readonly Value[] {
    if (options.has(this)) return options.get(this) as Value[];
    if (path.includes(this)) throw new CycleError([...path.slice(path.indexOf(this)), this]);
    path.push(this);
    try {
      return options.set(this, [...this.#listOptions()]).get(this) as Value[];
    } finally {
      path.pop();
    }
  }
}

class CycleError extends Error {
  constructor(cycle: readonly Choice<unknown>[]) {
    super(`These choices depend on each other: ${cycle.map(({ name }) => name).join(' → ')}.`);
  }
}
