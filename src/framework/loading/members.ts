import {
  type Class,
  DependencyProperty,
  describeClass,
  isListMember,
  type ListMember,
  type PropertyType,
} from '../../properties/index.js';
import { camelCase, memberKey, memberKeys, pascalCase } from '../../syntax/index.js';
import { RoutedEvent } from '../events/routed-event.js';

/** A member that XAML can set, as its class describes it. */
export type Member =
  | {
      readonly kind: 'property';
      readonly name: string;
      readonly property: DependencyProperty;
      readonly type: PropertyType;
    }
  | { readonly kind: 'event'; readonly name: string; readonly event: RoutedEvent }
  | { readonly kind: 'field'; readonly name: string; readonly key: string; readonly type: PropertyType }
  | ({ readonly kind: 'list'; readonly name: string; readonly key: string } & ListMember);

function staticMember(type: object, name: string): unknown {
  const key = memberKey(type, name);
  return key === undefined ? undefined : (type as Record<string, unknown>)[key];
}

export function findProperty(type: object, name: string): DependencyProperty | undefined {
  const property = staticMember(type, `${name}Property`);
  return property instanceof DependencyProperty && property.name === name ? property : undefined;
}

export function findEvent(type: object, name: string): RoutedEvent | undefined {
  const event = staticMember(type, `${name}Event`);
  return event instanceof RoutedEvent && event.name === name ? event : undefined;
}

export function findMember(type: Class, name: string): Member | undefined {
  const { members = {} } = describeClass(type);
  if (Object.hasOwn(members, name)) {
    const [member, key] = [members[name]!, camelCase(name)];
    return isListMember(member) ? { kind: 'list', name, key, ...member } : { kind: 'field', name, key, type: member };
  }
  const property = findProperty(type, name);
  if (property) return { kind: 'property', name, property, type: property.type };
  const event = findEvent(type, name);
  return event && { kind: 'event', name, event };
}

/** The XAML names of all the described members of a class. */
export function memberNames(type: Class): string[] {
  const statics = memberKeys(type).flatMap((key) => /^(.+)(?:Property|Event)$/.exec(key)?.[1] ?? []);
  return [...statics.map(pascalCase), ...Object.keys(describeClass(type).members ?? {})];
}
