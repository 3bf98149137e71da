import { type Command, command, observable, ViewModelEvent } from 'xamlet/mvvm';

export interface Closeable {
  close(): void;
}

/** Three ways in which WPF's view models close a window. */
export class LoginViewModel {
  readonly closeRequested = new ViewModelEvent();
  @observable accessor isDone = false;
  @observable accessor userName = '';
  @observable accessor refusal = '';

  readonly byParameterCommand = this.#logIn((window: Closeable) => window.close());
  readonly byEventCommand = this.#logIn(() => this.closeRequested.raise());
  readonly byBehaviorCommand = this.#logIn(() => (this.isDone = true));

  readonly closingCommand = command((args: { cancel: boolean }) => {
    args.cancel = this.userName !== '' && this.userName !== this.session.userName;
    this.refusal = args.cancel ? 'Log in, or clear the name.' : '';
  });

  constructor(private readonly session: { userName: string | undefined }) {}

  #logIn<Parameter = void>(close: (parameter: Parameter) => unknown): Command<Parameter> {
    const logIn = (parameter: Parameter): void => {
      this.session.userName = this.userName;
      close(parameter);
    };
    return command(logIn, { canExecute: () => this.userName !== '' });
  }
}
