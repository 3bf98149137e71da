import { ObservableCollection, type Subscription, subscription } from '../../reactive/index.js';

/** A place in a view model where a view offers what only a view can do, behind an interface. */
export class ViewService<Service extends object> {
  readonly #offers = new ObservableCollection<{ readonly service: Service }>();

  /** The newest service on offer, or null while there is none. Observable. */
  get current(): Service | null {
    return this.#offers.at(-1)?.service ?? null;
  }

  /** Offers a service until the result is disposed. A view calls this inside `whileLoaded`. */
  provide(service: Service): Subscription {
    const offer = { service };
    this.#offers.add(offer);
    return subscription(() => this.#offers.remove(offer));
  }
}
