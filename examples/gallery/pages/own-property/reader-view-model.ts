import { command, observable } from 'xamlet/mvvm';

export class ReaderViewModel {
  @observable accessor zoom = 1;
  readonly largerCommand = command(() => (this.zoom += 0.5), { canExecute: () => this.zoom < 3 });
}
