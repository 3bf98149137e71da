export const SENSORS = 18;

/** Plain members bind too, and cost less memory than observable ones. */
export class Reading {
  note = '';

  constructor(readonly number: number) {}

  get values(): number[] {
    const values = [];
    for (let sensor = 1; sensor <= SENSORS; sensor++) values.push(50 + 50 * Math.sin(this.number * sensor));
    return values;
  }
}

export class ReadingsViewModel {
  readonly readings = Array.from({ length: 1_000_000 }, (_, index) => new Reading(index + 1));
}
