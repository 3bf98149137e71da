import { observable, ObservableCollection } from 'xamlet/mvvm';
import { $visualChildren } from '#layers/framework';

export class Person {
  @observable accessor name;
  @observable accessor age;
  @observable accessor city;

  constructor(name = 'Ada', age = 36, city = 'Oslo') {
    this.name = name;
    this.age = age;
    this.city = city;
  }
}

export class Team {
  @observable accessor title = 'Red';
  @observable accessor size = 10;
  @observable accessor owner = new Person();
  people = new ObservableCollection([new Person('Cy', 30, 'Lima'), new Person('ada', 50), new Person('Bo', 20)]);
}

/** The text of each TextBlock under an element, in order. */
export function textsIn(element) {
  return element.constructor.name === 'TextBlock' ? [element.text] : element[$visualChildren].flatMap(textsIn);
}

/** Whether the object that `make` returns is collected, once nothing here refers to it. */
export async function isCollected(make) {
  const reference = new WeakRef(make());
  for (let round = 0; round < 5; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
    if (!reference.deref()) return true;
  }
  return false;
}
