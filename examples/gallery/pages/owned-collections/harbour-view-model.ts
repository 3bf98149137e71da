import { command, observable, type Owned, OwnedCollection } from 'xamlet/mvvm';

export class Sailor implements Owned<Boat> {
  /** Only a boat's crew sets this. */
  @observable accessor owner: Boat | null = null;

  constructor(readonly name: string) {}

  get whereabouts(): string {
    return `${this.name} is ${this.owner ? `on the ${this.owner.name}` : 'ashore'}.`;
  }
}

export class Boat {
  readonly crew = new OwnedCollection<Boat, Sailor>(this);

  constructor(readonly name: string) {}
}

export class HarbourViewModel {
  readonly ferry = new Boat('ferry');
  readonly tug = new Boat('tug');
  readonly sailors = ['Cook', 'Mate', 'Pilot'].map((name) => new Sailor(name));

  /** From the shore to the ferry, to the tug, and ashore again. */
  readonly moveCommand = command((sailor: Sailor) => {
    const { owner } = sailor;
    owner?.crew.remove(sailor);
    if (owner !== this.tug) (owner ? this.tug : this.ferry).crew.add(sailor);
  });
}
