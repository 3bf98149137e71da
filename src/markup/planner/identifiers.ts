// Text that names a dependency property, an event or a static member.
import {
  findMember,
  findProperty,
  FrameworkElement,
  ignoredEvent,
  ignoredProperty,
  type Member,
  memberNames,
} from '../../framework/index.js';
import { DependencyProperty, type PropertyType, unsetValue } from '../../properties/index.js';
import {
  camelCase,
  memberKey,
  memberKeys,
  type NamespaceScope,
  pascalCase,
  resolveTypeName,
  suggest,
  type TypeName,
  type XamlError,
} from '../../syntax/index.js';
import { call, constant, type Plan, value } from '../plan.js';
import { isIgnoredMember } from '../schema/limited-members.js';
import { originOf } from '../schema/origin.js';
import type { XamlType } from '../schema/project.js';
import { findStockType } from '../schema/stock-types.js';
import { systemStatics, systemTypeNames } from '../schema/system-types.js';
import { isWpfType, wpfMembers } from '../wpf/wpf-api.js';
import type { Planning } from './planning.js';

/** A piece of text, and what is needed to resolve the names in it. */
export interface NamedText {
  readonly text: string;
  readonly start: number;
  readonly namespaces: NamespaceScope;
}

const foundMembers = new WeakMap<object, Map<string, Member | undefined>>();

/** The described member of a type, unless the type may have its own member of that name. */
export function describedMember(type: XamlType, name: string): Member | undefined {
  const { described } = type;
  if (!described || type.declares?.(name)) return undefined;
  let found = foundMembers.get(described);
  if (!found) foundMembers.set(described, (found = new Map()));
  let member = found.get(name);
  // One that is not there is looked for again, since a feature may bring it.
  if (!member) found.set(name, (member = findMember(described, name)));
  return member;
}

const identifierPlans = new WeakMap<Member, Plan>();

/** The static field that holds a dependency property or a routed event. */
export function identifierPlan(type: XamlType, member: Member): Plan {
  let plan = identifierPlans.get(member);
  if (!plan) {
    const key = memberKey(type.described!, `${member.name}${member.kind === 'event' ? 'Event' : 'Property'}`)!;
    identifierPlans.set(member, (plan = { kind: 'member', owner: value(type.described), key }));
  }
  return plan;
}

export function unknownMember(
  planning: Planning,
  type: XamlType,
  name: string,
  start: number,
  kind = 'property',
): XamlError {
  const wpfName =
    type.described && isWpfType(type.described.name) && !isWpfType(type.name) ? type.described.name : type.name;
  const inWpf = wpfMembers(wpfName);
  if (inWpf.includes(name)) return planning.unsupported(start, `${wpfName}.${name}`);
  const known =
    kind === 'static member'
      ? memberKeys(Object(type.loaded)).map(pascalCase)
      : type.described
        ? memberNames(type.described)
        : [];
  return planning.error(
    start,
    `${type.name} has no ${kind} '${name}'.${suggest(name, [...known, ...inWpf], ' Remove it, or check the type.')}`,
  );
}

function splitOwner(planning: Planning, { text, start, namespaces }: NamedText): [XamlType | undefined, string] {
  const trimmed = text.trim().replace(/^\((.*)\)$/, '$1');
  const dot = trimmed.lastIndexOf('.');
  return dot < 0
    ? [undefined, trimmed]
    : [planning.typeInText(trimmed.slice(0, dot), namespaces, start), trimmed.slice(dot + 1)];
}

export interface Identifier {
  readonly build: Plan;
  /** Undefined until the file loads, for a member of one of the project's classes. */
  readonly member?: Member;
}

/** Whether `Owner.Name` is a member of WPF's that has no effect here. */
export function isIgnoredAttachment({ namespace, name }: TypeName, member: string): boolean {
  const stock = findStockType(name)?.described;
  return (
    originOf(namespace).kind !== 'project' && !(stock && findMember(stock, member)) && isIgnoredMember(name, member)
  );
}

/** `Background`, of the implied owner, or `Grid.Row`. */
export function planIdentifier(
  planning: Planning,
  name: NamedText,
  kind: 'property' | 'event',
  implied: () => XamlType | undefined,
): Identifier {
  const ignored = { build: constant(value(kind === 'event' ? ignoredEvent : ignoredProperty)) };
  const [, qualifier, attached = ''] = /^\W*([\w:]+)\.(\w+)\W*$/.exec(name.text) ?? [];
  const typeName = qualifier && resolveTypeName(qualifier, name.namespaces, name.start, planning.source);
  if (kind === 'property' && typeName && isIgnoredAttachment(typeName, attached)) return ignored;
  const [written, memberName] = splitOwner(planning, name);
  const owner = written ?? implied() ?? planning.stock(FrameworkElement);
  const described = describedMember(owner, memberName);
  // A list such as a polygon's Points is a dependency property too.
  const property = described?.kind === 'list' && findProperty(owner.described!, memberName);
  const member: Member | undefined = property
    ? { kind: 'property', name: memberName, property, type: property.type }
    : described;
  if (!member && isIgnoredMember(owner.described?.name ?? '', memberName)) return ignored;
  if (member?.kind === kind) return { build: constant(identifierPlan(owner, member)), member };
  if (owner.declares) return { build: call('lateIdentifier', owner.plan, value(memberName), planning.at(name.start)) };
  if (!member) throw unknownMember(planning, owner, memberName, name.start, kind);
  const wanted = kind === 'event' ? 'a routed event' : 'a dependency property';
  throw planning.error(name.start, `${owner.name}.${memberName} is not ${wanted}, so it cannot be used here.`);
}

/** `Visibility.Collapsed` or `local:Settings.Default` */
export function planStatic(planning: Planning, name: NamedText): Plan {
  const [owner, memberName] = splitOwner(planning, name);
  if (!owner) throw planning.error(name.start, `'${name.text}' names no type. Write it as Type.${name.text}.`);
  if (owner.loaded === DependencyProperty && memberName === 'UnsetValue') return constant(value(unsetValue));
  const system = owner.declares ? undefined : systemStatics(owner.name);
  const holder = system ?? owner.plan;
  const late = call('staticMember', holder, value(owner.name), value(memberName), planning.at(name.start));
  if (system || owner.declares) return late;

  const loaded: PropertyType = owner.loaded!;
  const isOfDotNet = systemTypeNames.includes(owner.name);
  if (isOfDotNet && memberKey(loaded, memberName) === undefined)
    throw planning.unsupported(name.start, `${owner.name}.${memberName}`);
  if (memberKey(loaded, memberName) === undefined)
    throw unknownMember(planning, owner, memberName, name.start, 'static member');
  const found: unknown = Reflect.get(loaded, memberKey(loaded, memberName)!);
  return typeof found === 'string' && typeof loaded === 'object' ? constant(value(found)) : late;
}

/** What each name in parentheses in a binding's path stands for: a dependency property, or the class that has it. */
export function planPathParameters(planning: Planning, { text, start, namespaces }: NamedText): Plan[] {
  return [...text.replaceAll(/\[[^\]]*\]/g, '').matchAll(/\(([^)]*)\)/g)].map(([, qualified]) => {
    const [owner, name] = splitOwner(planning, { text: qualified!, start, namespaces });
    if (!owner) return constant(value(undefined));
    const member = describedMember(owner, name);
    if (member?.kind === 'property') return constant(identifierPlan(owner, member));
    const { loaded } = owner;
    const isPlain =
      owner.declares ||
      member ||
      (loaded &&
        (memberKey(loaded, name) ||
          findProperty(loaded, name) ||
          (typeof loaded === 'function' && camelCase(name) in Object(loaded.prototype))));
    if (!isPlain) throw unknownMember(planning, owner, name, start);
    return constant(owner.plan);
  });
}
