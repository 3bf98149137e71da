import { computed, Container, inject } from 'xamlet/mvvm';
import { Accounts } from '../model/accounts.js';
import { OrdersViewModel } from './orders-view-model.js';
import { SignInViewModel } from './sign-in-view-model.js';

export class ShellViewModel {
  readonly #accounts = inject(Accounts);
  readonly #signIn = inject(Container).create(SignInViewModel);
  readonly #orders = inject(Container).create(OrdersViewModel);

  @computed get page(): SignInViewModel | OrdersViewModel {
    return this.#accounts.user === null ? this.#signIn : this.#orders;
  }
}
