// A record is stored as JSON, which has no Decimal and no dates. The draft holds such values, the store holds their text,
// and this knows which members they are. Nothing in the record says so, and so its format is the same with or without them.
import {
  $formatted,
  $fromJson,
  type ConvertingType,
  isExactValue,
  type MemberType,
  type MemberTypes,
} from '../../format/index.js';
import { fieldsFrom, isComposite } from './json-data.js';

export const within = (path: string, name: string): string => (path ? `${path}.${name}` : name);

/** Copies data, and lets `change` replace each value that is no object or array. The rows of a list have its path. */
function mapValues(data: unknown, path: string, change: (value: unknown, path: string) => unknown): unknown {
  if (Array.isArray(data)) return data.map((item) => mapValues(item, path, change));
  if (!isComposite(data)) return change(data, path);
  return fieldsFrom(Object.keys(data), (name) => mapValues(Reflect.get(data, name), within(path, name), change));
}

/** The types of a record's members, by their paths. A path has no indexes: `lines.price`. */
export class RecordTypes {
  readonly #declared = new Map<string, MemberType>();
  /** What the initial value has in the other members. It only tells what text for a null there has to become. */
  readonly #hinted = new Map<string, Function>();
  readonly #stored = new Map<string, ConvertingType & Function>();

  constructor(
    private readonly id: string,
    initial: object,
    types: MemberTypes = {},
  ) {
    mapValues(initial, '', (value, path) => {
      if (isExactValue(value)) this.#declared.set(path, value.constructor);
      else if (value !== null && value !== undefined) this.#hinted.set(path, Object(value).constructor);
    });
    for (const [path, type] of Object.entries(types)) this.#declared.set(path, type);
    for (const [path, type] of this.#declared) {
      const stored = [type].flat().find((each) => each && $fromJson in each);
      if (stored) this.#stored.set(path, stored as ConvertingType & Function);
    }
    this.check(initial, '');
  }

  /** The types of the members of the object at a path, for bindings. */
  of(path: string, fields: Readonly<Record<string, unknown>>): MemberTypes {
    const typeOf = (name: string): MemberType | undefined => {
      const hint = fields[name] === null ? this.#hinted.get(within(path, name)) : undefined;
      return this.#declared.get(within(path, name)) ?? (hint && [hint, null]);
    };
    return fieldsFrom(Object.keys(fields), typeOf) as MemberTypes;
  }

  /** Throws for data that would not be the same once it had been stored and loaded. */
  check(data: unknown, at: string): void {
    mapValues(data, at, (value, path) => {
      const [type, own] = [this.#stored.get(path), isExactValue(value) ? value.constructor : undefined];
      if (type === own || value === null || value === undefined) return;
      const name = within(this.id, path);
      if (type) throw new TypeError(`${name} is a ${type.name}, and cannot be a ${own?.name ?? typeof value}.`);
      throw new TypeError(
        `${name} cannot be a ${own!.name} until the session knows that. Give it the option types: { '${path}': ${own!.name} }.`,
      );
    });
  }

  /** The JSON to store. Data with no such members is that already. */
  toJson(data: object): object {
    this.check(data, '');
    if (this.#stored.size === 0) return data;
    return mapValues(data, '', (value) => {
      if (!isExactValue(value)) return value;
      // A TimeSpan has no `toJSON`, and its default format is the one for JSON.
      return (value as { toJSON?(): string }).toJSON?.() ?? value[$formatted]('', '');
    }) as object;
  }

  fromJson(json: object): object {
    if (this.#stored.size === 0) return json;
    return mapValues(json, '', (value, path) => {
      const type = this.#stored.get(path);
      const read = type && value !== null ? type[$fromJson]!(value) : value;
      if (read === undefined && value !== undefined)
        throw new Error(`${within(this.id, path)} is ${JSON.stringify(value)}, which is not a ${type!.name}.`);
      return read;
    }) as object;
  }
}
