import { command, observable, ObservableCollection } from 'xamlet/mvvm';

export interface Article {
  readonly name: string;
  readonly price: number;
}

export class StockViewModel {
  @observable accessor catalogue: readonly Article[] = [];
  readonly order = new ObservableCollection<Article>();

  readonly orderCommand = command((article: Article | null) => this.order.add({ ...article! }), {
    canExecute: (article) => article !== null,
  });

  get total(): number {
    return this.order.toArray().reduce((sum, { price }) => sum + price, 0);
  }

  load(): void {
    this.catalogue = [
      { name: 'Anchor', price: 120 },
      { name: 'Lantern', price: 34.5 },
      { name: 'Rope', price: 9.25 },
    ];
  }
}
