import type { Class, PropertyType } from './property-type.js';

/** A member that is not a dependency property and holds a list, which XAML adds its children to. */
export interface ListMember {
  readonly listOf: PropertyType;
  /** Whether white space between the items is text, as it is between inlines. */
  readonly keepsSpace?: boolean;
  /** @internal The item's member that each part of an attribute sets, as Width does in `ColumnDefinitions="Auto,*"`. */
  readonly shorthand?: string;
}

/**
 * What XAML needs to know about a class beyond its dependency properties and routed events, which it finds as the
 * static fields `nameProperty` and `nameEvent`. Each class gives only what it adds to its base class.
 */
export interface XamlDescription {
  /** The member that takes the element's children. */
  readonly content?: string;
  /** @internal The member that takes the content when that is only text. */
  readonly textContent?: string;
  /** Members that are not dependency properties, by XAML name. */
  readonly members?: Readonly<Record<string, PropertyType | ListMember>>;
  /** The members that a markup extension's unnamed arguments go to. Without this they go to its constructor. */
  readonly positional?: readonly string[];
  /** @internal Members without which the object means nothing, so that a preview drops it whole. */
  readonly essential?: readonly string[];
  /** @internal Members that are left out unread, because the class itself says that they are unsupported. */
  readonly skipped?: readonly string[];
  /** @internal The member that gives the key in a dictionary when there is no x:Key. */
  readonly implicitKey?: string;
  /** @internal Whether white space beside the element is dropped, as it is beside a line break. */
  readonly trimsSpace?: boolean;
  /** @internal Whether its Name and its x:Name are one, as an element's are. */
  readonly isNamed?: boolean;
  /** @internal Whether it has a `location`, which is told where XAML declared it. */
  readonly isLocated?: boolean;
  /** @internal Marks an element that only groups items for a list: `<GradientStopCollection>`. */
  readonly isList?: boolean;
}

const descriptions = new WeakMap<object, XamlDescription>();

/** The description of a class, merged with those of its base classes. */
export function describeClass(type: Class): XamlDescription {
  let description = descriptions.get(type);
  if (!description) {
    const base: Class | null = Object.getPrototypeOf(type);
    const inherited = base ? describeClass(base) : {};
    const own = Object.hasOwn(type, 'xaml') ? (type as Class & { xaml: XamlDescription }).xaml : undefined;
    description = own ? { ...inherited, ...own, members: { ...inherited.members, ...own.members } } : inherited;
    descriptions.set(type, description);
  }
  return description;
}

export function isListMember(member: PropertyType | ListMember): member is ListMember {
  return 'listOf' in member;
}

export function isSubclass(type: unknown, base: Class): boolean {
  return typeof type === 'function' && (type === base || type.prototype instanceof base);
}
