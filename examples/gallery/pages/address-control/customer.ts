import { computed, observable } from 'xamlet/mvvm';

export class Address {
  @observable accessor street = '1 Quay Road';
  @observable accessor city = 'Oslo';
}

export class Customer {
  @observable accessor name = 'Harbour Supplies';
  readonly delivery = new Address();

  @computed get envelope(): string {
    return `${this.name}, ${this.delivery.street}, ${this.delivery.city}`;
  }
}
