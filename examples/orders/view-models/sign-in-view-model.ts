import { command, inject, observable } from 'xamlet/mvvm';
import { Accounts } from '../model/accounts.js';

export class SignInViewModel {
  readonly #accounts = inject(Accounts);
  @observable accessor name = '';
  @observable accessor password = '';
  @observable accessor error = '';

  readonly signInCommand = command(() => this.#signIn(), {
    canExecute: () => this.name.trim() !== '' && this.password !== '',
  });

  async #signIn(): Promise<void> {
    const isKnown = await this.#accounts.signIn(this.name.trim(), this.password);
    this.error = isKnown ? '' : 'The name or the password is wrong.';
    this.password = '';
  }
}
