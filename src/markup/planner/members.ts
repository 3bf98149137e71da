import { Window } from '../../controls/index.js';
import {
  DataTemplate,
  findProperty,
  ItemsPanelTemplate,
  LogicalElement,
  type Member,
  ResourceDictionary,
  TemplateBindingExtension,
  TemplateContent,
  UIElement,
} from '../../framework/index.js';
import { ImageSource } from '../../media/index.js';
import {
  DependencyObject,
  DependencyProperty,
  describeClass,
  ExpressionSource,
  handlerType,
  isSubclass,
  type ListMember,
} from '../../properties/index.js';
import { ObservableCollection } from '../../reactive/index.js';
import { memberNamed, type MemberSyntax, type NodeSyntax, type ObjectSyntax, textOf } from '../../syntax/index.js';
import { call, constantIn, list, type Plan, value } from '../plan.js';
import type { XamlType } from '../schema/project.js';
import { isIgnoredMember } from '../schema/limited-members.js';
import { holdsEntries, planEntries, planInclude, xmlTagOf } from './dictionaries.js';
import { describedMember, identifierPlan, isIgnoredAttachment, planIdentifier, unknownMember } from './identifiers.js';
import { planLate } from './late-members.js';
import { planItems, planValue, type Slot } from './objects.js';
import { planPanelStandIn } from './placeholders.js';
import type { Planning, Surroundings } from './planning.js';
import { planLeftOut } from './scenes.js';
import { significantValues } from './white-space.js';

/** Members of type Object whose value is shown. */
const SHOWN_MEMBERS = ['Content', 'Items', 'Header', 'Inlines'];

/** One member of one object, with all that planning it takes. */
interface Assignment {
  readonly planning: Planning;
  readonly node: ObjectSyntax;
  readonly type: XamlType;
  readonly syntax: MemberSyntax;
  readonly around: Surroundings;
}

/** The steps that set an object's members. A preview leaves out those that are missing, unless they are essential. */
export function planMembers(planning: Planning, node: ObjectSyntax, type: XamlType, around: Surroundings): Plan[] {
  const { essential = [], skipped = [], content } = type.described ? describeClass(type.described) : {};
  const seen = new Set<string>();
  // Resources go first, so that the element's own attributes can use them.
  const ordered = node.members
    .filter((syntax) => !isIdleSpace(syntax, type) && !skipped.includes(syntax.name ?? content ?? ''))
    .toSorted((a, b) => Number(b.name === 'Resources') - Number(a.name === 'Resources'));
  const leftOut = node.members
    .filter(({ name }) => skipped.includes(name ?? content ?? ''))
    .flatMap(({ values }) => values);
  const steps = ordered.flatMap((syntax) => {
    const name = syntax.name ?? content ?? '';
    const key = syntax.owner && syntax.owner.name !== node.name ? `${syntax.owner.name}.${name}` : name;
    if (seen.has(key) && describedMember(type, name)?.kind !== 'list') {
      throw planning.error(syntax.start, `${node.name}.${name} is set twice. Remove one.`);
    }
    seen.add(key);
    const plan = (): Plan[] => planMember({ planning, node, type, syntax, around });
    return (essential.includes(name) ? plan() : planning.optional(plan)) ?? [];
  });
  return [...planLeftOut(leftOut), ...steps];
}

/** Content that is only white space means something among inlines alone, even under xml:space. */
function isIdleSpace({ name, values }: MemberSyntax, type: XamlType): boolean {
  if (name !== undefined || values.some((node) => node.kind === 'object' || /[^ \t\r\n]/.test(node.text))) return false;
  const content = type.described && describeClass(type.described).content;
  const member = content ? describedMember(type, content) : undefined;
  return member?.kind !== 'list' || !member.keepsSpace;
}

function planMember(assignment: Assignment): Plan[] {
  const { planning, node, type, syntax, around } = assignment;
  const isOwn = !syntax.owner || (syntax.owner.name === node.name && syntax.owner.namespace === node.namespace);
  if (isIgnored(assignment, isOwn)) return [];
  if (xmlTagOf(syntax) && isSubclass(type.described, DataTemplate)) return [];
  const owner = isOwn ? type : planning.type(syntax.owner!);
  const isDictionary = isSubclass(type.described, ResourceDictionary);
  if (isDictionary && syntax.name === 'Source') return [planInclude(planning, syntax)];
  if (isDictionary && syntax.name === undefined) return planEntries(planning, significantValues(syntax), around);

  const name = syntax.name ?? contentName(type, syntax);
  const member = name === undefined ? undefined : describedMember(owner, name);
  if (member) return planDescribed(assignment, owner, wholeList(assignment, owner, member) ?? member);
  if (owner.declares) return [planLate(planning, syntax, isOwn ? undefined : owner, around)];
  if (name !== undefined) throw unknownMember(planning, owner, name, syntax.start);
  if (isSubclass(type.described, Array) || isSubclass(type.described, ObservableCollection)) {
    return planItems(planning, significantValues(syntax), syntax, { type: Object, name: type.name }, around);
  }
  throw planning.error(
    syntax.start,
    `${type.name} takes no content. To set a property here, write <${node.name}.Name>.`,
  );
}

function isIgnored({ type, syntax: { owner, name = '' } }: Assignment, isOwn: boolean): boolean {
  if (!isOwn) return isIgnoredAttachment(owner!, name);
  return !type.declares?.(name) && !describedMember(type, name) && isIgnoredMember(type.described?.name ?? '', name);
}

function contentName({ described, declares }: XamlType, syntax: MemberSyntax): string | undefined {
  if (!described || declares?.('xaml')) return undefined;
  const { content, textContent } = describeClass(described);
  return textContent && syntax.values.every(({ kind }) => kind === 'text') ? textContent : content;
}

/** A list that is a dependency property too can be given whole: as text, by a binding, or as one collection. */
function wholeList({ planning, syntax }: Assignment, owner: XamlType, member: Member): Member | undefined {
  const property = member.kind === 'list' && syntax.name && findProperty(owner.described!, member.name);
  const [only, second] = property ? significantValues(syntax) : [];
  if (!property || !only || second) return undefined;
  const given =
    only.kind === 'text' || syntax.isAttribute ? undefined : planning.optional(() => planning.type(only))?.described;
  const isWhole =
    only.kind === 'text' ||
    syntax.isAttribute ||
    [ExpressionSource, ObservableCollection].some((type) => isSubclass(given, type));
  return isWhole ? { kind: 'property', name: member.name, property, type: property.type } : undefined;
}

function planDescribed(assignment: Assignment, owner: XamlType, member: Member): Plan[] {
  const { planning, type, syntax, around } = assignment;
  const attachedList =
    member.kind === 'list' &&
    !isSubclass(type.described, owner.described!) &&
    findProperty(owner.described!, member.name);
  if (attachedList && attachedList.isAttached) {
    const items = call('create', value(Array), planning.at(syntax.start), list(planList(assignment, member)));
    return [call('setMember', identifierPlan(owner, member), planning.at(syntax.start), items)];
  }
  const applies = member.kind === 'property' || member.kind === 'event' ? DependencyObject : owner.described!;
  if (!type.declares && !isSubclass(type.described, applies)) {
    throw planning.error(
      syntax.start,
      `${owner.name}.${member.name} cannot be set on a ${type.name}. Move it to an element that has it.`,
    );
  }
  if (member.kind === 'list') return [call('fill', value(member.key), list(planList(assignment, member)))];
  const values = significantValues(syntax);
  if (member.kind === 'field' && member.type === ResourceDictionary && holdsEntries(values, true)) {
    return [call('fill', value(member.key), list(planEntries(planning, values, around)))];
  }

  const [only, second] = values;
  if (second)
    throw planning.error(
      second.start,
      `${type.name}.${member.name} holds one value, and this is a second. Put them in a panel, such as a Grid.`,
    );
  if (!only) return [];
  if (member.kind === 'event') {
    return [
      call(
        'handle',
        identifierPlan(owner, member),
        planValue(planning, only, syntax, { type: handlerType, name: member.name }, around),
      ),
    ];
  }
  if (member.kind === 'property' && member.property.isReadOnly)
    throw planning.error(syntax.start, `${type.name}.${member.name} is read-only. Remove it.`);

  const build = planSingle(assignment, member, only);
  if (member.kind === 'field') return [call('setMember', value(member.key), planning.at(syntax.start), build)];
  const converted = only.kind === 'text' ? constantIn(build) : undefined;
  const property = identifierPlan(owner, member);
  return [
    converted
      ? call('setConstant', property, converted)
      : call('setMember', property, planning.at(syntax.start), build),
  ];
}

function planSingle(assignment: Assignment, member: Member & { kind: 'property' | 'field' }, only: NodeSyntax): Plan {
  const { planning, type, syntax, around } = assignment;
  const name = `${type.name}.${member.name}`;
  if (member.type === TemplateContent) {
    const inside = { ...around, names: new Map(), inTemplate: true };
    // A DataTemplate may also make a part of a document, such as a row of a table.
    const root = isSubclass(type.described, DataTemplate) ? LogicalElement : UIElement;
    const standIn = isSubclass(type.described, ItemsPanelTemplate) && planPanelStandIn(planning, only);
    return call('template', standIn || planValue(planning, only, syntax, { type: root, name, isShown: true }, inside));
  }
  const property =
    member.kind === 'property' ? member.property : member.name === 'Value' ? siblingProperty(assignment) : undefined;
  const slot: Slot = {
    name,
    property,
    type: property === Window.iconProperty ? ImageSource : (property?.type ?? member.type),
    isShown: member.type === UIElement || SHOWN_MEMBERS.includes(member.name),
    impliedOwner: () => impliedOwner(assignment),
  };
  return planValue(planning, only, syntax, slot, around);
}

/** The property that a Setter's, a Trigger's or a Condition's Value is for. */
function siblingProperty(assignment: Assignment): DependencyProperty | undefined {
  const { planning, node, type } = assignment;
  const sibling = memberNamed(node, 'Property');
  const text = textOf(sibling);
  if (text === undefined || describeClass(type.described!).members?.Property !== DependencyProperty) return undefined;
  const { member } = planIdentifier(planning, { ...sibling!, text }, 'property', () => impliedOwner(assignment));
  return member?.kind === 'property' ? member.property : undefined;
}

/** The type whose property an unqualified name means: that of the named part, or of what is styled. */
function impliedOwner({ planning, node, type, around }: Assignment): XamlType | undefined {
  if (type.described === TemplateBindingExtension) return around.templated;
  const target = memberNamed(node, 'TargetName') ?? memberNamed(node, 'SourceName');
  if (!target) return around.styled;
  const part = around.parts?.get(textOf(target) ?? '');
  // An element's own EventTrigger names another element of the file.
  if (!part && memberNamed(node, 'RoutedEvent')) return undefined;
  if (!part) throw planning.unknownPart(target.start, textOf(target) ?? '', around.parts?.keys() ?? []);
  return planning.type(part);
}

function planList({ planning, type, syntax, around }: Assignment, member: Member & ListMember): Plan[] {
  const trimsSpace = (node: ObjectSyntax): boolean => {
    const described = planning.optional(() => planning.type(node))?.described;
    return !!described && !!describeClass(described).trimsSpace;
  };
  let values = significantValues(syntax, member.keepsSpace ? { trimsSpace } : undefined);
  const [first] = values;
  if (member.shorthand && first?.kind === 'text') {
    // `Auto,*` stands for one item for each part.
    values = first.text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((text): ObjectSyntax => ({
        kind: 'object',
        ...planning.stockName(member.listOf, first.start),
        namespaces: syntax.namespaces,
        isExtension: false,
        directives: new Map(),
        positional: [],
        members: [
          { ...syntax, owner: undefined, name: member.shorthand, isAttribute: true, values: [{ ...first, text }] },
        ],
      }));
  }
  const slot = {
    type: member.listOf,
    name: `${type.name}.${member.name}`,
    isShown: member.listOf === UIElement || SHOWN_MEMBERS.includes(member.name),
  };
  return planItems(
    planning,
    values,
    syntax,
    slot,
    around,
    type.described && describeClass(type.described).essential?.includes(member.name),
  );
}
