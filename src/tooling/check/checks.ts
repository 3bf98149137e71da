// The rules of bindings as types. The script that is made of a XAML file asks these, and TypeScript answers.
import type { Decimal } from '../../format/index.js';
import type { CollectionView, RoutedEventArgs } from '../../framework/index.js';
import type { DependencyObject } from '../../properties/index.js';

/** Data whose type is not known, and of which anything may be asked. */
// oxlint-disable-next-line typescript/no-explicit-any
type Untyped = any;

type AnyFunction = (...parameters: never[]) => unknown;

type KeysOf<T> = T extends AnyFunction ? 'call' : keyof T;

/** What a path goes on from: a promise is awaited, and a null is only data that is not there yet. */
type Data<T> = unknown extends T
  ? Untyped
  : [KeysOf<NonNullable<Awaited<T>>>] extends [never]
    ? Untyped
    : NonNullable<Awaited<T>>;

/** A member that is declared as an element or a brush nearly always holds some subclass. */
type Reached<T> = unknown extends T
  ? Untyped
  : [Extract<Data<T>, DependencyObject>] extends [never]
    ? Data<T>
    : Untyped;

type ItemOf<T> = T extends string ? never : T extends Iterable<infer Item> ? Item : never;

type KeyIn<T, Name, Key> = Name extends keyof T
  ? Name
  : Key extends keyof T
    ? Key
    : Name extends 'Count' | 'Length'
      ? Extract<keyof T, 'length' | 'size'>
      : Name extends 'IsEmpty'
        ? Extract<keyof T, 'length'>
        : never;

type Having<T, Name, Key> = T extends unknown ? ([KeyIn<T, Name, Key>] extends [never] ? never : T) : never;

/** The members of a union that have the member. A list that lacks it passes the question to its current item. */
type Holder<T, Name, Key> = [Having<T, Name, Key>] extends [never]
  ? [ItemOf<T>] extends [never]
    ? never
    : Having<Data<ItemOf<T>>, Name, Key>
  : Having<T, Name, Key>;

type ValueIn<T, Name, Key> = unknown extends T
  ? Untyped
  : T extends unknown
    ? [Name, KeyIn<T, Name, Key>] extends ['IsEmpty', 'length']
      ? boolean
      : T[KeyIn<T, Name, Key> & keyof T]
    : never;

type Indexed<T> =
  T extends ReadonlyMap<Untyped, infer Value>
    ? Value
    : T extends { at(index: number): infer Item }
      ? Item
      : T extends { get(key: never): infer Value }
        ? Value
        : string extends keyof T
          ? T[string & keyof T]
          : number extends keyof T
            ? T[number & keyof T]
            : never;

type IsSame<A, B> = (<U>() => U extends A ? 1 : 2) extends <U>() => U extends B ? 1 : 2 ? true : false;

type Writable<T, Name, Key> = T extends unknown
  ? IsSame<Pick<T, KeyIn<T, Name, Key> & keyof T>, Readonly<Pick<T, KeyIn<T, Name, Key> & keyof T>>> extends true
    ? string extends keyof T
      ? T
      : never
    : T
  : never;

/** A rule gives `never` when it is broken, which is the one type that nothing else can be taken for. */
type Holds<T, Evidence> = unknown extends T ? true : [Evidence] extends [never] ? never : true;

type Overlap<A, B> = unknown extends B ? true : Extract<A, B> | Extract<B, A>;
type ParameterOf<Command> = Command extends { execute(parameter: infer Parameter): unknown } ? Parameter : unknown;

type Accepting<Handler, Args> = Handler extends (...parameters: infer Given) => unknown
  ? Given extends [unknown, unknown, unknown, ...unknown[]]
    ? never
    : Given extends [infer Only]
      ? [Only] extends [RoutedEventArgs]
        ? unknown extends Only
          ? true
          : never
        : true
      : Given extends []
        ? true
        : [Args] extends [Given[1]]
          ? true
          : never
  : never;

type ReadsAs<T, Text, IsNumber> = T extends boolean
  ? Extract<Text, 'true' | 'false'>
  : T extends number
    ? Extract<IsNumber, true>
    : T extends string
      ? Extract<Text, Lowercase<`${T}`>>
      : true;

/** The members of a union that are not those of a numeric enum, which differ from the numbers that they equal. */
type NoNumericEnum<T> = T extends number
  ? `${T}` extends `${infer Plain extends number}`
    ? [IsSame<T, Plain>, keyof T] extends [false, keyof number]
      ? never
      : T
    : T
  : T;

/** What each kind of property can make something of. */
export interface Targets {
  command: { execute: AnyFunction; canExecute: AnyFunction };
  converter: { convert: AnyFunction };
  twoWayConverter: { convertBack?: AnyFunction };
  list: Iterable<unknown>;
  boolean: boolean | number;
  number: number | string | boolean | bigint | Decimal;
  method: AnyFunction;
  binding: { mode: string; fallbackValue: unknown };
}

interface ViewOf<Item> extends Omit<CollectionView, typeof Symbol.iterator | 'currentItem' | 'at'>, Iterable<Item> {
  readonly currentItem: Item;
  at(index: number): Item;
}

/** The names of a type's members as XAML writes them. */
type XamlNames<T> = {
  [
    Key in keyof T as Key extends string
      ? T[Key] extends AnyFunction
        ? never
        : Key extends 'length'
          ? 'Count'
          : Capitalize<Key>
      : never
  ]: T[Key];
};

export interface Checks {
  readonly untyped: Untyped;
  of<T>(): T;
  instance<Class>(): Class extends { prototype: infer Instance } ? Data<Instance> : Untyped;
  next<T>(value: T): Reached<T>;
  item<T>(list: T): unknown extends T ? Untyped : Data<ItemOf<T>>;
  at<T>(list: T): unknown extends T ? Untyped : Reached<Indexed<T>>;
  view<T>(list: T): unknown extends T ? Untyped : ViewOf<Data<ItemOf<T>>>;
  /** Has `key` if the source has the member. Otherwise it is the source, so that TypeScript's error names its type. */
  on<T, const Name extends string, const Key extends string>(
    source: T,
    name: Name,
    key: Key,
  ): unknown extends T
    ? Untyped
    : [Holder<T, Name, Key>] extends [never]
      ? T
      : Record<Key, ValueIn<Holder<T, Name, Key>, Name, Key>>;
  /** For a member that is known to be there, although its class may not declare it. */
  known<T, const Name extends string, const Key extends string>(
    source: T,
    name: Name,
    key: Key,
  ): [Having<T, Name, Key>] extends [never] ? Untyped : ValueIn<Having<T, Name, Key>, Name, Key>;
  /** For an editor to go to a member's definition. */
  holder<T, const Name extends string, const Key extends string>(source: T, name: Name, key: Key): Holder<T, Name, Key>;
  /** For an editor to offer. */
  names<T>(source: T): XamlNames<T>;

  is<Kind extends keyof Targets>(): <T>(value: T) => Holds<T, Extract<T, Targets[Kind]>>;
  isNot<Unwanted>(): <T>(value: T) => Holds<T, Exclude<T, Unwanted>>;
  isOneOf<Names extends string>(): <T>(value: T) => Holds<T, T extends string ? Overlap<`${T}`, Names> : never>;
  hasText<T>(value: T): Holds<T, NoNumericEnum<T>>;
  convertsBack<T>(converter: T): Holds<T, Extract<keyof T, 'convertBack'>>;
  isIndexed<T, const Index extends string>(list: T, index: Index): Holds<T, Indexed<T> | Extract<KeysOf<T>, Index>>;
  isWritable<T, const Name extends string, const Key extends string>(
    source: T,
    name: Name,
    key: Key,
  ): [Holder<T, Name, Key>] extends [never] ? true : Holds<T, Writable<Holder<T, Name, Key>, Name, Key>>;
  overlaps<A, B>(one: A, other: B): Holds<A, Overlap<A, B>>;
  takes<Command, T>(
    command: Command,
    parameter: T,
  ): Holds<T, [ParameterOf<Command>] extends [void] ? true : Overlap<T, ParameterOf<Command>>>;
  takesText<Command>(
    command: Command,
  ): Holds<Command, [ParameterOf<Command>] extends [void] ? true : Overlap<string, ParameterOf<Command>>>;
  reads<T, const Text extends string, const IsNumber extends boolean>(
    value: T,
    lowerCaseText: Text,
    isNumber: IsNumber,
  ): Holds<T, ReadsAs<T, Text, IsNumber>>;
  handles<Handler, Event>(): Holds<
    Handler,
    Accepting<
      Handler,
      unknown extends Event ? Untyped : Event extends { args?: infer Args } ? NonNullable<Args> : Untyped
    >
  >;
}
