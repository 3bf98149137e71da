import { observable } from 'xamlet/mvvm';

const COLOURS = ['SteelBlue', 'SeaGreen', 'Goldenrod', 'IndianRed', 'MediumPurple', 'CadetBlue', 'Peru'];

export class Tile {
  constructor(readonly number: number) {}

  get name(): string {
    return String(this.number);
  }

  get colour(): string {
    return COLOURS[this.number % COLOURS.length]!;
  }
}

export class TilesViewModel {
  readonly tiles = Array.from({ length: 1_000_000 }, (_, index) => new Tile(index + 1));
  @observable accessor chosen: Tile | null = null;
}
