import { batch, Notifier } from '../../reactive/index.js';
import { copyData, fieldOf, type Fields, isFields, namesIn, type Path, sameData } from './json-data.js';

/** Makes one object or array of a draft observable. */
class Part implements ProxyHandler<object> {
  proxy: object;
  readonly #name: string;
  readonly #changes = new Notifier();
  /** The parts inside it, by their data and by their proxies. */
  readonly #parts = new WeakMap<object, Part>();

  constructor(
    readonly data: object,
    name: string,
  ) {
    this.#name = name;
    this.proxy = new Proxy(data, this);
  }

  get(data: object, key: string | symbol): unknown {
    this.#changes.track();
    const value: unknown = Reflect.get(data, key);
    // One call of an array's method is one change, however many items it moves.
    if (typeof value === 'function' && Array.isArray(data) && key !== 'constructor')
      return (...parameters: unknown[]) => batch(() => value.apply(this.proxy, parameters));
    if (typeof value !== 'object' || value === null || !Object.hasOwn(data, key)) return value;
    const part = this.#parts.get(value) ?? new Part(value, `${this.#name}.${String(key)}`);
    this.#parts.set(value, part).set(part.proxy, part);
    if (Array.isArray(value)) part.#changes.track();
    return part.proxy;
  }

  has(data: object, key: string | symbol): boolean {
    this.#changes.track();
    return key in data;
  }

  ownKeys(data: object): (string | symbol)[] {
    this.#changes.track();
    return Reflect.ownKeys(data);
  }

  getOwnPropertyDescriptor(data: object, key: string | symbol): PropertyDescriptor | undefined {
    this.#changes.track();
    return Reflect.getOwnPropertyDescriptor(data, key);
  }

  set(data: object, key: string | symbol, value: unknown): boolean {
    if (value === undefined) return this.deleteProperty(data, key);
    // An array's methods move its items by assigning them, and whoever holds an item must still reach it afterwards.
    const moved = Array.isArray(data) ? this.#parts.get(value as object)?.data : undefined;
    const stored = moved ?? copyData(value, `${this.#name}.${String(key)}`);
    if (Object.hasOwn(data, key) && Reflect.get(data, key) === stored) return true;
    if (Array.isArray(data)) Reflect.set(data, key, stored);
    else Object.defineProperty(data, key, { value: stored, writable: true, enumerable: true, configurable: true });
    return this.#changed();
  }

  deleteProperty(data: object, key: string | symbol): boolean {
    return Reflect.deleteProperty(data, key) && this.#changed();
  }

  #changed(): true {
    // A list shows its items again only when it is given another array.
    if (Array.isArray(this.data)) this.proxy = new Proxy(this.data, this);
    this.#changes.notify();
    return true;
  }
}

/** A copy of some JSON data that is observable at every depth. What is assigned into it is copied too. */
export function createDraft<Value extends object>(value: Value, name: string): Value {
  return new Part(copyData(value, name), name).proxy as Value;
}

/** Makes a part of a draft equal to `value`. It touches only what differs, so that the rest of a form is undisturbed. */
export function patchDraft(draft: object, path: Path, value: unknown): void {
  const [name, ...rest] = path;
  const fields = draft as Fields;
  if (name === undefined) {
    for (const each of namesIn(fields, value as Fields)) patchDraft(draft, [each], fieldOf(value, each));
    return;
  }
  const present = fieldOf(fields, name);
  if (rest.length > 0 && !isFields(present)) fields[name] = {};
  if (rest.length > 0 || (isFields(present) && isFields(value))) patchDraft(fields[name] as object, rest, value);
  else if (!sameData(present, value)) fields[name] = value;
}
