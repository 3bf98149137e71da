import { command, Container, inject, observable, ObservableCollection } from 'xamlet/mvvm';

/** An abstract class stands for an interface. */
export abstract class Prices {
  abstract readonly ticket: number;
}

export class Safe {
  @observable accessor cash = 0;
}

/** Each till's scope has one, and disposes it. */
export class Drawer {
  readonly #safe = inject(Safe);
  @observable accessor cash = 0;

  dispose(): void {
    this.#safe.cash += this.cash;
  }
}

export class TillViewModel {
  readonly #scope = inject(Container);
  readonly #shop = inject(ShopViewModel);
  readonly #prices = inject(Prices);
  readonly drawer = inject(Drawer);

  readonly sellCommand = command(() => (this.drawer.cash += this.#prices.ticket));
  readonly closeCommand = command(() => this.#scope.dispose());

  dispose(): void {
    this.#shop.tills.remove(this);
  }
}

export class ShopViewModel {
  readonly #services = inject(Container);
  readonly safe = inject(Safe);
  readonly tills = new ObservableCollection<TillViewModel>();

  readonly openTillCommand = command(() => this.tills.add(this.#services.createScope().get(TillViewModel)));
}
