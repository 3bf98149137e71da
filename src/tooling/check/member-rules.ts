// Attributes whose text names something in the TypeScript: a handler, a member of a project's class, a path.
import { handlerType } from '../../properties/index.js';
import { posix } from 'node:path';
import { BindingBase, CollectionViewSource, findMember, ResourceDictionary } from '../../framework/index.js';
import type { XamlType } from '../../markup/index.js';
import { camelCase, memberKey, type MemberSyntax, textOf } from '../../syntax/index.js';
import { CheckScript, type Word } from './check-script.js';
import type { Checking } from './checking.js';
import type { DataTypes } from './data-types.js';
import type { Place } from './places.js';
import { targetOf } from './sources.js';

const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}_]*$/u;

function textIn(member: MemberSyntax): Word | undefined {
  const text = textOf(member);
  return text && IDENTIFIER.test(text) ? { text, start: member.values[0]!.start } : undefined;
}

function checkHandler(checking: Checking, word: Word, event: string, eventName: string): void {
  const { codeBehind, root, script, path } = checking;
  const need = { kind: 'handler', name: word.text } as const;
  if (codeBehind === undefined && !root.isOwn) {
    if (!(root.type?.described && memberKey(root.type.described.prototype as object, word.text)))
      checking.report(
        word,
        `${checking.ownType.name} has no method '${word.text}'. Add it to a class in ${posix.basename(path)}.ts.`,
        need,
      );
    return;
  }
  const isExact = new RegExp(`(?<![.\\w])${word.text}\\s*[(=<:]`).test(codeBehind ?? '');
  const method = script.method(checking.instanceOf(checking.ownType), word, isExact ? word.text : camelCase(word.text));
  checking.require(
    `handles<typeof ${method}, ${event}>()`,
    word,
    `${word.text} cannot handle ${eventName}. It must be a method that takes (sender, args), with the arguments of that event.`,
  );
}

/** The type of the routed event of a name, if the owner has one. */
function eventOf(checking: Checking, owner: XamlType, name: string): string | undefined {
  const member = owner.described && findMember(owner.described, name);
  if (member?.kind === 'field' && member.type === handlerType) return 'unknown';
  const key = `${camelCase(name)}Event`;
  const isEvent = member?.kind === 'event' || (owner.declares?.(`${name}Event`) && owner.plan.kind === 'import');
  return isEvent ? `(${checking.classOf(owner)} extends { ${key}: infer Event } ? Event : unknown)` : undefined;
}

const hasProperty = (type: XamlType, name: string): boolean =>
  !!type.declares?.(name) || !!(type.described && findMember(type.described, name));

/** The build runs none of the project's code, so it leaves the members of its classes to be found as the file loads. */
function checkOwnMember(
  checking: Checking,
  place: Place,
  owner: XamlType,
  member: MemberSyntax,
  isAttached: boolean,
): void {
  const { script, source } = checking;
  const name = member.name!;
  const word = {
    text: name,
    start: Math.max(member.start, source.text.indexOf(name, member.start + (member.owner?.name.length ?? 0))),
  };
  if (owner.described && findMember(owner.described, name)) return;
  const instance = checking.instanceOf(owner);
  if (isAttached && !owner.declares?.(name))
    return checking.report(word, `${owner.name} has no attached property '${name}'.`);
  const isPlain = !owner.declares?.(name);
  if (!isPlain) script.offer(instance, word);
  const value = script.let(
    `$.next(${isPlain ? script.member(instance, word) : `$.known(${CheckScript.naming(instance, word)})`})`,
  );
  const text = textOf(member);
  const isNumber = /^([-+.\d]|auto$|nan$|infinity$)/i.test(text ?? '');
  if (text) {
    const typed = script.let(`$.next($.of<Extract<typeof ${value}, number | boolean>>())`);
    checking.require(
      `reads(${typed}, ${JSON.stringify(text.toLowerCase())}, ${isNumber})`,
      { text, start: member.values[0]!.start },
      `'${text}' is no value of ${owner.name}.${name}.`,
    );
  }
  if (isPlain && place.children.some((child) => child.member === member && child.is(BindingBase)))
    checking.require(
      `is<'binding'>()(${value})`,
      word,
      `${owner.name}.${name} is not a dependency property, so it cannot be bound. Declare it with dependencyProperty.`,
    );
}

/** The Property of a setter, a trigger or a TemplateBinding, when that is one of a project's class. */
function checkPropertyName(checking: Checking, place: Place): void {
  const word = place.argument('Property');
  if (!word || !IDENTIFIER.test(word.text)) return;
  const template = place.ancestors.find(({ name }) => name === 'ControlTemplate');
  const target =
    place.name === 'TemplateBinding'
      ? { type: template && checking.typeIn(template, 'TargetType') }
      : targetOf(checking, place);
  const type = 'place' in target && target.place ? checking.exactType(target.place) : target.type;
  if (type?.plan.kind === 'import' && type.described && !hasProperty(type, word.text))
    checking.report(word, `${type.name} has no dependency property '${word.text}'.`);
}

function checkPaths(checking: Checking, types: DataTypes, place: Place): void {
  if (!place.name.endsWith('Column'))
    for (const name of ['DisplayMemberPath', 'SelectedValuePath']) types.followItems(place, name, place);
  const list = place.ancestors.find((each) => each.is(CollectionViewSource) || each.child('ItemsSource'));
  if (list && /^(Sort|PropertyGroup)Description$/.test(place.name)) types.followItems(list, 'PropertyName', place);
  if (list && place.parent === list && place.name.endsWith('Column')) types.followItems(list, 'SortMemberPath', place);
  const method =
    place.name === 'CallMethodAction' && place.text('MethodName') ? place.argument('MethodName') : undefined;
  if (!method || !IDENTIFIER.test(method.text)) return;
  const found = checking.script.member(types.valueOf(place.child('TargetObject')), method, 'method');
  checking.require(`is<'method'>()(${found})`, method, `${method.text} is not a method.`);
}

export function checkMembers(checking: Checking, types: DataTypes, place: Place): void {
  const own = place === checking.root && checking.codeBehind !== undefined ? checking.ownType : place.type;
  for (const member of place.node.members) {
    const isAttached = !!member.owner && member.owner.name !== place.node.name;
    const owner = isAttached ? checking.typeOf(member.owner!) : own;
    const word = textIn(member);
    if (!owner || !member.name) continue;
    const event = eventOf(checking, owner, member.name);
    if (event) {
      if (word)
        checkHandler(
          checking,
          word,
          event,
          member.name === 'Handler' ? (place.text('Event') ?? 'the event') : member.name,
        );
    } else if (owner.plan.kind === 'import' && !place.is(ResourceDictionary))
      checkOwnMember(checking, place, owner, member, isAttached && owner.name !== own?.name);
    else if (
      word &&
      member.name === 'TargetName' &&
      owner.name === 'Storyboard' &&
      !place.ancestors.some((each) => each.isResource)
    )
      checking.expectNamed(place, word);
  }
  if (/^(Setter|Trigger|Condition|TemplateBinding)$/.test(place.name)) checkPropertyName(checking, place);
  checkPaths(checking, types, place);
}
