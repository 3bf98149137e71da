import { DependencyObject, dependencyProperty } from '../../properties/index.js';
import { Reaction, Signal, type Subscription, subscription, untracked } from '../../reactive/index.js';
import { messageOf } from '../../syntax/index.js';
import { providedData } from '../binding/binding.js';

interface Outcome {
  readonly data: unknown;
  readonly error: unknown;
}

/** A resource that gets data for bindings: first when one asks for it, and again whenever its settings change. */
export abstract class DataSourceProvider extends DependencyObject {
  static readonly isInitialLoadEnabledProperty = dependencyProperty(this, 'IsInitialLoadEnabled', Boolean, {
    default: true,
  });
  static readonly isAsynchronousProperty = dependencyProperty(this, 'IsAsynchronous', Boolean);

  /** If false, there is no data until `refresh` is called. */
  declare isInitialLoadEnabled: boolean;
  /** A hint. Nothing runs on another thread here, and a promise is awaited in any case. */
  declare isAsynchronous: boolean;

  readonly #outcome = new Signal<Outcome>({ data: null, error: null });
  readonly #watcher = new Reaction(
    () => this.prepareQuery(),
    (query) => this.#run(query),
  );
  #isStarted = false;
  #deferrals = 0;
  #latest: unknown;

  /** Null while it is first loading, and after a failure. */
  get data(): unknown {
    return this.#result().data;
  }

  /** Why the last query failed, or null. */
  get error(): unknown {
    return this.#result().error;
  }

  refresh(): void {
    this.#isStarted = true;
    if (this.#deferrals === 0) this.#watcher.run();
  }

  /** Holds back queries until the result is disposed, so that several settings can change as one. */
  deferRefresh(): Subscription {
    let isOpen = true;
    this.#deferrals++;
    this.#watcher.stop();
    return subscription(() => {
      if (isOpen) this.#deferrals--;
      if (isOpen && this.#isStarted) this.refresh();
      isOpen = false;
    });
  }

  /** @internal A failure is thrown, so that each binding reports it with its own place in the XAML. */
  get [providedData](): unknown {
    const { data, error } = this.#result();
    if (error !== null) throw new Error(`Its ${this.constructor.name} failed. ${messageOf(error)}`, { cause: error });
    return data;
  }

  /** Reads the settings, tracked, and returns the function that gets the data or a promise of it. */
  protected abstract prepareQuery(): () => unknown;

  #result(): Outcome {
    if (!this.#isStarted) untracked(() => this.isInitialLoadEnabled && this.refresh());
    return this.#outcome.value;
  }

  #run(query: () => unknown): void {
    this.#latest = query;
    // The answer to a query that a later one has overtaken is dropped.
    const finish = (data: unknown, error: unknown): void => {
      if (this.#latest === query) this.#outcome.value = { data: data ?? null, error };
    };
    let result: unknown;
    try {
      result = query();
    } catch (error) {
      return finish(null, error);
    }
    if (!(result instanceof Promise)) return finish(result, null);
    result.then(
      (data) => finish(data, null),
      (error: unknown) => finish(null, error),
    );
  }
}
