import { Placeholder, StackPanel } from '../../controls/index.js';
import { findMember } from '../../framework/index.js';
import { memberNamed, type MemberSyntax, type ObjectSyntax, textOf } from '../../syntax/index.js';
import { call, list, type Plan, value } from '../plan.js';
import { wpfAncestry } from '../wpf/wpf-api.js';
import { planItems, planSteps } from './objects.js';
import type { Planning, Surroundings } from './planning.js';
import { significantValues } from './white-space.js';

/** What decides where an element is and what it inherits. Its look is the placeholder's own. */
const KEPT =
  /^((Min|Max)?(Width|Height)|Margin|(Horizontal|Vertical)Alignment|Visibility|Name|Uid|DataContext|Resources|Font\w+|\w+Transform)$/;

/** A placeholder in the place of a missing element, with the elements that were inside it. */
export function planPlaceholder(planning: Planning, node: ObjectSyntax, around: Surroundings): Plan {
  const ancestry = node.namespace.startsWith('clr-namespace:') ? [] : wpfAncestry(node.name);
  if (ancestry.length > 0 && !ancestry.includes('UIElement')) throw planning.unsupported(node.start, node.name);

  const isOwn = ({ owner }: MemberSyntax): boolean => !owner || owner.name === node.name;
  const members = node.members
    .filter(
      (member) => member.name && (!isOwn(member) || (KEPT.test(member.name) && findMember(Placeholder, member.name))),
    )
    .map((member) => (isOwn(member) ? { ...member, owner: undefined } : member));
  const label = textOf(memberNamed(node, 'Header') ?? memberNamed(node, 'Content') ?? memberNamed(node, undefined));
  const steps = [
    ...planSteps(planning, { ...node, members }, planning.stock(Placeholder), around),
    call(
      'setConstant',
      { kind: 'member', owner: value(Placeholder), key: 'captionProperty' },
      value(label ? `${node.name}: ${label}` : node.name),
    ),
  ];

  const content = memberNamed(node, undefined);
  let children = content ? significantValues(content).filter((child) => child.kind === 'object') : [];
  // A list's or a menu's items would take room that they do not take in WPF. Of a TabControl, one page shows.
  if (ancestry.includes('ItemsControl')) children = ancestry.includes('TabControl') ? children.slice(0, 1) : [];
  const items = content
    ? planItems(planning, children, content, { type: Object, name: node.name, isShown: true }, around)
    : [];
  const at = planning.at(node.start);
  const [only] = items;
  if (only?.kind === 'call') {
    const stack = call('create', value(StackPanel), at, list([call('fill', value('children'), list(items))]));
    steps.push(call('setMember', value('content'), at, items.length === 1 ? only.parameters[1]! : stack));
  }
  return call('create', value(Placeholder), at, list(steps));
}
