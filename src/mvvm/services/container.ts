import { disposeAll, disposeKey, isDisposable, untracked } from '../../reactive/index.js';
import { $createStandard } from '../internals.js';

/** What a service is asked for by: its class, an abstract class that it extends, or a key from `serviceKey`. */
export type ServiceKey<Service> = abstract new (...parameters: never[]) => Service;

/** Makes a service. It is given the container that `inject` would ask. */
export type ServiceFactory<Service> = (container: Container) => Service;

/** A key for a service whose type is no class, such as an interface or a function. The name is for errors. */
export function serviceKey<Service>(name: string): ServiceKey<Service> {
  // Nothing ever makes an instance of it.
  return Object.defineProperty(class {}, 'name', { value: name }) as unknown as ServiceKey<Service>;
}

interface Registration {
  readonly lifetime: 'singleton' | 'scoped' | 'transient';
  readonly make: ServiceFactory<unknown>;
  /** The container that it was made in. */
  readonly home: Container;
}

/** The key of a service that every container has unless it is given another. */
interface StandardKey {
  [$createStandard]?(): unknown;
}

/** What is being made right now, outermost first. */
const making: { readonly key: ServiceKey<unknown>; readonly container: Container; readonly isSingleton: boolean }[] =
  [];

/** Makes services and view models, gives each what it asks for with `inject`, and disposes what it has made. */
export class Container {
  /** Serves `inject` in an object that no container is making, such as a view model that XAML makes. */
  static readonly default: Container = new Container();

  readonly #registrations = new Map<ServiceKey<unknown>, Registration>();
  readonly #instances = new Map<Registration, unknown>();
  /** Disposable instances and scopes, oldest first. */
  readonly #owned = new Set<unknown>();
  #parent: Container | undefined;
  #isDisposed = false;

  /** One instance for this container and all its scopes. */
  singleton<Service>(type: new () => Service): this;
  singleton<Service>(key: ServiceKey<Service>, make: ServiceFactory<NoInfer<Service>>): this;
  singleton(key: ServiceKey<unknown>, make?: ServiceFactory<unknown>): this {
    return this.#register('singleton', key, make);
  }

  /** One instance for each scope. */
  scoped<Service>(type: new () => Service): this;
  scoped<Service>(key: ServiceKey<Service>, make: ServiceFactory<NoInfer<Service>>): this;
  scoped(key: ServiceKey<unknown>, make?: ServiceFactory<unknown>): this {
    return this.#register('scoped', key, make);
  }

  /** A new instance each time. */
  transient<Service>(type: new () => Service): this;
  transient<Service>(key: ServiceKey<Service>, make: ServiceFactory<NoInfer<Service>>): this;
  transient(key: ServiceKey<unknown>, make?: ServiceFactory<unknown>): this {
    return this.#register('transient', key, make);
  }

  /** A container that has this one's services, and its own instances of the scoped ones. */
  createScope(): Container {
    this.#checkOpen();
    const scope = new Container();
    scope.#parent = this;
    this.#owned.add(scope);
    return scope;
  }

  get<Service>(key: ServiceKey<Service>): Service {
    this.#checkOpen();
    const registration = this.#find(key);
    const chain = (): string => [...making.map((each) => each.key), key].map(({ name }) => name).join(' → ');
    if (!registration) throw new Error(`${key.name} is not registered${making.length > 0 ? ` (${chain()})` : ''}.`);
    const { lifetime, home, make } = registration;
    const captor = lifetime === 'scoped' && making.findLast(({ isSingleton }) => isSingleton);
    if (captor && captor.container === this)
      throw new Error(`The singleton ${captor.key.name} would outlive the scoped ${key.name} (${chain()}).`);
    const container = lifetime === 'singleton' ? home : this;
    if (container.#instances.has(registration)) return container.#instances.get(registration) as Service;
    if (making.some((each) => each.key === key && each.container === container))
      throw new Error(`These services need each other: ${chain()}.`);
    const instance = container.#make(key, () => make(container), lifetime === 'singleton');
    if (lifetime !== 'transient') container.#instances.set(registration, instance);
    if (isDisposable(instance) && !container.#owns(instance)) container.#owned.add(instance);
    return instance as Service;
  }

  /** Makes an instance of a class that need not be registered. Disposing it is up to the caller. */
  create<Instance, Parameters extends unknown[]>(
    type: new (...parameters: Parameters) => Instance,
    ...parameters: Parameters
  ): Instance {
    this.#checkOpen();
    return this.#make(type as ServiceKey<unknown>, () => new type(...parameters), false);
  }

  /** Disposes its scopes and the instances that it has made, newest first. */
  dispose(): void {
    const owned = [...this.#owned].reverse();
    this.#isDisposed = true;
    this.#owned.clear();
    this.#instances.clear();
    if (this.#parent) this.#parent.#owned.delete(this);
    // A scope's instances may use any singleton, also one that was made after the scope.
    disposeAll(owned.sort((a, b) => Number(b instanceof Container) - Number(a instanceof Container)));
  }

  [disposeKey](): void {
    this.dispose();
  }

  /** A later registration replaces an earlier one, which is how a test puts in a double. */
  #register(lifetime: Registration['lifetime'], key: ServiceKey<unknown>, make?: ServiceFactory<unknown>): this {
    this.#registrations.set(key, { lifetime, make: make ?? (() => new (key as new () => unknown)()), home: this });
    return this;
  }

  #find(key: ServiceKey<unknown>): Registration | undefined {
    if (this.#registrations.has(key)) return this.#registrations.get(key);
    if (this.#parent) return this.#parent.#find(key);
    // A class that only inherits this is the application's own service, which has to be registered.
    const standard = Object.hasOwn(key, $createStandard) && (key as StandardKey)[$createStandard]!();
    if (standard) this.#register('singleton', key, () => standard);
    return this.#registrations.get(key);
  }

  /** A factory may hand on what another registration has made, and that must not end with the shorter life. */
  #owns(instance: unknown): boolean {
    return this.#owned.has(instance) || (!!this.#parent && this.#parent.#owns(instance));
  }

  #make<Instance>(key: ServiceKey<unknown>, make: () => Instance, isSingleton: boolean): Instance {
    making.push({ key, container: this, isSingleton });
    try {
      return untracked(make);
    } finally {
      making.pop();
    }
  }

  #checkOpen(): void {
    if (this.#isDisposed) throw new Error('This container has been disposed.');
  }
}

/**
 * A service from the container that is making the present object, or else from `Container.default`. Call it in a
 * field's initializer or a constructor. `inject(Container)` gives that container itself.
 */
export function inject<Service>(key: ServiceKey<Service>): Service {
  const container = making.at(-1)?.container ?? Container.default;
  return key === (Container as unknown) ? (container as Service) : container.get(key);
}
