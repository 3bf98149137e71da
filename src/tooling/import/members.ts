import { camelCase } from '../../syntax/index.js';
import { body, defaultOf, reporting, startingBody, superCall } from './bodies.js';

import { kindOf, named, OBJECT } from './cs-type.js';
import {
  asComment,
  attributesOf,
  braced,
  field,
  hasModifier,
  initializerOf,
  type Node,
  partsOf,
  summaryOf,
  untranslated,
} from './csharp.js';
import { type Member, type Parameter, typeParametersOf } from './declarations.js';
import { eventShape, overriddenEvent } from './events.js';
import { expression } from './expressions.js';
import type { Module } from './module.js';
import { startsApplication } from './port.js';
import { accessorOf, bodyOf, NOTIFYING, NOTIFYING_EVENT, RELAY_COMMAND, SETTING } from './program.js';
import { registration, registrationOf, wrapsRegistration } from './registrations.js';
import { Scope } from './scope.js';

/** What a class is like, as far as its members care. */
export interface Heritage {
  readonly hasBase: boolean;
  readonly validates: boolean;
}

function modifiers({ node, isStatic, owner, kind }: Member): string {
  // A nested class, which may use what is private, is a class of its own here.
  const isOpen =
    owner.kind === 'interface' ||
    owner.outer ||
    hasModifier(node, 'public', 'internal') ||
    partsOf(node).some(({ type }) => type === 'explicit_interface_specifier');
  const isGenerated = kind === 'property' && node.type !== 'property_declaration';
  const access = isOpen || isGenerated ? '' : hasModifier(node, 'protected') ? 'protected ' : 'private ';
  return `${access}${isStatic ? 'static ' : ''}${hasModifier(node, 'abstract') ? 'abstract ' : ''}`;
}

/** The toolkit's validation attributes as rules. */
function rulesOf(scope: Scope): string {
  const rules = [...attributesOf(scope.member.node)].flatMap(([name, all]) => {
    const given = all
      .filter((each) => !initializerOf(each))
      .map((each) => expression(scope, partsOf(each).at(-1)!).text);
    const message = all.flatMap((each) =>
      each.text.startsWith('ErrorMessage ') || each.text.startsWith('ErrorMessage=')
        ? expression(scope, initializerOf(each)!).text
        : [],
    );
    const known: Record<string, string[]> = {
      Required: ['required'],
      Range: ['range', ...given],
      MinLength: ['length', ...given, 'Infinity'],
      MaxLength: ['length', '0', ...given],
      StringLength: ['length', '0', ...given],
      RegularExpression: [
        'pattern',
        `new RegExp('^(?:' + ${given[0]} + ')$')`,
        ...(message.length > 0 ? [] : ["'This is not valid.'"]),
      ],
    };
    const [rule, ...parameters] = Object.hasOwn(known, name) ? known[name]! : [];
    return rule ? `@${scope.module.use(rule, 'xamlet/mvvm')}(${[...parameters, ...message].join(', ')})\n` : [];
  });
  return rules.join('');
}

/** A field, or a property that only holds a value. */
function stored(scope: Scope, { validates }: Heritage): string {
  const { module, member, owner } = scope;
  const { port } = module;
  const { node, type, key, initializer, kind } = member;
  const isFixed =
    node.type === 'parameter' ||
    hasModifier(node, 'readonly', 'const') ||
    (node.type === 'property_declaration' && !accessorOf(member, 'set'));
  if (owner.kind === 'interface' || hasModifier(node, 'abstract'))
    return `${modifiers(member)}${isFixed ? 'readonly ' : ''}${key}: ${scope.type(type)};`;
  const isCommand = type?.name === 'ICommand' || RELAY_COMMAND.test(type?.name ?? '');
  const isObservable = !isFixed && !member.isStatic && !(isCommand && kind === 'field') && port.program.notifies(owner);
  const rules = isObservable && validates && kind === 'property' ? rulesOf(scope) : '';
  const start = isObservable
    ? `${rules}@${module.use('observable', 'xamlet/mvvm')} ${modifiers(member)}accessor ${key}`
    : `${modifiers(member)}${isFixed && !(member.isStatic && !initializer) ? 'readonly ' : ''}${key}`;
  const declared = `${start}: ${scope.type(type)}`;
  if (!initializer)
    return isFixed && scope.zeroOf(type) === 'null' ? `${declared};` : `${declared} = ${scope.zeroOf(type)};`;
  // What throws here would keep a module or a view from loading.
  const isFatal = port.throwing.has(member) && (member.isStatic || port.starting.has(member));
  const translated = port.attempt(
    'body',
    initializer,
    member.path,
    () => `${declared} = ${expression(scope, initializer, type).text};`,
  );
  if (translated && !isFatal && scope.hoisted.length === 0) return translated;
  port.leave(member, 'has no first value', false);
  return `${asComment(initializer).replace('// ', '// = ')}\n${declared} = ${scope.zeroOf(type)};`;
}

/** A property of the MVVM Toolkit whose class has the methods that it calls round a change. */
function withHooks({ module, member, owner }: Scope, type: string): string {
  const backing = `this.${owner.members.find(({ kind, node }) => kind === 'field' && node === member.node)!.key}`;
  const calls = (suffix: string): string[] =>
    owner.members
      .filter(({ name, node }) => name === `On${member.name}${suffix}` && bodyOf(node))
      .map(
        (hook) => (
          new Scope(module, member).uses(hook),
          `this.${hook.key}(${hook.parameters.length > 1 ? 'old, ' : ''}value);`
        ),
      );
  const setter = [
    `const old = ${backing};`,
    'if (old === value) return;',
    ...calls('Changing'),
    `${backing} = value;`,
    ...calls('Changed'),
  ];
  return `get ${member.key}(): ${type} ${braced([`return ${backing};`])}\n\nset ${member.key}(value: ${type}) ${braced(setter)}`;
}

function property(scope: Scope, heritage: Heritage): string {
  const { member, owner } = scope;
  const { key, node } = member;
  const type = scope.type(member.type);
  const [getter, setter] = [bodyOf(accessorOf(member, 'get')), bodyOf(accessorOf(member, 'set'))];
  if (wrapsRegistration(member)) return `declare ${setter ? '' : 'readonly '}${key}: ${type};`;
  if (owner.members.some(({ mergedInto }) => mergedInto === member)) return stored(scope, heritage);
  if (node.type === 'field_declaration') return withHooks(scope, type);
  if ((!getter && !setter) || owner.kind === 'interface') return stored(scope, heritage);
  const reading = getter && `${modifiers(member)}get ${key}(): ${type} ${body(scope, getter, true)}`;
  const writing =
    setter &&
    `${modifiers(member)}set ${key}(${scope.declare('value', member.type)}: ${type}) ${body(scope, setter, false)}`;
  return [reading, writing].filter(Boolean).join('\n\n');
}

/** A handler's arguments are those of Xamlet's event, where WPF has a class that Xamlet does not. */
function asHandlerParameter(scope: Scope, parameter: Parameter): Parameter {
  const name = parameter.type?.name ?? '';
  if (name === 'DependencyPropertyChangedEventArgs')
    return { ...parameter, type: named('ValueChangedEventArgs', undefined) };
  return scope.module.stockName(name) || scope.find(parameter.type)
    ? parameter
    : { ...parameter, type: named('RoutedEventArgs') };
}

function classHandler({ module, member }: Scope, event: string): string {
  const call = `this.${event}.addClassHandler(this, (self, args) => self.${member.key}(args));`;
  const text = module.port.attempt('override', member.node, member.path, () => `static ${braced([call])}`);
  if (!text) module.port.leave(member, 'is not called for its event', false);
  return text ?? '';
}

function method(scope: Scope, { hasBase }: Heritage): string {
  const { module, member, owner, generics } = scope;
  const { node, key, name } = member;
  const { port } = module;
  const code = bodyOf(node) ?? bodyOf(accessorOf(member, 'get'));
  // The first class of the project to override a method for an event has a class handler call it.
  const isFirst = hasModifier(node, 'override') && port.program.membersNamed(owner, name).length === 1;
  const event = isFirst && member.parameters.length === 1 && overriddenEvent(scope, name);
  const isOverride = !event && hasModifier(node, 'override') && !/^(ToString|Equals|GetHashCode)$/.test(name);
  const base: unknown = isOverride && Reflect.get(Object(port.program.stockBase(owner)?.prototype), key);
  const isHandler = !!owner.view?.words.has(name) && member.parameters.length === 2;
  let parameters =
    typeof base === 'function' && name.startsWith('On') ? member.parameters.slice(0, base.length) : member.parameters;
  // What a markup extension is given is no container.
  if (name === 'ProvideValue') parameters = parameters.map((each) => ({ ...each, type: OBJECT }));
  if (isHandler || event) parameters = parameters.with(-1, asHandlerParameter(scope, parameters.at(-1)!));
  if (parameters.some(({ modifier }) => modifier === 'ref' || modifier === 'out')) untranslated();
  const list = `${generics.length > 0 ? `<${generics.join(', ')}>` : ''}(${scope.parameters(parameters, code && defaultOf(scope))})`;
  if (!code)
    return hasModifier(node, 'extern')
      ? untranslated()
      : `${modifiers(member)}${key}${list}: ${scope.type(member.type)};`;
  if (owner.kind === 'interface') untranslated();

  // An event is over before a dialog's answer comes, so a handler that could cancel it cannot wait.
  const mayWait =
    hasModifier(node, 'async') ||
    ((isHandler || attributesOf(node).has('RelayCommand')) && !/Cancel|Closing/.test(parameters[1]?.type?.name ?? ''));
  if (mayWait) scope.waiting = 'allowed';
  // Bindings ask for errors by a member's name in TypeScript.
  const asked =
    /^GetErrors?$/.test(name) && parameters.length === 1 ? scope.local(parameters[0]!.name)!.text : undefined;
  const first = asked ? `${asked} = ${asked}.replace(/^./, (letter) => letter.toUpperCase());` : '';
  const givesValue = member.type?.name !== 'void' && !(hasModifier(node, 'async') && !scope.returns);
  let text = startsApplication(member) ? startingBody(scope, code) : body(scope, code, givesValue, first);
  if (name === 'ProvideValue' && port.throwing.has(member)) {
    const isConverter = port.program.membersNamed(owner, 'Convert').length > 0;
    text = braced([reporting(text), `return ${isConverter ? 'this' : module.use('unsetValue')};`]);
  }
  const isAsync = hasModifier(node, 'async') || scope.waiting === 'used';
  const result = isAsync && kindOf(member.type) !== 'task' ? 'Promise<void>' : scope.type(member.type);
  const head = `${isAsync ? 'async ' : ''}${key}`;
  const overriding =
    isOverride && hasBase ? port.attempt('override', node, member.path, () => `override ${head}`) : undefined;
  if (isOverride && !overriding) port.leave(member, 'overrides nothing, so nothing calls it', false);
  const printed = `${modifiers(member)}${overriding ?? head}${list}: ${result} ${text}`;
  return event ? `${printed}\n\n${classHandler(scope, event)}` : printed;
}

/** The command that the MVVM Toolkit makes of a method. */
function generatedCommand(scope: Scope): string {
  const { member, owner, module } = scope;
  const action = owner.members.find(({ kind, node }) => kind === 'method' && node === member.node)!;
  const [parameter] = member.type!.args;
  const isCancellable = action.parameters.at(-1)?.type?.name === 'CancellationToken';
  const own = parameter ? `parameter: ${scope.type(parameter)}` : isCancellable ? '_: void' : '';
  const run = `(${own}${isCancellable ? ', { signal }' : ''}) => this.${action.key}(${[parameter && 'parameter', isCancellable && 'signal'].filter(Boolean).join(', ')})`;
  const settings = attributesOf(member.node)
    .get('RelayCommand')!
    .map(({ text }: Node) => text)
    .join();
  const [test] = module.port.program.membersNamed(
    owner,
    /CanExecute\s*=\s*(?:nameof\(|")(\w+)/.exec(settings)?.[1] ?? '',
  );
  const takes = test?.parameters.length ? 'parameter' : '';
  const options = test
    ? `, { canExecute: (${takes}) => this.${test.key}${test.kind === 'method' ? `(${takes})` : ''} }`
    : '';
  const cancel = /IncludeCancelCommand\s*=\s*true/.test(settings)
    ? `\nreadonly ${member.key.replace(/Command$/, 'CancelCommand')} = this.${member.key}.cancelCommand;`
    : '';
  return `readonly ${member.key} = ${module.use('command', 'xamlet/mvvm')}(${run}${options});${cancel}`;
}

function constructor(scope: Scope, { hasBase }: Heritage): string {
  const { member, module, owner } = scope;
  const { node, parameters } = member;
  if (member.isStatic) {
    const registered = owner.members.filter(registrationOf).map(({ name }) => name);
    // A class finds its default style by itself.
    const isLeft = ({ text }: Node): boolean =>
      !text.startsWith('DefaultStyleKeyProperty') && !registered.some((name) => new RegExp(`^${name}\\s*=`).test(text));
    const text = startingBody(scope, bodyOf(node), [], isLeft);
    return text === '{}' ? '' : `static ${text}`;
  }
  if (member !== module.port.constructorOf(owner)) untranslated();
  const list = scope.parameters(parameters, defaultOf(scope));
  const kept = owner.members
    .filter((each) => each.node.type === 'parameter')
    .map(({ key, name }) => `this.${key} = ${scope.local(name)!.text};`);
  const text = startingBody(scope, bodyOf(node), [hasBase ? superCall(scope) : '', ...kept]);
  return !list && /^\{\s*(super\(\);)?\s*\}$/.test(text) ? '' : `constructor(${list}) ${text}`;
}

/** What only serves .NET's way of telling of changes, or has become part of another member. */
function isDropped(member: Member, module: Module): boolean {
  const { kind, name, node, parameters, owner } = member;
  if (member.mergedInto || (kind === 'method' && hasModifier(node, 'partial') && !bodyOf(node))) return true;
  if (kind === 'event') return NOTIFYING_EVENT.test(name) || /\bAddHandler\(/.test(node.text);
  const isPlumbing = NOTIFYING.test(name) || (SETTING.test(name) && parameters[0]?.modifier === 'ref');
  return kind === 'method' && isPlumbing && !hasModifier(node, 'override') && module.port.program.notifies(owner);
}

/** A member as TypeScript, or as a comment if not even its signature can be translated. */
export function printMember(module: Module, member: Member, heritage: Heritage): string {
  const { kind, node, key } = member;
  if (isDropped(member, module)) return '';
  const scope = new Scope(module, member, kind === 'method' ? typeParametersOf(node) : []);
  const print = (): string => {
    const call = registrationOf(member);
    if (call) return registration(scope, call);
    if (kind === 'field') return stored(scope, heritage);
    if (kind === 'property') return property(scope, heritage);
    if (kind === 'method') return method(scope, heritage);
    if (kind === 'generated') return generatedCommand(scope);
    if (kind === 'constructor') return constructor(scope, heritage);
    if (kind !== 'event' || field(node, 'accessors')) untranslated();
    const [args] = eventShape(scope, member);
    const type = `${module.use('ViewModelEvent', 'xamlet/mvvm')}${args ? `<${scope.type(args)}>` : ''}`;
    return member.owner.kind === 'interface'
      ? `readonly ${key}: ${type};`
      : `${modifiers(member)}readonly ${key} = new ${type}();`;
  };
  const text = module.port.attempt(`signature ${kind} ${camelCase(member.name)}`, node, member.path, print);
  if (text !== undefined) return text && (kind === 'generated' || kind === 'constructor' ? '' : summaryOf(node)) + text;
  module.port.leave(member, 'is only a comment', kind !== 'constructor');
  return member.owner.nodes.includes(node) ? '' : asComment(node);
}
