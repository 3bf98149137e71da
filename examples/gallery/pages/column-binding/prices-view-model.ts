import { observable } from 'xamlet/mvvm';

export class PricesViewModel {
  @observable accessor currency = 'EUR';
  @observable accessor showsCosts = false;
  readonly prices = [
    { article: 'Anchor', price: 120, cost: 74.5, supplier: 'Foundry' },
    { article: 'Lantern', price: 34.5, cost: 19, supplier: 'Glassworks' },
    { article: 'Rope', price: 9.25, cost: 4.1, supplier: 'Ropewalk' },
  ];
}
