import { command, observable } from 'xamlet/mvvm';

export class Counter {
  @observable accessor count = 0;
  readonly addCommand = command(() => void this.count++);
}
