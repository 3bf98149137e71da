// Methods, constructors, and the commands that are made of methods.
import { body, defaultOf, reporting, startingBody, superCall } from './bodies.js';

import { kindOf, named, OBJECT } from './cs-type.js';
import { attributesOf, braced, hasModifier, type Node, untranslated } from './csharp.js';
import type { Parameter } from './declarations.js';
import { overriddenEvent } from './events.js';
import { type Heritage, modifiers } from './modifiers.js';
import { startsApplication } from './port.js';
import { accessorOf, bodyOf } from './program.js';
import { registrationOf } from './registrations.js';
import type { Scope } from './scope.js';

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

export function method(scope: Scope, { hasBase }: Heritage): string {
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
export function generatedCommand(scope: Scope): string {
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

export function constructor(scope: Scope, { hasBase }: Heritage): string {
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
