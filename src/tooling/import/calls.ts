import { camelCase } from '../../syntax/index.js';
import { type CsType, elementOf, kindOf, named, typeOf } from './cs-type.js';
import { argumentsOf, field, type Node, partOf, quoted, simpleName, untranslated } from './csharp.js';
import type { Member } from './declarations.js';
import { overriddenEvent, raising } from './events.js';
import { expression, receiverOf } from './expressions.js';
import { libraryMember } from './library.js';
import { identifier, inheritedMember, memberOf, membersInScope, ownMember, self, withDot } from './names.js';
import { NOTIFYING, NOTIFYING_EVENT, SETTING } from './program.js';
import type { Code, Scope } from './scope.js';
import { serviceCall } from './services.js';

/** A call's parts. With no receiver, the name stands alone. */
interface Callee {
  readonly receiver: Node | undefined;
  readonly name: Node;
  readonly dot: string;
}

function calleeOf(call: Node): Callee {
  const callee = field(call, 'function')!;
  if (callee.type === 'member_access_expression')
    return { receiver: field(callee, 'expression'), name: field(callee, 'name')!, dot: '.' };
  const bound = field(partOf(callee, 'member_binding_expression'), 'name');
  return bound
    ? { receiver: field(callee, 'condition'), name: bound, dot: '?.' }
    : { receiver: undefined, name: callee, dot: '.' };
}

/** The field and the value of `SetProperty(ref field, value)` and its like. */
export function fieldSetting(scope: Scope, node: Node): [field: string, value: string] | undefined {
  if (
    node.type !== 'invocation_expression' ||
    !SETTING.test(simpleName(calleeOf(node).name)) ||
    !/^\(\s*ref\b/.test(field(node, 'arguments')!.text)
  )
    return undefined;
  const [target, value, ...rest] = argumentsOf(node);
  if (rest.some(({ text }) => !/^(nameof|"|true$)/.test(text))) untranslated();
  return [expression(scope, target!).text, expression(scope, value!).text];
}

/** Calls the overload that takes as many arguments, and of several the one whose types are those given. */
function ownCall(
  scope: Scope,
  receiver: Code,
  methods: readonly Member[],
  call: Node,
  first: readonly Code[] = [],
): Code {
  const { name, dot } = calleeOf(call);
  const nodes = argumentsOf(call);
  const count = first.length + nodes.length;
  const distinct = methods.filter((method, index) => methods.findIndex(({ key }) => key === method.key) === index);
  const fitting = distinct.filter(
    ({ parameters }) =>
      count >= parameters.filter(({ fallback, modifier }) => !fallback && modifier !== 'params').length &&
      (count <= parameters.length || parameters.at(-1)?.modifier === 'params'),
  );
  const given = [
    ...first,
    ...nodes.map((each, index) => expression(scope, each, fitting[0]?.parameters[first.length + index]?.type)),
  ];
  const exact =
    fitting.length > 1
      ? fitting.filter(({ parameters }) =>
          given.every(({ type }, index) => type?.name === parameters[index]?.type?.name),
        )
      : fitting;
  if (exact.length !== 1 || /[(,]\s*(ref|out)\s/.test(field(call, 'arguments')!.text)) untranslated();
  const method = ownMember(scope, receiver, exact[0]!, first.length > 0 ? '.' : dot);
  const types = typeOf(name)!.args.map((each) => scope.type(each));
  return {
    text: `${method.text}${types.length > 0 ? `<${types.join(', ')}>` : ''}(${given.map(({ text }) => text).join(', ')})`,
    type: method.type,
  };
}

/** A dialog does not block in a browser, so what follows it must wait for it. */
function waited(scope: Scope, call: Node, code: Code): Code {
  if (scope.waiting !== 'never') {
    scope.waiting = 'used';
    return { text: `await ${code.text}`, form: 'loose' };
  }
  const statement = call.parent!;
  const isLast =
    statement.type === 'expression_statement' &&
    !statement.nextNamedSibling &&
    statement.parent?.parent?.id === scope.member.node.id;
  return isLast ? { text: `void ${code.text}`, form: 'loose' } : untranslated();
}

function foreignCall(scope: Scope, receiver: Code | undefined, call: Node): Code {
  const { module } = scope;
  const { name: nameNode, dot } = calleeOf(call);
  const [name, nodes] = [simpleName(nameNode), argumentsOf(call)];
  // The class handlers of the base class run by themselves.
  if (receiver?.text === 'super' && overriddenEvent(scope, name)) return { text: '' };
  const element = elementOf(receiver?.type);
  const library = receiver && libraryMember(receiver, name, nodes.length);
  const expected = (node: Node): CsType | undefined =>
    node.type === 'lambda_expression'
      ? named('Func', element)
      : kindOf(receiver?.type) === 'map'
        ? receiver!.type!.args[1]
        : receiver?.isType
          ? receiver.type
          : element;
  const given = (count = nodes.length): Code[] =>
    nodes.slice(0, count).map((each) => expression(scope, each, expected(each)));
  if (library) return withDot(library(module, given(), scope.zeroOf(element)), receiver, dot);

  const extensions = module.port.program.declarations.flatMap(({ members }) =>
    members.filter((each) => each.name === name && each.parameters[0]?.modifier === 'this'),
  );
  if (receiver && !receiver.isType && extensions.length > 0)
    return ownCall(scope, receiver, extensions, call, [receiver]);
  const service = kindOf(receiver?.type) === 'services' && serviceCall(scope, receiver!, nameNode, call);
  if (service) return service;
  const method = receiver ? memberOf(scope, receiver, name, dot) : (inheritedMember(scope, name) ?? untranslated());
  // What Xamlet's method does not take, such as the arguments of OnStartup, its override does not have either.
  const base: unknown =
    receiver?.text === 'super' &&
    Reflect.get(Object(module.port.program.stockBase(scope.owner)?.prototype), camelCase(name));
  const code = {
    text: `${method.text}(${given(typeof base === 'function' ? base.length : undefined)
      .map(({ text }) => text)
      .join(', ')})`,
  };
  return name === 'ShowDialog' || method.text === 'MessageBox.show' ? waited(scope, call, code) : code;
}

export function invocation(scope: Scope, call: Node): Code {
  const callee = calleeOf(call);
  const name = simpleName(callee.name);
  const isOnSelf = !callee.receiver || /^(this|base)$/.test(callee.receiver.text);
  if (name === 'nameof' && !callee.receiver)
    return { text: quoted(simpleName(argumentsOf(call)[0]!)), type: named('string') };
  const announces = isOnSelf
    ? NOTIFYING.test(name) || NOTIFYING_EVENT.test(name)
    : name === 'Invoke' && NOTIFYING_EVENT.test(simpleName(callee.receiver!));
  if (announces) return { text: `${scope.module.use('propertyChanged', 'xamlet/mvvm')}(this)` };
  const setting = fieldSetting(scope, call);
  if (setting)
    return {
      text: `${setting[0]} !== ${setting[1]} && ((${setting.join(' = ')}), true)`,
      type: named('bool'),
      form: 'loose',
    };

  const receiver = callee.receiver && (receiverOf(scope, callee.receiver) ?? untranslated());
  if (receiver?.member?.kind === 'event' && name === 'Invoke') return raising(scope, receiver, argumentsOf(call));
  const own = scope.find(receiver?.type);
  const members = !receiver
    ? scope.local(name)
      ? []
      : membersInScope(scope, name)
    : own
      ? scope.module.port.program.membersNamed(own, name)
      : [];
  if (members[0]?.kind === 'method') return ownCall(scope, receiver ?? self(scope), members, call);
  if (members.length === 0 && (receiver || !scope.local(name)))
    return callee.name.type === 'identifier' || kindOf(receiver?.type) === 'services'
      ? foreignCall(scope, receiver, call)
      : untranslated();
  const held = receiver ? memberOf(scope, receiver, name, callee.dot) : identifier(scope, name)!;
  if (held.member?.kind === 'event') return raising(scope, held, argumentsOf(call));
  return {
    text: `${held.text}(${argumentsOf(call)
      .map((each) => expression(scope, each).text)
      .join(', ')})`,
    type: held.type?.name === 'Func' ? held.type.args.at(-1) : undefined,
  };
}
