import { ContentPresenter, Control } from '../../controls/index.js';
import {
  ControlTemplate,
  DataTemplate,
  FrameworkTemplate,
  LogicalElement,
  MarkupExtension,
  Style,
  TriggerAction,
  UIElement,
} from '../../framework/index.js';
import {
  type Class,
  describeClass,
  describeType,
  ExpressionSource,
  integerType,
  isSubclass,
  parseText,
  ValueType,
} from '../../properties/index.js';
import {
  descendants,
  memberNamed,
  type MemberSyntax,
  nameOf,
  type NamespaceScope,
  type NodeSyntax,
  type ObjectSyntax,
  suggest,
  textOf,
  XAML_NAMESPACE,
} from '../../syntax/index.js';
import { call, constant, list, type Plan, value } from '../plan.js';
import type { XamlType } from '../schema/project.js';
import { wpfEnumMembers } from '../wpf/wpf-api.js';
import { languagePlanner, textArgument } from './language.js';
import { planMembers } from './members.js';
import { planPlaceholder } from './placeholders.js';
import type { Planning, Surroundings } from './planning.js';
import { planText, type TextTarget } from './text-values.js';
import { isOfScene } from './scenes.js';
import { significantValues } from './white-space.js';

const DIRECTIVES = [
  'Name',
  'Key',
  'Uid',
  'Shared',
  'Class',
  'ClassModifier',
  'FieldModifier',
  'Subclass',
  'TypeArguments',
];

/** The primitive types, and what an empty element of each stands for. */
const EMPTY_VALUES = new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [integerType, 0],
  [Boolean, false],
]);

/** The place that a value is for. */
export interface Slot extends TextTarget {
  /** For messages. */
  readonly name: string;
  /** Whether an element here is shown, so that a preview puts a placeholder for one that is missing. */
  readonly isShown?: boolean;
}

/** A step that builds a value, from text or from an object. */
export function planValue(
  planning: Planning,
  node: NodeSyntax,
  { namespaces }: { namespaces: NamespaceScope },
  slot: Slot,
  around: Surroundings,
): Plan {
  if (node.kind === 'text') return planText(planning, { text: node.text, start: node.start, namespaces }, slot);
  const language = languagePlanner(node);
  if (language) return language(planning, node, around);
  const type =
    slot.isShown && !node.isExtension
      ? planning.optional(() => planning.type(node))
      : planning.type(node, node.isExtension);
  if (!type) return planPlaceholder(planning, node, around);
  checkFits(planning, node, type, slot);
  return planObject(planning, node, type, around);
}

/** Steps that add values to a list. A preview leaves out those that are missing. */
export function planItems(
  planning: Planning,
  nodes: readonly NodeSyntax[],
  member: { namespaces: NamespaceScope },
  slot: Slot,
  around: Surroundings,
  isEssential = false,
): Plan[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'object' && isOfScene(node)) return [];
    const plan = (): Plan => call('append', planning.at(node.start), planValue(planning, node, member, slot, around));
    return (isEssential ? plan() : planning.optional(plan)) ?? [];
  });
}

export function planObject(planning: Planning, node: ObjectSyntax, type: XamlType, around: Surroundings): Plan {
  const at = planning.at(node.start);
  const text = initialText(node, type);
  const isConvertedNow = !type.declares || typeof type.loaded === 'object';
  if (text && type.loaded && isConvertedNow)
    return planText(planning, { ...text, namespaces: node.namespaces }, { type: type.loaded });
  const empty = emptyValueOf(type);
  if (empty !== undefined && node.members.length === 0) return constant(value(empty));
  if (empty !== undefined || (type.loaded && typeof type.loaded !== 'function'))
    throw planning.error(node.start, `<${node.name}> needs its value as text, between its tags.`);

  const { positional, essential } = type.described ? describeClass(type.described) : {};
  if (positional && node.positional.length > positional.length) {
    const extra = node.positional[positional.length]!;
    throw planning.error(
      extra.start,
      `${type.name} takes ${positional.join(', ')} without a name. Write Name=value for the rest.`,
    );
  }
  const named = (positional ? node.positional : []).map((argument, index): MemberSyntax => {
    return {
      name: positional![index],
      start: argument.start,
      values: [argument],
      namespaces: node.namespaces,
      isAttribute: true,
      preservesSpace: true,
    };
  });
  const steps = planning.stepsInside(() => {
    const own = planSteps(
      planning,
      named.length > 0 ? { ...node, members: [...named, ...node.members] } : node,
      type,
      around,
    );
    return type.declares && isSubclass(type.described, UIElement) ? [call('located', at), ...own] : own;
  }, node.isExtension || !!essential);
  const parameters = (positional ? [] : node.positional).map((argument) =>
    planValue(planning, argument, node, { type: Object, name: type.name }, around),
  );
  const create = call('create', type.plan, at, list(steps), ...(parameters.length > 0 ? [list(parameters)] : []));
  if (text) return call('lateText', type.plan, at, value(text.text), create);
  return around.inTemplate && isShareable(node, type) ? call('once', create) : create;
}

/** What an empty element of a type with no class stands for: zero, or an enum's first member. */
function emptyValueOf({ name, loaded }: XamlType): unknown {
  const [first] = wpfEnumMembers(name) ?? [];
  return loaded && first !== undefined && typeof loaded !== 'function'
    ? parseText(loaded, first)
    : EMPTY_VALUES.get(loaded);
}

/** The steps that name an object and set its members. */
export function planSteps(planning: Planning, node: ObjectSyntax, type: XamlType, around: Surroundings): Plan[] {
  for (const [name, { start }] of node.directives) {
    if (!DIRECTIVES.includes(name))
      throw planning.error(start, `There is no directive x:${name}.${suggest(name, DIRECTIVES, ' Remove it.')}`);
  }
  const isElement = isSubclass(type.described, LogicalElement);
  const { isNamed } = type.described ? describeClass(type.described) : {};
  const nameMember = node.directives.get('Name') ?? (isElement || isNamed ? memberNamed(node, 'Name') : undefined);
  const name = textOf(nameMember);
  const uid =
    isSubclass(type.described, UIElement) && !memberNamed(node, 'Uid') ? node.directives.get('Uid') : undefined;
  const members = [
    ...(uid ? [uid] : []),
    ...node.members.filter((member) => name === undefined || member !== nameMember),
  ];
  const steps = planMembers(
    planning,
    uid || nameMember ? { ...node, members } : node,
    type,
    surroundingsInside(planning, node, type, around),
  );
  if (!name) return steps;

  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    throw planning.error(nameMember!.start, `'${name}' is not a name. Use letters, digits and _.`);
  // WPF's styles and templates let two actions have one name.
  if (around.names.has(name) && !isSubclass(type.described, TriggerAction))
    throw planning.error(nameMember!.start, `The name '${name}' is used twice. Rename one.`);
  around.names.set(name, type);
  if (!isNamed) return [call('named', value(name)), ...steps];
  const own = call('setMember', value('name'), planning.at(nameMember!.start), constant(value(name)));
  // An action is found by its own name. A style has no scope to keep that apart from the names of its file.
  return isSubclass(type.described, TriggerAction) ? [own, ...steps] : [call('named', value(name)), own, ...steps];
}

/** The type that a member such as TargetType names, as text or as {x:Type}. */
function typeNamedBy(planning: Planning, member: MemberSyntax | undefined): XamlType | undefined {
  const [node] = member ? significantValues(member) : [];
  if (node?.kind === 'text') return planning.typeInText(node.text, member!.namespaces, node.start);
  return node && typeOfExtension(planning, node);
}

/** The type that an object names, if it is an {x:Type}. */
function typeOfExtension(planning: Planning, node: ObjectSyntax): XamlType | undefined {
  if (node.namespace !== XAML_NAMESPACE || !node.name.startsWith('Type')) return undefined;
  const { text, namespaces, start } = textArgument(planning, node, memberNamed(node, 'Type') ? 'Type' : 'TypeName');
  return planning.typeInText(text, namespaces, start);
}

function surroundingsInside(
  planning: Planning,
  node: ObjectSyntax,
  { described }: XamlType,
  around: Surroundings,
): Surroundings {
  if (!isSubclass(described, Style) && !isSubclass(described, FrameworkTemplate)) return around;
  const target = typeNamedBy(planning, memberNamed(node, 'TargetType'));
  if (isSubclass(described, Style)) return { ...around, styled: target, parts: new Map(), names: new Map() };

  let templated = target;
  if (isSubclass(described, ControlTemplate))
    templated ??= isSubclass(around.styled?.described, Control) ? around.styled : planning.stock(Control);
  else if (isSubclass(described, DataTemplate)) templated = planning.stock(ContentPresenter);
  // Of two parts with one name the outer is meant, since the other belongs to a template inside this one.
  const parts = [...descendants(node)].reverse().map((part) => [nameOf(part) ?? '', part] as const);
  return { ...around, styled: templated, templated, parts: new Map(parts) };
}

/** The text of `<Thickness>4</Thickness>`: an element with only text, whose type takes no text as its content. */
function initialText(
  node: ObjectSyntax,
  { described, declares }: XamlType,
): (NodeSyntax & { kind: 'text' }) | undefined {
  const [member, other] = node.members;
  if (
    !member ||
    other ||
    member.name !== undefined ||
    (described && describeClass(described).content && !('parse' in described))
  )
    return undefined;
  const [only, second] = significantValues(member);
  return only?.kind === 'text' && !second && !(declares && described) ? only : undefined;
}

/** Bindings, styles and templates hold no state of their users, unless they point at a particular object. */
function isShareable(node: ObjectSyntax, { described, declares }: XamlType): boolean {
  if (declares || ![ExpressionSource, Style, FrameworkTemplate].some((base) => isSubclass(described, base)))
    return false;
  return [...descendants(node)].every(({ name }) => name !== 'Reference');
}

function checkFits(planning: Planning, node: ObjectSyntax, { described, declares, name }: XamlType, slot: Slot): void {
  if (!described || declares || slot.type === Object || isSubclass(described, MarkupExtension)) return;
  if (isSubclass(described, ExpressionSource) && slot.property) return;
  if (describeClass(described).isList || EMPTY_VALUES.has(described)) return;
  const fits =
    slot.type instanceof ValueType
      ? slot.type.accepts(Object.create(described.prototype as object))
      : isSubclass(described, slot.type as Class);
  if (fits) return;
  if (isSubclass(described, ExpressionSource)) {
    throw planning.error(
      node.start,
      `${slot.name} is not a dependency property, so it cannot take a ${node.name}. Use a plain value or a StaticResource.`,
    );
  }
  throw planning.error(
    node.start,
    `${slot.name} takes ${describeType(slot.type)}, and a ${name} is not one. Move it to a property that takes it.`,
  );
}
