import { DataTemplateKey, Style } from '../../framework/index.js';
import { describeClass, isSubclass, unsetValue } from '../../properties/index.js';
import { memberNamed, type MemberSyntax, type NodeSyntax, type ObjectSyntax, textOf } from '../../syntax/index.js';
import { call, constant, list, type Plan, value } from '../plan.js';
import { originOf } from '../schema/origin.js';
import { findStockType } from '../schema/stock-types.js';
import { wpfAncestry } from '../wpf/wpf-api.js';
import { planValue } from './objects.js';
import type { Planning, Surroundings } from './planning.js';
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

    if (isOfScene(node)) return [];
    const key = planning.optional(() => planKey(planning, node, around));
    if (!key) return [];
    const build = planning.optional(() => planValue(planning, node, node, ANYTHING, { ...around, inTemplate: false }));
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

/** Meshes, materials and the like serve only a Viewport3D, which leaves its scene out and says so itself. */
function isOfScene({ namespace, name }: ObjectSyntax): boolean {
  const bases = originOf(namespace).kind === 'project' ? [] : wpfAncestry(name);
  return !bases.includes('UIElement') && bases.some((base) => /3D|^(Camera|Material)$/.test(base));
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
  rejectXmlTag(planning, member);
  const type = planValue(
    planning,
    onlyValueOf(planning, member),
    member,
    { type: Function, name: implicitKey! },
    around,
  );
  return isSubclass(described, Style) ? type : call('construct', value(DataTemplateKey), list([type]));
}

function onlyValueOf(planning: Planning, member: MemberSyntax): NodeSyntax {
  const [only, second] = significantValues(member);
  if (!only || second) throw planning.error(member.start, `${member.name} takes one value.`);
  return only;
}

/** To WPF, a DataType that is a bare name means an element of XML data. */
function rejectXmlTag(planning: Planning, member: MemberSyntax): void {
  const text = textOf(member);
  if (member.name === 'DataType' && text && !text.includes(':') && !findStockType(text))
    throw planning.unsupported(member.start, `a template for the XML element '${text}'`);
}

export function planInclude(planning: Planning, member: MemberSyntax): Plan {
  const text = textOf(member);
  if (text === undefined)
    throw planning.error(member.start, "A dictionary's Source must be the URI of a file, as text.");
  const view = planFile(planning, { ...member, text, start: member.values[0]!.start }, 'findView');
  return call('include', value(text), call('construct', view, list([])));
}
