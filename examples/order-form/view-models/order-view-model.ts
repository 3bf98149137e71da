import { command, computed, observable } from 'xamlet/mvvm';

export class OrderViewModel {
  @observable accessor quantity = 1;
  @observable accessor price = 9.5;
  @observable accessor status = '';

  @computed get total(): number {
    return this.quantity * this.price;
  }

  readonly saveCommand = command(() => this.save(), { canExecute: () => this.quantity > 0 });

  async save(): Promise<void> {
    this.status = `Saved an order of ${this.quantity}.`;
  }
}
