import { ItemContainerTemplate, ItemContainerTemplateKey } from '../../controls/index.js';
import { DataTemplateKey, Style } from '../../framework/index.js';
import { describeClass, isSubclass, unsetValue } from '../../properties/index.js';
import {
  memberNamed,
  type MemberSyntax,
  type NodeSyntax,
  type ObjectSyntax,
  textOf,
  type XamlError,
} from '../../syntax/index.js';
import { call, constant, list, type Plan, value } from '../plan.js';
import { findStockType } from '../schema/stock-types.js';
import { planValue } from './objects.js';
import { MissingError, type Planning, RefusedValueError, type Surroundings } from './planning.js';
import { isOfScene, planLeftOut } from './scenes.js';
import { planFile } from './text-values.js';
import { significantValues } from './white-space.js';

const ANYTHING = { type: Object, name: 'A resource' };

/** Whether values are a dictionary's entries, and not one whole dictionary or, for an unknown member, something else. */
export function holdsEntries(values: readonly NodeSyntax[], isDictionaryMember: boolean): boolean {
  const hasKey = (node: NodeSyntax): boolean => node.kind === 'object' && node.directives.has('Key');
  if (values.some(hasKey) || !isDictionaryMember) return values.some(hasKey);
  const [only] = values;
  return values.length !== 1 || only?.kind !== 'object' || /^Style$|Template$/.test(only.name);
}

/** Steps that declare resources. In a preview one that is missing keeps its key, so that its users do not fail too. */
export function planEntries(planning: Planning, nodes: readonly NodeSyntax[], around: Surroundings): Plan[] {
  const keys = new Set<string>();
  return nodes.flatMap((node) => {
    if (node.kind === 'text')
      throw planning.error(node.start, 'A dictionary holds elements with an x:Key, and this is text. Remove it.');
    const text = textOf(node.directives.get('Key'));
    if (text !== undefined && keys.has(text))
      throw planning.error(node.start, `The key '${text}' is used twice. Rename one.`);
    if (text !== undefined) keys.add(text);

    if (isOfScene(node)) return planLeftOut([node]);
    const key = orDeferred(
      () => planning.optional(() => planKey(planning, node, around)),
      () => undefined,
    );
    if (!key) return [];
    const build = orDeferred(
      () => planning.optional(() => planValue(planning, node, node, ANYTHING, { ...around, inTemplate: false })),
      ({ location, reason }) => call('refuse', value([location.line, location.column]), value(reason)),
    );
    const isShared = textOf(node.directives.get('Shared'))?.toLowerCase() !== 'false';
    const step = call(
      'resource',
      planning.at(node.start),
      key,
      build ?? constant(value(unsetValue)),
      ...(isShared ? [] : [value(false)]),
    );
    return node.directives.has('Name') ? [step, call('realize', key)] : [step];
  });
}

/** A theme has styles for every control. As in WPF, one that cannot be built must stop only a view that uses it. */
function orDeferred(plan: () => Plan | undefined, instead: (error: XamlError) => Plan | undefined): Plan | undefined {
  try {
    return plan();
  } catch (error) {
    if (error instanceof RefusedValueError) return instead(error);
    if (error instanceof MissingError && (error.need?.kind === 'feature' || error.need?.isUnprefixed))
      return instead(error);
    throw error;
  }
}

function planKey(planning: Planning, node: ObjectSyntax, around: Surroundings): Plan {
  const written = node.directives.get('Key');
  if (written) return planValue(planning, onlyValueOf(planning, written), written, ANYTHING, around);
  const { described } = planning.type(node);
  const { implicitKey } = described ? describeClass(described) : {};
  const member = implicitKey ? memberNamed(node, implicitKey) : undefined;
  if (!member) {
    const name = textOf(node.directives.get('Name'));
    if (name) return constant(value(name));
    throw planning.error(
      node.start,
      `This ${node.name} is a resource, so it needs an x:Key${implicitKey ? ` or a ${implicitKey}` : ''}.`,
    );
  }
  const tag = xmlTagOf(member);
  const Key = isSubclass(described, ItemContainerTemplate) ? ItemContainerTemplateKey : DataTemplateKey;
  if (tag) return call('construct', value(Key), list([constant(value(tag))]));
  const type = planValue(
    planning,
    onlyValueOf(planning, member),
    member,
    { type: Function, name: implicitKey! },
    around,
  );
  return isSubclass(described, Style) ? type : call('construct', value(Key), list([type]));
}

function onlyValueOf(planning: Planning, member: MemberSyntax): NodeSyntax {
  const [only, second] = significantValues(member);
  if (!only || second) throw planning.error(member.start, `${member.name} takes one value.`);
  return only;
}

/** To WPF, a DataType that is text and names no type means an element of XML data. */
export function xmlTagOf(member: MemberSyntax): string | undefined {
  const text = member.name === 'DataType' ? textOf(member)?.trim() : undefined;
  if (!text) return undefined;
  const [prefix, name] = text.split(':');
  return (name === undefined ? findStockType(text) : member.namespaces.has(prefix!)) ? undefined : text;
}

export function planInclude(planning: Planning, member: MemberSyntax): Plan {
  const text = textOf(member);
  if (text === undefined)
    throw planning.error(member.start, "A dictionary's Source must be the URI of a file, as text.");
  const view = planFile(planning, { ...member, text, start: member.values[0]!.start }, 'findView');
  return call('include', value(text), call('construct', view, list([])));
}
