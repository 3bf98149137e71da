import type { ValueConverter } from 'xamlet';

export class EitherText implements ValueConverter {
  whenTrue = '';
  whenFalse = '';

  convert(value: unknown): string {
    return value ? this.whenTrue : this.whenFalse;
  }
}
