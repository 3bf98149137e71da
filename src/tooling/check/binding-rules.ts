// What must hold between a binding's source and the property that it sets.
import { BindingBase, commandType, findMember } from '../../framework/index.js';
import {
  type Class,
  type DependencyProperty,
  enumNames,
  integerType,
  isEnum,
  lengthType,
} from '../../properties/index.js';
import { memberNamed } from '../../syntax/index.js';
import { CheckScript, UNTYPED, type Word } from './check-script.js';
import type { Checking } from './checking.js';
import type { DataTypes } from './data-types.js';
import type { Reached } from './paths.js';
import type { Place } from './places.js';
import { targetOf } from './sources.js';

export interface Target {
  readonly property: DependencyProperty;
  readonly owner: Class;
}

/** Members whose value a person reads, with no template between. */
const SHOWN = /^(Text|DisplayMemberBinding)$/;

const wordOf = ({ node }: Place): Word => ({ text: node.name, start: node.start });

/** The stock property that an object is the value of, directly or through a setter. */
export function targetProperty(checking: Checking, { parent, member }: Place): Target | undefined {
  if (!parent || !member?.name) return undefined;
  let [name, owner] = [
    member.name,
    member.owner && member.owner.name !== parent.node.name ? checking.typeOf(member.owner) : undefined,
  ];
  let type = parent.type;
  if (parent.name === 'Setter' && name === 'Value') {
    const [own = '', qualifier] = parent.text('Property')?.split('.').reverse() ?? [];
    const target = targetOf(checking, parent);
    type = target.place?.type ?? target.type;
    [name, owner] = [own, qualifier ? checking.typeInText(qualifier, parent.node.namespaces) : undefined];
  }
  const declarer = owner ?? type;
  const found = declarer?.described && !declarer.declares?.(name) ? findMember(declarer.described, name) : undefined;
  return found?.kind === 'property'
    ? { property: found.property, owner: type?.described ?? declarer!.described! }
    : undefined;
}

function checkFit(checking: Checking, code: string, path: Word, { property: { name, type } }: Target): void {
  const subject = path.text === 'Binding' ? 'The source' : path.text;
  const require = (rule: string, problem: string): void =>
    checking.require(`${rule}(${code})`, path, `${subject} ${problem}`);
  if (type === commandType) require(`is<'command'>()`, 'is not a command. Make one with command(…).');
  else if (name === 'ItemsSource') require(`is<'list'>()`, `is not a collection, and ${name} needs one.`);
  else if (type === Boolean || name === 'IsChecked')
    require(`is<'boolean'>()`, `is not a boolean, and ${name} needs one. Add a converter.`);
  else if (type === Number || type === integerType || type === lengthType)
    require(`is<'number'>()`, `is not a number, and ${name} needs one.`);
  else if (isEnum(type)) {
    const names = enumNames(type).flatMap((each) => [each, each.toLowerCase()]);
    const advice =
      name === 'Visibility' ? 'Add a converter, such as BooleanToVisibilityConverter.' : 'Add a converter.';
    require(`isOneOf<${names.map((each) => JSON.stringify(each)).join(' | ')}>()`, `is no value of ${name}. ${advice}`);
  } else if (type === String || name === 'Content' || name === 'Header')
    require(`isNot<(...parameters: never[]) => unknown>()`, 'is a method. Bind to a getter or a field.');
  else if (typeof type === 'function' && type !== Object)
    require('isNot<boolean>()', `is a boolean, which ${name} cannot take. Add a converter.`);
}

function checkWriting(
  checking: Checking,
  types: DataTypes,
  binding: Place,
  { last }: Reached,
  target: Target | undefined,
): void {
  const mode = binding.text('Mode') ?? binding.parent!.text('Mode') ?? 'Default';
  const isByDefault = mode === 'Default' && !!target?.property.getMetadata(target.owner).twoWayByDefault;
  if (!isByDefault && !/^(TwoWay|OneWayToSource)$/i.test(mode)) return;
  const advice = isByDefault
    ? `${target.property.name} binds two ways by default. Add Mode=OneWay, or a setter.`
    : 'Give it a setter, or bind with Mode=OneWay.';
  const message = `${last?.word.text} is read-only. ${advice}`;
  if (last?.isReadOnly) checking.report(last.word, message);
  else if (last) checking.require(`isWritable(${CheckScript.naming(last.holder, last.word)})`, last.word, message);
  if (isByDefault) return;
  const converter = binding.child('Converter');
  if (converter)
    checking.require(
      `convertsBack(${types.valueOf(converter)})`,
      wordOf(converter),
      `The binding is ${mode}, and its converter has no convertBack.`,
    );
  if (!['Path', 'XPath'].some((name) => binding.argument(name) ?? binding.child(name)))
    checking.report(wordOf(binding), `A ${mode} binding needs a path to write to.`);
}

function checkParameter(checking: Checking, types: DataTypes, owner: Place, command: string, path: Word): void {
  const given = owner.child('CommandParameter');
  const text = owner.text('CommandParameter') === undefined ? undefined : owner.argument('CommandParameter');
  if (command === UNTYPED) return;
  if (text)
    checking.require(`takesText(${command})`, text, `This parameter is text, which ${path.text} does not take.`);
  else if (given)
    checking.require(
      `takes(${command}, ${types.valueOf(given)})`,
      wordOf(given),
      `This parameter is not of the type that ${path.text} takes.`,
    );
}

/** A trigger's Value is text, which must mean something as the type that is bound. */
function checkComparison(checking: Checking, trigger: Place, code: string, path: Word): void {
  const value = trigger.text('Value') ? trigger.argument('Value') : undefined;
  if (!value || trigger.text('Comparison')) return;
  const text = value.text.trim();
  checking.require(
    `reads(${code}, ${JSON.stringify(text.toLowerCase())}, ${!Number.isNaN(Number(text))})`,
    value,
    `${path.text} is never '${text}'.`,
  );
}

function checkFormat(checking: Checking, binding: Place, count: number): void {
  const format = binding.text('StringFormat') ? binding.argument('StringFormat') : undefined;
  const indexes = Array.from(format?.text.replaceAll('{{', '').matchAll(/\{(\d+)/g) ?? [], ([, index]) =>
    Number(index),
  );
  const beyond = indexes.find((index) => index >= count);
  if (beyond !== undefined)
    checking.report(
      format!,
      `The format has {${beyond}}, and there ${count === 1 ? 'is only one value' : `are only ${count} values`}. They count from {0}.`,
    );
}

/** Whether a binding that shows text also writes it back. */
function takesTyping(binding: Place, target: Target | undefined): boolean {
  const [owner, mode] = [binding.parent!, binding.text('Mode') ?? 'Default'];
  if ([owner, owner.parent].some((each) => /^true$/i.test(each?.text('IsReadOnly') ?? ''))) return false;
  if (mode !== 'Default') return /^TwoWay$/i.test(mode);
  return owner.name === 'DataGridTextColumn' || !!target?.property.getMetadata(target.owner).twoWayByDefault;
}

export function checkBinding(checking: Checking, types: DataTypes, binding: Place): void {
  const { parent, member, node } = binding;
  const has = (name: string): boolean => !!memberNamed(node, name);
  const target = targetProperty(checking, binding);
  const reached = types.follow(binding);
  const path = binding.argument('Path') ?? wordOf(binding);
  const [first, second] = ['Source', 'ElementName', 'RelativeSource'].filter(has);
  if (second)
    checking.report(wordOf(binding), `A binding has one source, and this has both ${first} and ${second}. Remove one.`);
  checkFormat(checking, binding, 1);
  if (!parent!.is(BindingBase) || binding.text('Mode')) checkWriting(checking, types, binding, reached, target);
  if (has('Converter') || binding.text('Mode') === 'OneWayToSource') return;
  if (target) checkFit(checking, reached.code, path, target);
  const isShown = member?.name === 'Binding' ? parent!.name === 'DataGridTextColumn' : SHOWN.test(member?.name ?? '');
  if (isShown && !has('StringFormat'))
    checking.require(
      `hasText(${reached.code})`,
      path,
      `${path.text} is a numeric enum, and would show as a number. Give its members their names as values: Open = 'Open'.`,
    );
  if (isShown && reached.last && takesTyping(binding, target))
    checking.script.typeInto(reached.last.holder, reached.last.word);
  if (member?.name === 'Command') checkParameter(checking, types, parent!, reached.code, path);
  if (member?.name === 'Binding' && /Trigger$|^Condition$/.test(parent!.name))
    checkComparison(checking, parent!, reached.code, path);
  if (member?.name === 'SelectedItem' && parent!.child('ItemsSource')) {
    const advice = parent!.text('SelectedValuePath') ? ' Did you mean SelectedValue?' : '';
    checking.require(
      `overlaps(${reached.code}, ${types.itemOf(parent)})`,
      path,
      `${path.text} is not of the type of the list's items.${advice}`,
    );
  }
}

export function checkMultiBinding(checking: Checking, binding: Place): void {
  if (memberNamed(binding.node, 'Converter')) return;
  if (!memberNamed(binding.node, 'StringFormat'))
    checking.report(wordOf(binding), 'A MultiBinding needs a Converter or a StringFormat.');
  checkFormat(checking, binding, binding.children.filter((child) => child.is(BindingBase)).length);
}
