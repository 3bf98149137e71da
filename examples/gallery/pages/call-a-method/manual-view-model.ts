import { type Command, command, inject, Messenger, observable, ViewService } from 'xamlet/mvvm';

/** A WebBrowser has these members, so it is the service as it is. */
export interface Browser {
  readonly canGoBack: boolean;
  goBack(): void;
}

export class GoBackMessage {}

export class ManualViewModel {
  readonly #messenger = inject(Messenger);
  readonly browser = new ViewService<Browser>();
  readonly #whenPossible = { canExecute: () => this.browser.current?.canGoBack ?? false };

  readonly byInterfaceCommand = command(() => this.browser.current!.goBack(), this.#whenPossible);

  @observable accessor pushedCommand: Command | null = null;

  readonly byMessageCommand = command(() => this.#messenger.send(new GoBackMessage()), this.#whenPossible);

  /** The view puts it back to false. */
  @observable accessor wantsToGoBack = false;
  readonly byFlagCommand = command(() => (this.wantsToGoBack = true), this.#whenPossible);
}
