import { Choice } from 'xamlet/mvvm';

const SERIES = { Garden: ['G10', 'G20'], Marine: ['M5', 'M50'], Industrial: ['X100', 'X400'] };
type Family = keyof typeof SERIES;

export class Pump {
  readonly family = new Choice('Family', () => Object.keys(SERIES) as Family[]);
  readonly series = new Choice('Series', () => SERIES[this.family.value!]);
}

/** Its options depend on two choices of another object. */
export class Motor {
  readonly voltage = new Choice('Voltage', () => {
    if (this.pump.family.value === 'Marine') return [12, 24];
    return this.pump.series.value === 'X400' ? [400] : [110, 230];
  });

  constructor(private readonly pump: Pump) {}
}

export class PumpOrder {
  readonly pump = new Pump();
  readonly motor = new Motor(this.pump);

  get summary(): string {
    return `${this.pump.family.value} ${this.pump.series.value} at ${this.motor.voltage.value} V`;
  }
}
