import { computed, observable, ObservableCollection } from 'xamlet/mvvm';

export class Route {
  readonly ports = [
    'Antwerp',
    'Bergen',
    'Bilbao',
    'Cork',
    'Gdansk',
    'Genoa',
    'Hamburg',
    'Lisbon',
    'Oslo',
    'Riga',
    'Tallinn',
    'Valencia',
  ];
  readonly stops = new ObservableCollection(['Cork']);
  @observable accessor from = 'Bergen';
  @observable accessor to = 'Oslo';

  @computed get summary(): string {
    return [this.from, ...this.stops, this.to].join(', ');
  }
}
