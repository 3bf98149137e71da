import type { MultiValueConverter, ValueConverter } from 'xamlet';
import { observable } from 'xamlet/mvvm';

export class Parcel {
  @observable accessor width = 40;
  @observable accessor depth = 30;
}

export class LengthConverter implements ValueConverter {
  /** `convert` reads it, so a change refreshes every binding that uses this converter. */
  @observable accessor usesInches = false;

  convert(centimetres: number, _type: unknown, word: string): string {
    return this.usesInches ? `${(centimetres / 2.54).toFixed(1)} in ${word}` : `${centimetres} cm ${word}`;
  }
}

export class AreaConverter implements MultiValueConverter {
  convert([width, depth]: [number, number]): number {
    return width * depth;
  }
}
