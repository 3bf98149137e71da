// Raising the project's events, and `+=` and `-=` on any.
import { findEvent } from '../../framework/index.js';
import { camelCase } from '../../syntax/index.js';
import { type CsType, kindOf, named, typeOf } from './cs-type.js';
import { field, type Node, partsOf, simpleName, untranslated } from './csharp.js';
import type { Declaration, Member } from './declarations.js';
import { expression, receiverOf } from './expressions.js';
import type { Module } from './module.js';
import { ownMember, self, stockClassOf } from './names.js';
import { NOTIFYING_EVENT } from './program.js';
import { type Code, primary, type Scope } from './scope.js';

/** The type of what an event of the project passes on, and whether its handlers also take a sender. */
export function eventShape(scope: Scope, { type }: Member): [args: CsType | undefined, hasSender: boolean] {
  const delegate = scope.find(type)?.nodes[0];
  const given = delegate
    ? partsOf(field(delegate, 'parameters')).map((each) => typeOf(field(each, 'type')))
    : (type?.args ?? []);
  const hasSender = delegate ? given.length === 2 : type?.name !== 'Action';
  if (!hasSender && given.length > 1) untranslated();
  return [given.at(-1), hasSender];
}

export function raising(scope: Scope, event: Code, given: readonly Node[]): Code {
  const [args] = eventShape(scope, event.member!);
  return { text: `${event.text}.raise(${args ? expression(scope, given.at(-1)!).text : ''})` };
}

/** The field of the event that a method such as OnKeyDown stands for, where Xamlet's class has no such method. */
export function overriddenEvent({ module, owner }: Scope, method: string): string | undefined {
  const stock = module.port.program.stockBase(owner);
  const name = /^On(\w+)/.exec(method)?.[1];
  if (!stock || !name || camelCase(method) in Object(stock.prototype)) return undefined;
  return findEvent(stock, name) && `${camelCase(name)}Event`;
}

/** A handler of a sender and its arguments, as something to call. */
const calledAs = (handler: Code): string =>
  /^\(.*\) => ([\w.]+)\(\w+, \w+\)$/.exec(handler.text)?.[1] ?? primary(handler);

/** The code that subscribes a handler, or undefined if the owner has no such event. */
function subscribing(scope: Scope, owner: Code, name: string, handler: Node): string | undefined {
  const own = scope.find(owner.type);
  const [member] = own ? scope.module.port.program.membersNamed(own, name) : [];
  const stock = stockClassOf(scope, owner.type);
  const isRouted = member ? member.node.type === 'event_declaration' : !!stock && !!findEvent(stock, name);
  // The change is told in another form here, so a handler that reads it is not translated itself.
  if (kindOf(owner.type) === 'collection' && name === 'CollectionChanged')
    return `${primary(owner)}.subscribe((change) => ${calledAs(expression(scope, handler))}(${owner.text}, change))`;
  if (member ? member.kind !== 'event' : !isRouted) return undefined;
  if (NOTIFYING_EVENT.test(name)) untranslated();
  if (isRouted)
    return `${primary(owner)}.addHandler(${scope.type(owner.type)}.${camelCase(name)}Event, ${expression(scope, handler).text})`;
  const [args, hasSender] = eventShape(scope, member!);
  const code = expression(scope, handler, hasSender ? named('Action', undefined, args) : named('Action', args));
  return `${ownMember(scope, owner, member!).text}.subscribe(${hasSender ? `(args) => ${calledAs(code)}(${owner.text}, args)` : code.text})`;
}

/** The name of the field that holds a method's subscriptions to an event. Undefined for any other handler. */
function holderOf(declaration: Declaration, event: Node, handler: Node): string | undefined {
  const name = /^(?:new [\w.<>]+\()?(?:this\.)?(\w+)\)?$/.exec(handler.text)?.[1];
  const method = declaration.members.find((each) => each.kind === 'method' && each.name === name && !each.isStatic);
  return method && `#${method.key}For${simpleName(event)}`;
}

const holdersByClass = new WeakMap<Declaration, Set<string>>();

/** A subscription ends by being disposed, so a class keeps those that it ends with `-=`, by the object that has the event. */
function holdersIn(declaration: Declaration): Set<string> {
  const known = holdersByClass.get(declaration);
  if (known) return known;
  const removals = declaration.nodes
    .flatMap((node) => node.descendantsOfType('assignment_expression'))
    .filter((each) => field(each, 'operator')?.text === '-=');
  const holders = new Set(
    removals.flatMap((each) => holderOf(declaration, field(each, 'left')!, field(each, 'right')!) ?? []),
  );
  holdersByClass.set(declaration, holders);
  return holders;
}

/** The fields for subscriptions that the code of a class uses. */
export function printHolders(module: Module, declaration: Declaration, code: string): string[] {
  return [...holdersIn(declaration)]
    .filter((holder) => code.includes(`this.${holder}.`))
    .map((holder) => `readonly ${holder} = new WeakMap<object, ${module.use('Subscription', 'xamlet/mvvm')}>();`);
}

/** `Event += handler` or `Event -= handler`, or undefined if the left side is no event. */
export function subscription(scope: Scope, left: Node, sign: string, right: Node): Code | undefined {
  const name = simpleName(left);
  const owner =
    left.type === 'identifier'
      ? self(scope)
      : left.type === 'member_access_expression' && receiverOf(scope, field(left, 'expression')!);
  if (!owner) return undefined;
  if (owner.type?.name === 'CollectionViewSource' && name === 'Filter')
    return {
      text: `${primary(owner)}.filter = ${sign === '+=' ? expression(scope, right).text : 'null'}`,
      form: 'loose',
    };
  const text = subscribing(scope, owner, name, right);
  if (text === undefined) return undefined;
  const holder = holderOf(scope.owner, left, right);
  if (sign === '-=') return { text: `this.${holder ?? untranslated()}.get(${owner.text})?.dispose()` };
  return { text: holder && holdersIn(scope.owner).has(holder) ? `this.${holder}.set(${owner.text}, ${text})` : text };
}
