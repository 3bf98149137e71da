import { type Command, command, MirroredCollection, observable, ObservableCollection } from 'xamlet/mvvm';

export class Person {
  @observable accessor name: string;
  @observable accessor age: number;

  constructor(name: string, age: number) {
    this.name = name;
    this.age = age;
  }
}

export class PersonViewModel {
  constructor(readonly model: Person) {}

  get name(): string {
    return this.model.name;
  }

  set name(name: string) {
    this.model.name = name.trim();
  }

  get age(): number {
    return this.model.age;
  }

  set age(age: number) {
    if (!Number.isInteger(age) || age < 0 || age > 130) throw new RangeError('Enter an age from 0 to 130.');
    this.model.age = age;
  }

  get isAdult(): boolean {
    return this.age >= 18;
  }
}

const household = (): Person[] => [new Person('Parent', 41), new Person('Child', 9), new Person('Grandparent', 73)];

/** The commands change only the model. The rows follow it. */
export class PeopleViewModel {
  readonly #models = new ObservableCollection(household());
  readonly people = new MirroredCollection(this.#models, (person) => new PersonViewModel(person));
  @observable accessor selected: PersonViewModel | null = null;

  readonly addCommand = command(() => this.#models.add(new Person('Guest', 30)));
  readonly removeCommand = this.#onSelected((index) => this.#models.removeAt(index));
  readonly moveCommand = this.#onSelected((index) => this.#models.move(index, 0));
  readonly replaceCommand = this.#onSelected((index) => this.#models.set(index, new Person('Lodger', 22)));
  readonly resetCommand = command(() => this.#models.replaceAll(household()));

  get modelText(): string {
    return this.#models.map(({ name, age }) => `${name} ${age}`).join(', ');
  }

  #onSelected(change: (index: number) => void): Command {
    return command(() => change(this.#models.indexOf(this.selected!.model)), {
      canExecute: () => this.selected !== null,
    });
  }
}
