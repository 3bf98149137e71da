import { command, observable } from 'xamlet/mvvm';

export class Place {
  @observable accessor name: string;
  isOpen = true;

  constructor(
    name: string,
    readonly parts: readonly Place[] = [],
  ) {
    this.name = name;
  }
}

/** It has a stand-in for a child, which gives it an arrow, and asks for the real ones when it is first opened. */
export class RemotePlace {
  @observable accessor name = 'Other site';
  @observable accessor parts = [new Place('Loading…')];
  #isOpen = false;
  #hasAsked = false;

  get isOpen(): boolean {
    return this.#isOpen;
  }

  set isOpen(isOpen: boolean) {
    this.#isOpen = isOpen;
    if (isOpen) void this.#load();
  }

  async #load(): Promise<void> {
    if (this.#hasAsked) return;
    this.#hasAsked = true;
    await new Promise((resolve) => setTimeout(resolve, 400));
    this.parts = many(3, (bay) => new Place(`Bay ${bay}`));
  }
}

function many(count: number, make: (number: number) => Place): Place[] {
  return Array.from({ length: count }, (_, index) => make(index + 1));
}

export class WarehouseViewModel {
  readonly #aisles = many(100, (aisle) => {
    const shelves = many(
      10,
      (shelf) =>
        new Place(
          `Shelf ${aisle}.${shelf}`,
          many(100, (bin) => new Place(`Bin ${aisle}.${shelf}.${bin}`)),
        ),
    );
    return new Place(`Aisle ${aisle}`, shelves);
  });
  readonly places = [new RemotePlace(), ...this.#aisles];
  @observable accessor selected: Place | RemotePlace | null = null;

  readonly goToMiddleCommand = command(() => void (this.selected = this.#aisles[49]!.parts[4]!.parts[49]!));
}
