import { Application, Page, Placeholder, StackPanel, UserControl, Window, WrapPanel } from '../../controls/index.js';
import { findMember, FrameworkElement, ResourceDictionary } from '../../framework/index.js';
import { type Class, isSubclass } from '../../properties/index.js';
import { memberNamed, type MemberSyntax, type NodeSyntax, type ObjectSyntax, textOf } from '../../syntax/index.js';
import { call, list, type Plan, value } from '../plan.js';
import { originOf } from '../schema/origin.js';
import type { XamlType } from '../schema/project.js';
import { findStockType } from '../schema/stock-types.js';
import { wpfAncestry } from '../wpf/wpf-api.js';
import { holdsEntries } from './dictionaries.js';
import { languagePlanner } from './language.js';
import { planItems, planSteps } from './objects.js';
import type { Planning, Surroundings } from './planning.js';
import { significantValues } from './white-space.js';

/** What decides where an element is and what it inherits. Its look is the placeholder's own. */
const KEPT =
  /^((Min|Max)?(Width|Height)|Margin|(Horizontal|Vertical)Alignment|Visibility|Name|Uid|DataContext|Resources|Font\w+|\w+Transform)$/;

/** These are made for the missing type, and would not fit what stands in for it. */
const TYPE_SPECIFIC = ['Style', 'Template'];

function ancestryOf({ namespace, name }: ObjectSyntax): readonly string[] {
  return originOf(namespace).kind === 'project' ? [] : wpfAncestry(name);
}

/** The stock class that a member shows its element to extend, as `<Grid.RowDefinitions>` does. */
function baseShownBy({ owner, name }: MemberSyntax): Class | undefined {
  const type = owner && originOf(owner.namespace).kind !== 'project' && findStockType(owner.name)?.described;
  const kind = type && name && findMember(type, name)?.kind;
  return type && (kind === 'field' || kind === 'list') ? type : undefined;
}

function isAttached(member: MemberSyntax, node: ObjectSyntax): boolean {
  return !!member.owner && member.owner.name !== node.name && !baseShownBy(member);
}

function contentOf(node: ObjectSyntax): NodeSyntax[] {
  const content = memberNamed(node, undefined);
  return content ? significantValues(content) : [];
}

/** A placeholder in the place of a missing element, with the elements that were inside it. */
export function planPlaceholder(planning: Planning, node: ObjectSyntax, around: Surroundings): Plan {
  const ancestry = ancestryOf(node);
  if (ancestry.length > 0 && !ancestry.includes('UIElement')) throw planning.unsupported(node.start, node.name);

  const members = node.members.flatMap((member) => {
    if (isAttached(member, node)) return [member];
    const isKept = member.name && KEPT.test(member.name) && findMember(Placeholder, member.name);
    return isKept ? [{ ...member, owner: undefined }] : [];
  });
  const label = textOf(memberNamed(node, 'Header') ?? memberNamed(node, 'Content') ?? memberNamed(node, undefined));
  const caption = value(label ? `${node.name}: ${label}` : node.name);
  const steps = [
    ...planSteps(planning, { ...node, members }, planning.stock(Placeholder), around),
    call('setConstant', { kind: 'member', owner: value(Placeholder), key: 'captionProperty' }, caption),
  ];
  const at = planning.at(node.start);
  const content = planSourceView(planning, node) ?? planChildren(planning, node, around);
  if (content) steps.push(call('setMember', value('content'), at, content));
  return call('create', value(Placeholder), at, list(steps));
}

/** A stock panel for the items of a list whose own panel is missing, since a placeholder cannot hold them. */
export function planPanelStandIn(planning: Planning, node: NodeSyntax): Plan | undefined {
  if (node.kind === 'text' || node.isExtension || planning.optional(() => planning.type(node))) return undefined;
  return call('create', value(/Wrap|Tile/.test(node.name) ? WrapPanel : StackPanel), planning.at(node.start), list([]));
}

/** The view that a Frame or a NavigationWindow would open first. */
function planSourceView(planning: Planning, node: ObjectSyntax): Plan | undefined {
  const uri = textOf(memberNamed(node, 'Source'));
  const view = uri && ancestryOf(node).includes('ContentControl') && planning.options.project.findView(uri);
  return view ? call('construct', view, list([])) : undefined;
}

function planChildren(planning: Planning, node: ObjectSyntax, around: Surroundings): Plan | undefined {
  const ancestry = ancestryOf(node);
  let children = contentOf(node).filter((child) => child.kind === 'object');
  // A list's or a menu's items would take room that they do not take in WPF. Of a TabControl, one page shows.
  if (ancestry.includes('ItemsControl')) children = ancestry.includes('TabControl') ? children.slice(0, 1) : [];
  children = children.filter((child) => canBeShown(planning, child));

  const items = planItems(planning, children, node, { type: Object, name: node.name, isShown: true }, around);
  const [first, second] = items;
  if (!second) return first?.kind === 'call' ? first.parameters[1] : undefined;
  return call(
    'create',
    value(StackPanel),
    planning.at(node.start),
    list([call('fill', value('children'), list(items))]),
  );
}

/** An element can, and so can another placeholder. The Runs of a missing text control, for one, cannot. */
function canBeShown(planning: Planning, node: ObjectSyntax): boolean {
  if (languagePlanner(node)) return false;
  const type = planning.optional(() => planning.type(node));
  return !type || isSubclass(type.described, FrameworkElement);
}

/** The stock type that a preview takes for a root whose own is missing, and the root as that type can take it. */
export function standInForRoot(planning: Planning, root: ObjectSyntax): [ObjectSyntax, XamlType] {
  const children = contentOf(root);
  const standIn = likelyBaseOf(root);
  const holdsOne = children.length === 1 && children[0]!.kind === 'object' && ancestryOf(root).length === 0;
  const takesContent = holdsOne || ![Window, Page, UserControl].some((type) => type === standIn);

  const members = root.members.filter((member) => {
    if (member.name === undefined) return takesContent;
    return isAttached(member, root) || (findMember(standIn, member.name) && !TYPE_SPECIFIC.includes(member.name));
  });
  const inside = root.members.filter(({ name }) => name === undefined || name === 'Source');
  if (!takesContent && inside.length > 0) {
    // The content goes into a placeholder for the root, which can hold anything.
    const placeholder = { ...root, directives: new Map(), members: inside };
    members.push({ ...inside[0]!, name: undefined, owner: undefined, values: [placeholder] });
  }
  return [{ ...root, members }, planning.stock(standIn)];
}

function likelyBaseOf(root: ObjectSyntax): Class {
  if (holdsEntries(contentOf(root), false)) return ResourceDictionary;
  const named = [ResourceDictionary, Application, Window, Page].find(({ name }) => root.name.includes(name));
  const shown = root.members.map(baseShownBy).filter((type) => type !== undefined);
  const fitsAll = (type: Class): boolean => shown.every((base) => isSubclass(type, base));
  return [named ?? UserControl, Window, ...shown].find(fitsAll) ?? UserControl;
}
