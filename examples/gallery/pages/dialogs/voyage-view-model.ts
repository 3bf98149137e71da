import { command, Dialogs, DialogViewModel, hasInputErrors, inject, ListSelector, observable } from 'xamlet/mvvm';

const PORTS = [{ name: 'Bergen' }, { name: 'Lima' }, { name: 'Mombasa' }, { name: 'Osaka' }];

export class CargoDialog extends DialogViewModel<number> {
  readonly title = 'Cargo';
  @observable accessor crates = 10;

  /** While the box holds text that is no number, `crates` still has the last number that it held. */
  readonly loadCommand = command(() => this.close(this.crates), {
    canExecute: () => !hasInputErrors(this) && Number.isInteger(this.crates) && this.crates > 0,
  });
}

export class VoyageViewModel {
  readonly #dialogs = inject(Dialogs);
  @observable accessor crates = 0;
  @observable accessor port = PORTS[0]!;

  readonly loadCommand = command(async () => this.#load(await this.#dialogs.showDialog(new CargoDialog())));
  readonly loadModelessCommand = command(async () => this.#load(await this.#dialogs.show(new CargoDialog())));

  readonly choosePortCommand = command(async () => {
    this.port = (await this.#dialogs.showDialog(new ListSelector('Choose a port', PORTS, 'name'))) ?? this.port;
  });

  readonly unloadCommand = command(
    async () => {
      const options = { caption: 'Unload', buttons: 'YesNo', image: 'Question' } as const;
      if ((await this.#dialogs.showMessage(`Unload all ${this.crates} crates?`, options)) === 'Yes') this.crates = 0;
    },
    { canExecute: () => this.crates > 0 },
  );

  get summary(): string {
    return `${this.crates} crates for ${this.port.name}`;
  }

  /** A dialog that is cancelled gives undefined. */
  #load(crates = 0): void {
    this.crates += crates;
  }
}
