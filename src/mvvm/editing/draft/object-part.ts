import { $memberTypes } from '../../../format/index.js';
import { batch, isTracking, Notifier, pendingInputs, untracked } from '../../../reactive/index.js';
import { copyData, fieldOf, type Fields, fieldsFrom, namesIn, setField } from '../json-data.js';
import { within } from '../record-types.js';
import type { Row } from '../row.js';
import { type InputReader, Part, partOf } from './part.js';

/** An object of a draft. Each member has its own signal, so that it is known which members a binding shows. */
export class ObjectPart extends Part {
  readonly #fields: Fields = {};
  readonly #names = new Notifier();
  #members: Map<string | symbol, Notifier> | undefined;

  override at(step: string | Row): unknown {
    return typeof step === 'string' ? fieldOf(this.#fields, step) : undefined;
  }

  override stepTo({ proxy }: Part): string {
    return Object.keys(this.#fields).find((name) => this.#fields[name] === proxy)!;
  }

  override fill(source: object): void {
    for (const [name, value] of Object.entries(source)) {
      const isOwn = partOf(value)?.holder === this;
      if (value !== undefined && !isOwn) this.#store(name, this.owner.take(value, this, name));
    }
  }

  override patch(data: object): void {
    for (const name of namesIn(this.#fields, data as Fields)) this.patchMember(name, fieldOf(data, name));
  }

  patchMember(name: string, value: unknown): void {
    const present = this.at(name);
    const kept = this.owner.takeMerged(value, present, this, name);
    if (kept !== present) this.release(present, name);
    this.#store(name, kept);
  }

  override restore(name: string | Row, { proxy }: Part): void {
    this.#assign(name as string, proxy);
  }

  override snapshot(readInputs?: InputReader): Fields {
    return fieldsFrom(Object.keys(this.#fields), (name) => {
      const value = this.#fields[name];
      const part = partOf(value);
      if (part) return part.snapshot(readInputs);
      const member = readInputs && this.#members?.get(name);
      const inputs = member ? pendingInputs(member) : [];
      return inputs.length > 0 ? readInputs!(inputs) : value;
    });
  }

  protected override makeProxy(): object {
    return new Proxy(this.#fields, {
      get: (fields, key) =>
        key === $memberTypes
          ? this.owner.types.of(this.typePath, fields)
          : Reflect.get(this.#tracked(fields, key), key),
      has: (fields, key) => key in this.#tracked(fields, key),
      getOwnPropertyDescriptor: (fields, key) => Reflect.getOwnPropertyDescriptor(this.#tracked(fields, key), key),
      ownKeys: (fields) => {
        this.#names.track();
        return Reflect.ownKeys(fields);
      },
      set: (_, key, value) => this.#assign(key, value),
      deleteProperty: (_, key) => this.#assign(key, undefined),
      defineProperty: (_, key, descriptor) => 'value' in descriptor && this.#assign(key, descriptor.value),
    });
  }

  #tracked(fields: Fields, key: string | symbol): Fields {
    if (!isTracking() || typeof key === 'symbol') return fields;
    let member = (this.#members ??= new Map()).get(key);
    if (!member) this.#members.set(key, (member = new Notifier()));
    member.track();
    this.owner.anyValue.track();
    return fields;
  }

  #assign(name: string | symbol, value: unknown): boolean {
    if (typeof name === 'symbol') return false;
    const present = this.at(name);
    if (value === present) return true;
    untracked(() => {
      if (value !== undefined)
        this.owner.types.check(copyData(value, `${this.name}.${name}`), within(this.typePath, name));
      batch(() => {
        // First, so that what the new value takes over from the old one is moved, and not copied.
        this.release(present, name);
        this.#store(name, this.owner.take(value, this, name));
      });
    });
    return true;
  }

  #store(name: string, value: unknown): void {
    const present = this.at(name);
    if (value === present) return;
    if (value === undefined) Reflect.deleteProperty(this.#fields, name);
    else setField(this.#fields, name, value);
    if (value === undefined || present === undefined) this.#names.notify();
    this.#members?.get(name)?.notify();
    this.owner.edited(this);
  }
}
