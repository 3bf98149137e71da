import { $valueKey, type CultureInfo, isExactValue } from '../../format/index.js';
import { enumeration, interfaceType, type ValueOf, type XamlDescription } from '../../properties/index.js';
import { ObservableCollection, Signal } from '../../reactive/index.js';
import { converterType, type ValueConverter } from '../binding/converters.js';
import { itemReader } from './item-path.js';
import { type Comparer, SortDescription, valueComparer } from './sort-description.js';

export const StringComparison = enumeration(
  'Ordinal',
  'OrdinalIgnoreCase',
  'CurrentCulture',
  'CurrentCultureIgnoreCase',
  'InvariantCulture',
  'InvariantCultureIgnoreCase',
);
export type StringComparison = ValueOf<typeof StringComparison>;

/** The items of a view that have one name at one level of grouping. */
export class CollectionViewGroup {
  /** Its items, or its subgroups if it is not at the bottom level. The view keeps it up to date. */
  readonly items: ObservableCollection<unknown> = new ObservableCollection();
  /** @internal */
  readonly count: Signal<number> = new Signal(0);

  /** @internal */
  constructor(
    readonly name: unknown,
    readonly isBottomLevel: boolean,
  ) {}

  /** The number of items in it and in all its subgroups. */
  get itemCount(): number {
    return this.count.value;
  }
}

/** One level of grouping. After changing one that is in use, refresh the view. */
export abstract class GroupDescription {
  static readonly xaml: XamlDescription = {
    members: {
      GroupNames: { listOf: Object },
      SortDescriptions: { listOf: SortDescription },
      CustomSort: interfaceType<Function>('comparer', 'call'),
    },
  };

  /** Groups that come first, in this order, and are there even when they are empty. */
  readonly groupNames: ObservableCollection<unknown> = new ObservableCollection();
  /** The order of the groups, by members such as `Name`. Without one, they are in the order of their first items. */
  readonly sortDescriptions: ObservableCollection<SortDescription> = new ObservableCollection();
  customSort: Comparer<CollectionViewGroup> | null = null;

  /** The name of an item's group. A list of names puts the item in each of those groups. */
  abstract groupNameFromItem(item: unknown, level: number, culture: CultureInfo): unknown;

  /** What names are told apart by, as the key of a Map. Equal dates, colours and the like have the same. */
  keyOfName(name: unknown): unknown {
    if (name instanceof Date) return `\0Date ${+name}`;
    if (isExactValue(name)) return `\0${name.constructor.name} ${name[$valueKey]()}`;
    const value = name as { equals?: unknown; toString(): string } | null;
    const hasText = typeof value?.equals === 'function' && value.toString !== Object.prototype.toString;
    return hasText ? `\0${value.constructor.name} ${value.toString()}` : name;
  }
}

const compareNames = /* @__PURE__ */ valueComparer(null);

/** Groups by the value at a path, or by what a converter makes of it. */
export class PropertyGroupDescription extends GroupDescription {
  static override readonly xaml: XamlDescription = {
    members: { PropertyName: String, Converter: converterType, StringComparison },
  };
  static readonly compareNameAscending: Comparer<CollectionViewGroup> = (a, b) => compareNames(a.name, b.name);
  static readonly compareNameDescending: Comparer<CollectionViewGroup> = (a, b) => compareNames(b.name, a.name);

  #reader: { readonly path: string; readonly read: (item: unknown) => unknown } | undefined;

  constructor(
    public propertyName: string = '',
    public converter: ValueConverter | null = null,
    public stringComparison: StringComparison = 'Ordinal',
  ) {
    super();
  }

  override groupNameFromItem(item: unknown, level: number, culture: CultureInfo): unknown {
    const path = this.propertyName;
    if (this.#reader?.path !== path) this.#reader = { path, read: itemReader(path, 'Grouping by') };
    const value = this.#reader.read(item);
    return this.converter ? this.converter.convert(value, Object, level, culture) : value;
  }

  override keyOfName(name: unknown): unknown {
    if (typeof name !== 'string') return super.keyOfName(name);
    const text = this.stringComparison.startsWith('Ordinal') ? name : name.normalize();
    return this.stringComparison.endsWith('IgnoreCase') ? text.toUpperCase() : text;
  }
}
