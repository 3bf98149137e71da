import { command, computed, observable } from 'xamlet/mvvm';

class Order {
  @observable accessor customer = 'Harbour Supplies';
  @observable accessor quantity = 3;
}

export class PickingViewModel {
  readonly order = new Order();
  @observable accessor picked = 0;

  @computed get progress(): string {
    return `${this.picked} picked / ${this.order.quantity - this.picked} open`;
  }

  readonly pickCommand = command(() => this.picked++, { canExecute: () => this.picked < this.order.quantity });
  readonly addCommand = command(() => this.order.quantity++);
}
