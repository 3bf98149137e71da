// Microsoft.Extensions.DependencyInjection. A host, its service collection and its provider are all `Container.default`.
import { camelCase, pascalCase } from '../../syntax/index.js';
import { type CsType, named, substituted, typeOf } from './cs-type.js';
import { argumentsOf, braced, field, type Node, partsOf, quoted, simpleName, untranslated } from './csharp.js';
import { parametersOf } from './declarations.js';
import { expression } from './expressions.js';
import { Module } from './module.js';
import type { Port } from './port.js';
import { type Code, primary, Scope } from './scope.js';
import { action, statements } from './statements.js';

export const KEYS_FILE = 'ServiceKeys.ts';

const SERVICES = named('IServiceProvider');

const written = ({ name, args }: CsType): string =>
  args.length > 0 ? `${name}<${args.map(written).join(', ')}>` : name;

/** A class is its own key. An interface, a delegate or a generic type is nothing at run time, and so is given one. */
function keyOf(scope: Scope, type: CsType): string {
  if (scope.type(type).startsWith('unknown')) untranslated();
  const own = scope.find(type);
  if (own?.kind === 'class' && type.args.length === 0) return scope.module.nameOf(own);
  const words = written(type)
    .replaceAll('<', ' Of ')
    .match(/[\p{L}\p{N}_]+/gu)!;
  const name = `${camelCase(
    words
      .map(pascalCase)
      .join('')
      .replace(/^I(?=\p{Lu})/u, ''),
  )}Key`;
  scope.module.port.serviceKeys.set(name, { type: { ...type, isNullable: false }, from: scope.owner });
  return scope.module.useFile(name, KEYS_FILE);
}

/** The module with the keys that `keyOf` has given out. */
export function printServiceKeys(port: Port): string {
  const module = new Module(port, KEYS_FILE);
  const declare = module.use('serviceKey', 'xamlet/mvvm');
  const code = Array.from(
    port.serviceKeys,
    ([name, { type, from }]) =>
      `export const ${name} = ${declare}<${module.type(type, from)}>(${quoted(written(type))});\n`,
  ).join('');
  return `${module.importsFor(code).join('\n')}\n\n${code}`;
}

/** A factory runs later, while the application starts, so what it may throw is not thrown by its registration. */
function factoryScope(outer: Scope): Scope {
  const scope = new Scope(outer.module, { ...outer.member }, outer.generics, outer);
  outer.module.port.factories.add(scope.member);
  return scope;
}

/** Makes a class as .NET does, with a service for each parameter. One of a type that has no counterpart is null. */
function constructing(scope: Scope, type: CsType): string {
  const own = scope.find(type) ?? untranslated();
  const given = scope.makes(own).flatMap((parameter) => {
    const wanted = substituted(parameter.type, own.typeParameters, type.args) ?? untranslated();
    if (parameter.fallback) return [];
    if (scope.type(wanted).startsWith('unknown')) return `null /* ${written(wanted)} */`;
    return `${scope.module.use('inject', 'xamlet/mvvm')}(${keyOf(scope, wanted)})`;
  });
  return `() => new ${scope.type(type)}(${given.join(', ')})`;
}

/** The arguments of `singleton` and its like, for those of `AddSingleton`. */
function registered(outer: Scope, call: Node, generics: readonly CsType[]): string {
  const scope = factoryScope(outer);
  const nodes = argumentsOf(call);
  const isType = ({ type }: Node): boolean => type === 'typeof_expression';
  const types = [...generics, ...nodes.filter(isType).map((each) => typeOf(field(each, 'type'))!)];
  const given = nodes.find((each) => !isType(each));
  if (!given) {
    const [key, make] = [keyOf(scope, types[0] ?? untranslated()), constructing(scope, types.at(-1)!)];
    return make === `() => new ${key}()` ? key : `${key}, ${make}`;
  }
  const value = expression(scope, given, named('Func', SERVICES));
  const isFactory = given.type === 'lambda_expression' || (value.type?.name === 'Func' && types[0]?.name !== 'Func');
  const type = types[0] ?? (isFactory ? value.type?.args.at(-1) : value.type) ?? untranslated();
  return `${keyOf(scope, type)}, ${isFactory ? value.text : `() => ${value.text}`}`;
}

/** `ConfigureServices`, whose function is run at once. */
function configuring(outer: Scope, receiver: Code, given: Node): string {
  // Ioc.Default takes the provider itself.
  if (given.type !== 'lambda_expression') {
    const value = expression(outer, given);
    if (value.type?.name !== 'Func') return value.text;
    return `((services) => ((${value.text})(services), services))(${receiver.text})`;
  }
  const scope = outer.inner();
  const list = field(given, 'parameters')!;
  const names = list.type === 'implicit_parameter' ? [list.text] : parametersOf(list).map(({ name }) => name);
  const services = scope.declare(names.at(-1)!, SERVICES);
  const body = field(given, 'body')!;
  scope.isPiecewise = true;
  const lines = body.type === 'block' ? statements(scope, partsOf(body, true)) : [action(scope, body)];
  return `((${services}: ${scope.type(SERVICES)}) => ${braced([...lines, `return ${services};`])})(${receiver.text})`;
}

/** A call on a host, a service collection or a provider. Undefined for one that is none of their business. */
export function serviceCall(scope: Scope, receiver: Code, name: Node, call: Node): Code | undefined {
  const { port } = scope.module;
  const method = simpleName(name);
  const generics = typeOf(name)!.args;
  const [first] = argumentsOf(call);
  if (/^Get(Required)?Service$/.test(method)) {
    const type = generics[0] ?? typeOf(field(first, 'type')) ?? untranslated();
    return { text: `${primary(receiver)}.get(${keyOf(scope, type)})`, type };
  }
  if (method === 'ConfigureServices')
    return { text: configuring(scope, receiver, first ?? untranslated()), type: receiver.type };
  if (!/^(Add|TryAdd|Use|Configure)/.test(method)) return undefined;
  const lifetime = /^(?:Try)?Add(Singleton|Scoped|Transient)$/.exec(method)?.[1]?.toLowerCase();
  const given = lifetime && port.attempt('options', name, scope.member.path, () => registered(scope, call, generics));
  // What a library adds has no counterpart, and the rest of a chain of registrations does without it.
  if (!given) port.leave(scope.member, `leaves out ${name.text}`, false);
  const text = given ? `.${lifetime}(${given})` : ` /* ${name.text.replaceAll('*/', '')} */`;
  return { text: primary(receiver) + text, type: receiver.type };
}
