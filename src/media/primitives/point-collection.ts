import { parseDouble, splitList, ValueType, type XamlDescription } from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import { Point } from './point.js';

/** The points of a polygon or the like, which is drawn again when they change. */
export class PointCollection extends ObservableCollection<Point> {
  static readonly xaml: XamlDescription = {};

  static parse(text: string): PointCollection {
    const numbers = splitList(text).map(parseDouble);
    if (numbers.length % 2) throw new Error(`'${text}' should have two numbers for each point, as in 0,0 10,5.`);
    return new PointCollection(numbers.flatMap((x, index) => (index % 2 ? [] : new Point(x, numbers[index + 1]))));
  }
}

/** The type of a property that holds points. A binding may give it any array or collection of them. */
export const pointsType: ValueType<Iterable<Point> | null> = new ValueType<Iterable<Point> | null>(
  'PointCollection',
  (value) => value === null || Array.isArray(value) || value instanceof ObservableCollection,
  (text) => PointCollection.parse(text),
);

/** The value of such a property as a collection that can be changed. `keep` gets the collection if it is a new one. */
export function editablePoints(
  value: Iterable<Point> | null,
  keep: (points: PointCollection) => void,
): PointCollection {
  if (value instanceof ObservableCollection) return value;
  const points = new PointCollection(value ?? []);
  keep(points);
  return points;
}
