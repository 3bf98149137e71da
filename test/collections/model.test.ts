import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CollectionView, Dispatcher, PropertyGroupDescription, SortDescription } from 'xamlet';
import { batch, ObservableCollection } from 'xamlet/mvvm';
import { Person } from '../binding/models.js';

const fields = fc.record({
  name: fc.constantFrom('a', 'b', 'c'),
  age: fc.nat(30),
  city: fc.constantFrom('X', 'Y', 'Z'),
});
const edit = fc.oneof(
  fc.record({ kind: fc.constant('splice'), at: fc.nat(), count: fc.nat(3), added: fc.array(fields, { maxLength: 3 }) }),
  fc.record({ kind: fc.constant('splice'), at: fc.nat(), count: fc.constant(0), added: fc.tuple(fields) }),
  fc.record({ kind: fc.constant('splice'), at: fc.nat(), count: fc.constant(1), added: fc.constant([]) }),
  fc.record({ kind: fc.constant('move'), at: fc.nat(), to: fc.nat() }),
  fc.record({ kind: fc.constant('change'), at: fc.nat(), fields }),
  fc.record({ kind: fc.constantFrom('twice', 'ageAll', 'refresh'), at: fc.nat() }),
);
const scenario = fc.record({
  start: fc.array(fields, { maxLength: 60, size: 'max' }),
  sort: fc.constantFrom('none', 'keys', 'custom'),
  isFiltered: fc.boolean(),
  groupBy: fc.constantFrom([], ['city'], ['city', 'name']),
  rounds: fc.array(fc.tuple(fc.boolean(), fc.array(edit, { minLength: 1, maxLength: 4 })), { maxLength: 12 }),
});

let made = 0;
const personOf = (values) => Object.assign(new Person(), values, { id: made++ });
const ids = (people) => [...people].map(({ id }) => id);
const byAge = (one, other) => other.age - one.age;
const isShown = ({ age }) => age % 3 !== 0;

function apply(people, view, step) {
  const at = step.at % (people.length || 1);
  if (step.kind === 'splice') people.splice(at, Math.min(step.count, people.length - at), step.added.map(personOf));
  else if (step.kind === 'refresh') view.refresh();
  else if (people.length === 0) return;
  else if (step.kind === 'move') people.move(at, step.to % people.length);
  else if (step.kind === 'change') Object.assign(people.at(at), step.fields);
  else if (step.kind === 'twice') people.add(people.at(at));
  else for (const person of people) person.age = (person.age * 7 + at) % 31;
}

/** Checks each group against the model's items of that name, and returns the leaves in the view's order of groups. */
function leavesOf(items, expected, [key, ...deeper]) {
  if (!key) {
    expect(ids(items)).toEqual(ids(expected));
    return expected;
  }
  const names = new Set(expected.map((each) => each[key]));
  expect([items.length, new Set(items.map(({ name }) => name))]).toEqual([names.size, names]);
  return items.toArray().flatMap((group) => {
    const members = expected.filter((each) => each[key] === group.name);
    expect(group.itemCount).toBe(members.length);
    return leavesOf(group.items, members, deeper);
  });
}

test('a live view equals filtering, sorting and grouping afresh, and so does a copy kept by its notifications', () => {
  const property = fc.property(scenario, ({ start, sort, isFiltered, groupBy, rounds }) => {
    const people = new ObservableCollection(start.map(personOf));
    const view = new CollectionView(people);
    Object.assign(view, { isLiveSorting: true, isLiveFiltering: true, isLiveGrouping: true });
    if (sort === 'keys') view.sortDescriptions.add(new SortDescription('Age', 'Descending'));
    if (sort === 'custom') view.customSort = byAge;
    if (isFiltered) view.filter = isShown;
    view.groupDescriptions.addRange(groupBy.map((key) => new PropertyGroupDescription(key)));
    const copy = [...view];
    view.subscribe((change) => {
      if (change.kind === 'move') copy.splice(change.to, 0, ...copy.splice(change.from, 1));
      else expect(ids(copy.splice(change.index, change.removed.length, ...change.added))).toEqual(ids(change.removed));
    });

    for (const [isBatched, steps] of rounds) {
      const run = () => steps.forEach((step) => apply(people, view, step));
      if (isBatched) batch(run);
      else run();
      Dispatcher.current.flush();
      const expected = people.filter((person) => !isFiltered || isShown(person));
      if (sort !== 'none') expected.sort(byAge);
      expect(ids(view)).toEqual(ids(leavesOf(view.groups ?? view, expected, groupBy)));
      expect(ids(copy)).toEqual(ids(view));
      expect(view.currentPosition).toBeLessThan(view.length);
    }
  });
  fc.assert(property, { numRuns: 600 });
});
