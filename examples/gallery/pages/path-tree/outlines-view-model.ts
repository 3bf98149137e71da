import { command, observable } from 'xamlet/mvvm';

interface Region {
  readonly name: string;
  readonly code: string;
  readonly parts: readonly Region[];
}

const region = (name: string, code: string, ...parts: Region[]): Region => ({ name, code, parts });
const chapter = (title: string, ...sections: object[]): object => ({ title, sections });

export class OutlinesViewModel {
  readonly #bergen = region('Bergen', 'BGO');
  readonly regions = [
    region('Europe', 'EU', region('Norway', 'NO', region('Oslo', 'OSL'), this.#bergen)),
    region('South America', 'SA', region('Peru', 'PE', region('Lima', 'LIM'))),
  ];
  readonly chapters = [chapter('Knots', chapter('Bends'), chapter('Hitches')), chapter('Tides')];
  @observable accessor region: Region | null = null;
  @observable accessor showsCodes = false;

  readonly goToBergenCommand = command(() => void (this.region = this.#bergen));

  get label(): string {
    return this.showsCodes ? 'Code' : 'Name';
  }
}
