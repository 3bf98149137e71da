// Where a binding's path starts when that is an element.
import { ItemsControl, Page, UserControl, Window } from '../../controls/index.js';
import { ControlTemplate, FrameworkTemplate, LogicalElement, Style } from '../../framework/index.js';
import type { XamlType } from '../../markup/index.js';
import { isSubclass } from '../../properties/index.js';
import type { Checking } from './checking.js';
import type { Place } from './places.js';

/** An element of this file, or else only its class. */
export interface ElementSource {
  readonly place?: Place | undefined;
  readonly type?: XamlType | undefined;
}

/** Classes that a view nearly always means some subclass of. */
const BASES =
  /^(UIElement|FrameworkElement|Control|(Headered)?(Content|Items)Control|Selector|Panel|UserControl|Window|Page|\w+Base)$/;

function byClass(type: XamlType | undefined): ElementSource {
  return type && (type.plan.kind === 'import' || !BASES.test(type.name)) ? { type } : {};
}

const isRules = (place: Place): boolean => place.is(Style) || place.is(FrameworkTemplate);

/** The element that a style or a control's template is for. */
function ownerOf(checking: Checking, rules: Place): ElementSource {
  const { parent, member } = rules;
  if (parent?.is(LogicalElement) && /^(Style|Template)$/.test(member?.name ?? '')) return { place: parent };
  const type = checking.typeIn(rules, 'TargetType');
  const outer =
    !type && parent?.name === 'Setter' && parent.text('Property') === 'Template' && rules.ancestors.find(isRules);
  return outer ? ownerOf(checking, outer) : byClass(type);
}

/** The object whose property a binding sets. For a setter or a trigger, that is what it applies to. */
export function targetOf(checking: Checking, holder: Place): ElementSource {
  if (!/^(Setter|Condition|(Multi)?(Data)?Trigger)$/.test(holder.name) || holder.type?.plan.kind !== 'value')
    return { place: holder };
  const [part, rules] = [holder.text('TargetName') ?? holder.text('SourceName'), holder.ancestors.find(isRules)];
  if (part) return { place: checking.named(holder, part) };
  const isOfBehavior = holder.ancestors.some(({ member }) => member?.owner?.name === 'Interaction');
  return rules && !isOfBehavior && (rules.is(Style) || rules.is(ControlTemplate)) ? ownerOf(checking, rules) : {};
}

function ancestorSource(checking: Checking, binding: Place, relative: Place): ElementSource {
  const type = checking.typeIn(relative, 'AncestorType');
  if (!type) return {};
  const isOwn = type.plan.kind === 'import';
  const isView = isOwn || [Window, UserControl, Page].some((base) => isSubclass(type.described, base));
  const matches = (place: Place): boolean => {
    const exact = checking.exactType(place);
    return isOwn ? exact?.name === type.name : !!type.described && isSubclass(exact?.described, type.described);
  };
  const around = binding.ancestors.filter((each) => each.is(LogicalElement) || isRules(each) || each.isResource);
  // An element is not its own ancestor, and neither is the one that a style is for.
  const target = binding.ancestors.find((each) => !each.node.isExtension && !each.name.endsWith('Binding'));
  const self = target && targetOf(checking, target).place;
  const ancestors = around.filter((each) => each !== self);
  const found = ancestors.filter(matches)[Number(relative.text('AncestorLevel') ?? 1) - 1];
  const passed = ancestors.slice(0, found ? ancestors.indexOf(found) : undefined);

  // Containers, templates and whoever uses a resource put elements in between that the file does not show.
  const isShown = !passed.some((each) => each.isResource);
  const isList = isSubclass(type.described, ItemsControl) && !type.name.endsWith('Item');
  const isSure = isView ? isShown || found === checking.root : isShown && (isList || !passed.some(isRules));
  if (found && isSure && relative.child('AncestorLevel') === undefined) return { place: found };
  const isClosed = checking.root.is(Window) && isShown && passed.every((each) => each.type && !each.isOwn);
  if (
    !found &&
    isClosed &&
    !checking.root.isOwn &&
    (isView || (isList && !BASES.test(type.name))) &&
    !relative.text('AncestorLevel')
  )
    checking.report(checking.typeNameIn(relative, 'AncestorType')!, `The element has no ancestor ${type.name}.`);
  return byClass(type);
}

/** The element that a binding names by its ElementName or its RelativeSource. Undefined if it has neither. */
export function elementSource(checking: Checking, binding: Place, holder: Place): ElementSource | undefined {
  if (binding.text('ElementName')) return { place: checking.expectNamed(binding, binding.argument('ElementName')!) };
  const relative = binding.child('RelativeSource');
  if (!relative) return binding.child('ElementName') && {};
  const mode = (relative.argument('Mode') ?? relative.argument('Member'))?.text.trim().split('.').at(-1);
  if (mode === 'Self') return targetOf(checking, holder);
  if (mode !== 'TemplatedParent')
    return relative.name === 'RelativeSource' ? ancestorSource(checking, binding, relative) : {};
  const template = binding.ancestors.find((each) => each.is(FrameworkTemplate));
  if (!template && !binding.ancestors.some((each) => each.isResource || each.is(Style) || !each.type))
    checking.report(
      { text: relative.node.name, start: relative.node.start },
      'The element is not part of a template, so it has no TemplatedParent.',
    );
  return template?.is(ControlTemplate) ? ownerOf(checking, template) : {};
}
