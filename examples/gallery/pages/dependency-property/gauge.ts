import { attachedProperty, dependencyProperty, Label, readOnlyProperty } from 'xamlet';

export class Gauge extends Label {
  static readonly capacityProperty = dependencyProperty(this, 'Capacity', Number, {
    default: 100,
    validate: (capacity) => capacity > 0,
  });
  static readonly levelProperty = dependencyProperty(this, 'Level', Number, {
    twoWayByDefault: true,
    coerce: (gauge, level) => Math.min(level, gauge.capacity),
    changed: (gauge) => gauge.describe(),
  });
  static readonly unitProperty = attachedProperty(this, 'Unit', String, { inherits: true }).addOwner(this, {
    changed: (gauge) => gauge.describe(),
  });
  static readonly #isFullKey = readOnlyProperty(this, 'IsFull', Boolean);
  static readonly isFullProperty = this.#isFullKey.property;

  // XAML needs only the lines above. These give the accessors their types.
  declare capacity: number;
  declare level: number;
  declare unit: string;
  declare readonly isFull: boolean;

  describe(): void {
    this.setValue(Gauge.#isFullKey, this.level === this.capacity);
    this.content = `${this.level} of ${this.capacity} ${this.unit}${this.isFull ? ', full' : ''}`;
  }
}

export class Tank extends Gauge {
  static {
    this.capacityProperty.overrideMetadata(this, { default: 500 });
  }
}
