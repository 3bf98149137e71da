import {
  $convertFrom,
  $memberTypes,
  $plainValue,
  type ConvertingType,
  CultureInfo,
  declaredTypes,
  isExactValue,
  type MemberTypes,
} from '../../format/index.js';
import { ViewModelEvent } from '../messages/view-model-event.js';
import { ViewService } from '../messages/view-service.js';
import { Choice } from './choice.js';
import { isList, isWritable, keysOf, type MemberKey, readMember, writeMember } from './members.js';

/** Which editor suits a member. A `Group` has members of its own. */
export type MemberKind = 'Group' | 'Text' | 'Number' | 'Boolean' | 'Date' | 'Option';

/** The values that some members may have, as a list or an enum, by their paths: `{ 'page.size': PaperSize }`. */
export type MemberOptions = Readonly<Record<string, readonly unknown[] | Readonly<Record<string, string | number>>>>;

export interface MemberOption {
  readonly label: string;
  readonly value: unknown;
}

const NOTHING = Object.freeze({});

/** One member of an object that is shown as a tree. Its value is the model's own, so there is nothing to copy back. */
export class MemberNode {
  readonly #holder: () => object;
  readonly #key: MemberKey;
  readonly #parent: MemberNode | undefined;
  readonly #options: MemberOptions;
  /** Whether it may have no value: it is declared so, or had none when it was first seen. */
  readonly #isOptional: boolean;
  #children: readonly MemberNode[] = [];

  private constructor(
    readonly kind: MemberKind,
    holder: () => object,
    key: MemberKey,
    parent: MemberNode | undefined,
    options: MemberOptions,
  ) {
    this.#holder = holder;
    this.#key = key;
    this.#parent = parent;
    this.#options = options;
    this.#isOptional = this.value === null || this.#types.includes(null);
  }

  /** The node of a whole object. Its `children` are the top of the tree. */
  static of(model: object, options: MemberOptions = {}): MemberNode {
    const holder = Object.freeze({ '': model });
    return new MemberNode('Group', () => holder, '', undefined, options);
  }

  /** The names that lead to it, without the indexes of lists: `printers.name`. */
  get path(): string {
    const own = isList(this.#holder()) ? '' : this.#key;
    return [this.#parent?.path ?? '', own].filter((part) => part !== '').join('.');
  }

  /** Its name as words, or its place in a list. */
  get label(): string {
    const holder = this.#holder();
    if (isList(holder)) return `${this.#parent!.label} ${Number(this.#key) + 1}`.trim();
    return holder instanceof Map ? String(this.#key) : asWords(String(this.#key));
  }

  /** How many groups it is in. The members of the whole object are at 1. */
  get depth(): number {
    return this.#parent ? this.#parent.depth + 1 : 0;
  }

  get isReadOnly(): boolean {
    return !(this.#member instanceof Choice) && !isWritable(this.#holder(), this.#key);
  }

  get value(): unknown {
    const member = this.#member;
    return (member instanceof Choice ? member.value : member) ?? null;
  }

  set value(value: unknown) {
    const member = this.#member;
    // A list writes null when its items change.
    if (value === null && this.kind === 'Option') return;
    if (value === null && !this.#isOptional) throw new Error('A value is needed.');
    if (typeof value === 'number' && !Number.isFinite(value) && Number.isFinite(this.value))
      throw new Error(`'${value}' is not a number.`);
    if (member instanceof Choice) member.value = value;
    else writeMember(this.#holder(), this.#key, value);
  }

  /** @internal The value of a date, for an editor that knows nothing of the time of day and must not change it. */
  get day(): Date | null {
    const { value } = this;
    const plain = isExactValue(value) ? value[$plainValue]?.() : value;
    return plain instanceof Date ? plain : null;
  }

  /** @internal */
  set day(day: Date | null) {
    const [present, before] = [this.value, this.day];
    const type = isExactValue(present) ? present.constructor : this.#types.find(Boolean);
    if (day && isExactValue(present) && 'addDays' in present) {
      // Moving it by whole days keeps its kind or its offset, and every tick of its time.
      const days = Math.round((+new Date(day).setHours(12, 0, 0, 0) - before!.setHours(12, 0, 0, 0)) / 864e5);
      this.value = (present.addDays as (days: number) => unknown)(days);
    } else if (day && type && $convertFrom in type) {
      this.value = (type as ConvertingType)[$convertFrom](day, CultureInfo.invariantCulture);
    } else {
      const date = day && new Date(before ?? day);
      date?.setFullYear(day!.getFullYear(), day!.getMonth(), day!.getDate());
      this.value = date;
    }
  }

  /** @internal A binding to `value` converts as one to the member itself would. */
  get [$memberTypes](): MemberTypes {
    return { value: this.kind === 'Option' ? Object : this.#types };
  }

  /** What a member of the kind `Option` may be. */
  get options(): MemberOption[] {
    const member = this.#member;
    const given = member instanceof Choice ? member.options : (ownOptions(this.#options, this.path) ?? []);
    if (Array.isArray(given)) return given.map((value) => ({ label: String(value), value }));
    const named = Object.entries(given).filter(([name]) => Number.isNaN(Number(name)));
    return named.map(([name, value]) => ({ label: asWords(name), value }));
  }

  /** The members of a group, without commands, events and references back up the tree. Observable. */
  get children(): readonly MemberNode[] {
    const holder = this.#asHolder();
    const known = new Map(this.#children.map((child) => [child.#key, child]));
    const children = keysOf(holder).flatMap((key) => this.#child(holder, key, known.get(key)) ?? []);
    const isSame = children.length === known.size && children.every((child, at) => child === this.#children[at]);
    return isSame ? this.#children : (this.#children = children);
  }

  /** What the model finds wrong with the member. Bindings ask this by themselves. */
  getErrors(): Iterable<unknown> {
    const holder: { getErrors?(name: string): Iterable<unknown> | null | undefined } = this.#holder();
    return holder.getErrors?.(String(this.#key)) ?? [];
  }

  get #types(): ReturnType<typeof declaredTypes> {
    return declaredTypes(this.#holder(), String(this.#key));
  }

  get #member(): unknown {
    return readMember(this.#holder(), this.#key);
  }

  /** A group that has just lost its object is still read until its parent has replaced it. */
  #asHolder(): object {
    const { value } = this;
    return this.kind === 'Group' && typeof value === 'object' && value ? value : NOTHING;
  }

  #child(holder: object, key: MemberKey, known: MemberNode | undefined): MemberNode | undefined {
    const value = readMember(holder, key);
    if (isMachinery(value) || this.#isWithin(value)) return undefined;
    const make = (kind: MemberKind): MemberNode =>
      new MemberNode(kind, () => this.#asHolder(), key, this, this.#options);
    const child =
      known ?? make(value == null ? kindOfType(declaredTypes(holder, String(key)).find(Boolean)) : kindOf(value));
    // A value that has been cleared keeps its editor.
    const plain = value == null && child.kind !== 'Group' ? child.kind : kindOf(value);
    const kind = plain !== 'Group' && ownOptions(this.#options, child.path) ? 'Option' : plain;
    return kind === child.kind ? child : make(kind);
  }

  #isWithin(value: unknown): boolean {
    return value === this.value || (!!this.#parent && this.#parent.#isWithin(value));
  }
}

function ownOptions(options: MemberOptions, path: string): MemberOptions[string] | undefined {
  return Object.hasOwn(options, path) ? options[path] : undefined;
}

function isMachinery(value: unknown): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return true;
  return 'canExecute' in Object(value) || [ViewModelEvent, ViewService, Promise].some((type) => value instanceof type);
}

function kindOf(value: unknown): MemberKind {
  if (value instanceof Choice) return 'Option';
  if (value instanceof Date) return 'Date';
  if (isExactValue(value)) return kindOfType(value.constructor);
  if (typeof value === 'boolean') return 'Boolean';
  if (typeof value === 'number' || typeof value === 'bigint') return 'Number';
  // A class with a static `parse`, such as TimeSpan or Color, has a text that a binding can read back.
  return typeof value !== 'object' || !value || 'parse' in Object(value.constructor) ? 'Text' : 'Group';
}

function kindOfType(type: unknown): MemberKind {
  const members: object = Object(Object(type).prototype);
  if (type === Date || 'dayOfYear' in members) return 'Date';
  if (type === Boolean) return 'Boolean';
  const isWhole = typeof type === 'object' && $convertFrom in Object(type);
  return type === Number || type === BigInt || isWhole || 'toNumber' in members ? 'Number' : 'Text';
}

/** `fontSize` as "Font size". */
function asWords(name: string): string {
  return name
    .replaceAll('_', ' ')
    .replaceAll(/(?<=\p{Ll})\p{Lu}+/gu, (capitals) => ` ${capitals.length > 1 ? capitals : capitals.toLowerCase()}`)
    .replace(/^./u, (first) => first.toUpperCase());
}
