// Steps for members of the project's own classes. The build never runs the project's code, so it cannot know what
// kind of member a name is. These find out from the object, as the file loads.
import {
  type Class,
  DependencyObject,
  describeClass,
  ExpressionSource,
  parseText,
  type PropertyType,
  typeNameOf,
  unsetValue,
} from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { camelCase, memberKey, memberKeys, pascalCase, suggest } from '../../syntax/index.js';
import { typeOfValue } from '../binding/conversion.js';
import { $nameScope } from '../internals.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { handle, method } from './event-steps.js';
import { type Build, LeftOut, type LoadScope, type Position, type Step } from './load-scope.js';
import { findMember, type Member, memberNames } from './members.js';
import { append, assignBuilt, constant, fill } from './object-steps.js';

/** What XAML gives a member: text, or objects. `entries` is the same objects as steps for a dictionary. */
export type LateValue = string | { readonly items: readonly Build[]; readonly entries?: readonly Step[] };

const isList = (value: unknown): boolean => Array.isArray(value) || value instanceof ObservableCollection;

/** Sets the member `name` of the target, or of `owner` if it is attached. With no name, sets the target's content. */
export function setLate(owner: Class | null, name: string | null, at: Position, value: LateValue): Step {
  return (target, scope) => {
    const type = owner ?? (target.constructor as Class);
    const wanted = name ?? describeClass(type).content;
    if (wanted === undefined) {
      if (isList(target) || target instanceof ResourceDictionary) return addAll(target, at, value, scope);
      return scope.missing(
        new Error(`${type.name} takes no content. Give it one with static xaml = { content: 'Name' }.`),
        at,
      );
    }
    const member =
      findMember(type, wanted) ?? (!owner || target instanceof owner ? plainMember(target, wanted) : undefined);
    if (member) return apply(target, member, at, value, scope);
    const names = [...memberNames(type), ...(owner ? [] : memberKeys(target).map(pascalCase))];
    scope.missing(new Error(`${type.name} has no property '${wanted}'.${suggest(wanted, names)}`), at);
  };
}

/** A member that its class does not describe takes the type of the value that it starts with. */
function plainMember(target: object, name: string): Member | undefined {
  const key = memberKey(target, name);
  // A view's named elements are members too, and cannot be set.
  const names = [...((target as Partial<LogicalElement>)[$nameScope]?.keys() ?? [])];
  return key === undefined || names.some((each) => camelCase(each) === camelCase(key))
    ? undefined
    : { kind: 'field', name, key, type: typeOfValue(Reflect.get(target, key)) ?? Object };
}

function apply(target: object, member: Member, at: Position, value: LateValue, scope: LoadScope): void {
  if (member.kind === 'event') {
    if (typeof value === 'string') return handle(member.event, method(value, at))(target, scope);
    return scope.missing(new Error(`${member.name} is an event. Give it the name of a method.`), at);
  }
  const held: unknown =
    member.kind === 'property'
      ? (target as DependencyObject).getValue(member.property)
      : Reflect.get(target, member.key);
  const holdsMany = isList(held) || held instanceof ResourceDictionary;
  if (member.kind === 'list') return addAll(held as object, at, value, scope);

  const slot = member.kind === 'property' ? member.property : member.key;
  if (typeof value === 'string') return assignBuilt(target, slot, at, () => parseText(member.type, value), scope);
  const { items, entries } = value;
  if (entries && typeof slot === 'string') return fill(slot, entries)(target, scope);
  if (holdsMany && items.length > 1) return addAll(held as object, at, value, scope);
  if (items.length > 1)
    return scope.missing(new Error(`${member.name} holds one value, and is given ${items.length}.`), at);

  const build: Build = () => {
    const item = items[0]!(scope);
    const isLive = item instanceof ExpressionSource;
    if (isLive && typeof slot === 'string' && !takesBinding(member.type)) throw notBindable(target, member.name);
    if (!holdsMany || isLive || isList(item) || item instanceof ResourceDictionary) return item;
    append(at, constant(item))(held as object, scope);
    return unsetValue;
  };
  if (items.length > 0) assignBuilt(target, slot, at, build, scope);
}

function addAll(holder: object, at: Position, value: LateValue, scope: LoadScope): void {
  const { items, entries } = typeof value === 'string' ? { items: [constant(value)], entries: undefined } : value;
  for (const step of entries ?? items.map((item) => append(at, item))) step(holder, scope);
}

function takesBinding(type: PropertyType): boolean {
  return typeof type === 'function' && (type === Object || type.prototype instanceof ExpressionSource);
}

function notBindable(target: object, name: string): Error {
  const advice = target instanceof DependencyObject ? 'Declare it with dependencyProperty.' : 'Give it a plain value.';
  return new Error(`${typeNameOf(target)}.${name} is not a dependency property, so it cannot be bound. ${advice}`);
}

/** The dependency property or routed event of one of the project's classes that a setter or a trigger names. */
export function lateIdentifier(owner: Class, name: string, at: Position): Build {
  return (scope) => {
    const member = findMember(owner, name);
    if (member?.kind === 'property') return member.property;
    if (member?.kind === 'event') return member.event;
    const error = new Error(
      `${owner.name} has no dependency property or event '${name}'.${suggest(name, memberNames(owner))}`,
    );
    scope.missing(error, at);
    throw new LeftOut();
  };
}

/** `<local:Type>text</local:Type>`: a member of an enum, or what the class's `parse` makes of the text. */
export function lateText(type: PropertyType, at: Position, text: string, create: Build): Build {
  return (scope) => {
    if (typeof type === 'function' && !('parse' in type)) return create(scope);
    try {
      return parseText(type, text);
    } catch (error) {
      scope.missing(error, at);
      return unsetValue;
    }
  };
}
