import { CollectionView, PropertyGroupDescription } from 'xamlet';
import { observable, ObservableCollection } from 'xamlet/mvvm';

export class Shipment {
  @observable accessor port: string;
  @observable accessor #tonnes: number;

  constructor(
    readonly reference: string,
    readonly cargo: string,
    port: string,
    tonnes: number,
  ) {
    this.port = port;
    this.#tonnes = tonnes;
  }

  get tonnes(): number {
    return this.#tonnes;
  }

  set tonnes(tonnes: number) {
    if (!Number.isFinite(tonnes) || tonnes <= 0) throw new RangeError('Enter a weight above 0.');
    this.#tonnes = tonnes;
  }
}

export class ShipmentsViewModel {
  @observable accessor search = '';
  readonly shipments = new ObservableCollection([
    new Shipment('S-101', 'Timber', 'Oslo', 40),
    new Shipment('S-102', 'Coffee', 'Lima', 12),
    new Shipment('S-103', 'Copper', 'Lima', 75),
    new Shipment('S-104', 'Salmon', 'Oslo', 18),
    new Shipment('S-105', 'Cotton', 'Mumbai', 30),
    new Shipment('S-102', 'Tea', 'Mumbai', 6),
  ]);
  readonly #byReference = new CollectionView(this.shipments);

  constructor() {
    this.#byReference.groupDescriptions.add(new PropertyGroupDescription('Reference'));
  }

  /** Grouping takes one pass, however long the list is. */
  get duplicates(): string {
    return this.#byReference
      .groups!.filter(({ itemCount }) => itemCount > 1)
      .map(({ name }) => String(name))
      .join(', ');
  }
}
