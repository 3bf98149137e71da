import { computed, ObservableCollection } from 'xamlet/mvvm';

export class Cargo {
  readonly available = new ObservableCollection([
    { name: 'Apples', weight: 40 },
    { name: 'Rope', weight: 12 },
    { name: 'Tea', weight: 5 },
  ]);
  readonly loaded = new ObservableCollection<{ name: string; weight: number }>();

  @computed get weight(): number {
    return this.loaded.toArray().reduce((sum, { weight }) => sum + weight, 0);
  }
}
