import { TimeSpan } from '../format/index.js';
import { ObservableCollection, Signal } from '../reactive/index.js';

/** An object of a case's data. */
class JsonModel {
  toString(): string {
    return 'JsonModel';
  }
}

/** Makes a view model of JSON: its objects notify, and its arrays are observable collections. */
export function modelOf(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return new ObservableCollection(json.map(modelOf));
  if ('$int' in json) return json.$int;
  if ('$date' in json) return new Date(String(json.$date).replace(/^[\d-]+$/, '$&T00:00'));
  if ('$milliseconds' in json) return new TimeSpan(Number(json.$milliseconds));

  const model = new JsonModel();
  for (const [name, member] of Object.entries(json)) {
    const signal = new Signal(modelOf(member));
    Object.defineProperty(model, name, {
      enumerable: true,
      get: () => signal.value,
      set(value: unknown) {
        signal.value = value;
      },
    });
  }
  return model;
}

/** Follows a path such as `People.0.Address`. */
export function follow(data: unknown, path: readonly string[]): object {
  return path.reduce((holder: object, name) => {
    const next: unknown =
      holder instanceof ObservableCollection
        ? holder.at(Number(name))
        : Object.hasOwn(holder, name) && Reflect.get(holder, name);
    if (typeof next !== 'object' || next === null) throw new Error(`The data has no object at '${path.join('.')}'.`);
    return next;
  }, Object(data));
}
