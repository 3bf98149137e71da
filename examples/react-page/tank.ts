import { command, observable } from 'xamlet/mvvm';

export class Tank {
  @observable accessor litres = 40;

  readonly fillCommand = command(() => (this.litres = 100), { canExecute: () => this.litres < 100 });
}
