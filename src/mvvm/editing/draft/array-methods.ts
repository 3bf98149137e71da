import { batch, untracked } from '../../../reactive/index.js';

/** A list that knows two changes. */
export interface EditableList {
  readonly proxy: object;
  readonly items: readonly unknown[];
  splice(index: number, count: number, values: readonly unknown[]): unknown[];
  /** Takes the same items in another order. */
  reorder(items: readonly unknown[]): void;
}

/** The methods that change an array, each as one change. Array's own would assign every item that they shift. */
export function arrayMethods(list: EditableList): ReadonlyMap<string | symbol, unknown> {
  const add = (index: number, values: unknown[]): number => {
    list.splice(index, 0, values);
    return list.items.length;
  };
  const removeAt = (index: number): unknown => (list.items.length > 0 ? list.splice(index, 1, [])[0] : undefined);
  const reorder = (items: unknown[]): object => {
    list.reorder(items);
    return list.proxy;
  };
  const asOneChange =
    (name: 'fill' | 'copyWithin') =>
    (...parameters: unknown[]): unknown =>
      untracked(() => batch(() => Reflect.apply(Array.prototype[name], list.proxy, parameters)));

  return new Map<string, unknown>(
    Object.entries({
      push: (...values: unknown[]) => add(list.items.length, values),
      unshift: (...values: unknown[]) => add(0, values),
      pop: () => removeAt(list.items.length - 1),
      shift: () => removeAt(0),
      splice: (...parameters: [start?: number, count?: number, ...values: unknown[]]) => {
        const [start, count, ...values] = parameters;
        const { length } = list.items;
        const index = within(whole(start) < 0 ? length + whole(start) : whole(start), length);
        return list.splice(index, within(parameters.length === 1 ? length : whole(count), length - index), values);
      },
      reverse: () => reorder(list.items.toReversed()),
      sort: (compare?: (one: unknown, other: unknown) => number) => reorder(list.items.toSorted(compare)),
      fill: asOneChange('fill'),
      copyWithin: asOneChange('copyWithin'),
    }),
  );
}

function whole(value: number | undefined): number {
  return Math.trunc(Number(value)) || 0;
}

function within(value: number, most: number): number {
  return Math.min(Math.max(value, 0), most);
}
