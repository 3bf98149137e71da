import { command, Container, Dialogs, DialogViewModel, inject, observable } from 'xamlet/mvvm';

/** The direct way: the window is open for as long as this is. */
export class SignInDialog extends DialogViewModel<string> {
  readonly #dialogs = inject(Dialogs);
  readonly title = 'Sign in';
  @observable accessor userName = '';

  readonly signInCommand = command(() => this.close(this.userName), { canExecute: () => this.userName !== '' });

  protected override async canCancel(): Promise<boolean> {
    return (
      !this.userName || (await this.#dialogs.showMessage('Leave without signing in?', { buttons: 'YesNo' })) === 'Yes'
    );
  }
}

export class SessionViewModel {
  readonly #services = inject(Container);
  readonly #dialogs = inject(Dialogs);
  @observable accessor userName: string | undefined;

  readonly signInCommand = command(async () => {
    // A dialog that is cancelled gives undefined, and whoever was signed in still is.
    this.userName = (await this.#dialogs.showDialog(this.#services.create(SignInDialog))) ?? this.userName;
  });

  get status(): string {
    return this.userName ? `Signed in as ${this.userName}.` : 'Nobody is signed in.';
  }
}
