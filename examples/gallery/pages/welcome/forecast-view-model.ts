import { computed, observable } from 'xamlet/mvvm';

const TALLEST_BAR = 130;

export class ForecastViewModel {
  @observable accessor growth = 6;
  @observable accessor hasSeason = true;

  @computed get sales(): number[] {
    const season = (month: number): number => (this.hasSeason ? 1 + Math.sin((Math.PI * month) / 11) ** 4 : 1);
    return Array.from({ length: 12 }, (_, month) => 8000 * (1 + this.growth / 100) ** month * season(month));
  }

  get total(): number {
    return this.sales.reduce((sum, each) => sum + each);
  }

  get months(): { start: Date; height: number }[] {
    const most = Math.max(...this.sales);
    return this.sales.map((each, month) => ({ start: new Date(2030, month), height: (TALLEST_BAR * each) / most }));
  }
}
