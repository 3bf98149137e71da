// Dependency properties and routed events.
import { findStockType } from '../../markup/index.js';
import { camelCase } from '../../syntax/index.js';
import { reporting } from './bodies.js';
import { type CsType, kindOf, typeOf, valueClassOf } from './cs-type.js';
import {
  argumentsOf,
  asComment,
  braced,
  field,
  type Node,
  partOf,
  partsOf,
  quoted,
  simpleName,
  untranslated,
} from './csharp.js';
import type { Member } from './declarations.js';
import { expression } from './expressions.js';
import { membersInScope } from './names.js';
import type { Scope } from './scope.js';

const DECLARERS: Readonly<Record<string, string>> = {
  Register: 'dependencyProperty',
  RegisterAttached: 'attachedProperty',
  RegisterReadOnly: 'readOnlyProperty',
  RegisterAttachedReadOnly: 'readOnlyAttachedProperty',
};

const FLAGS = { Inherits: 'inherits: true', BindsTwoWayByDefault: 'twoWayByDefault: true' };
const EFFECTS = ['Measure', 'Arrange', 'ParentMeasure', 'ParentArrange', 'Render'];

/** The call that a static field is given, where it is declared or in the static constructor. */
export function registrationOf(member: Member): Node | undefined {
  const starter = member.owner.members.find(({ kind, isStatic }) => kind === 'constructor' && isStatic);
  const assigned = starter?.node
    .descendantsOfType('assignment_expression')
    .find((each) => field(each, 'left')!.text === member.name);
  const call = member.initializer ?? field(assigned, 'right');
  const callee = call?.type === 'invocation_expression' ? field(call, 'function')!.text : '';
  return member.isStatic && /(DependencyProperty|EventManager)\s*\.\s*Register\w*$/.test(callee) ? call : undefined;
}

/** Whether a property only reads and writes the dependency property of its name, which has its own accessor. */
export function wrapsRegistration({ owner, name, node, isStatic }: Member): boolean {
  return (
    !isStatic &&
    /\bGetValue\(/.test(node.text) &&
    owner.members.some((each) => new RegExp(`^${name}Property(Key)?$`).test(each.name) && registrationOf(each))
  );
}

function propertyType(scope: Scope, type: CsType): string {
  const { module } = scope;
  const [kind, own] = [kindOf(type) ?? '', scope.find(type)];
  let text = kind === 'integer' ? module.use('integerType') : valueClassOf(type);
  // A class of the project may be in a module that has not run yet.
  if (own?.kind === 'enum') text = module.nameOf(own);
  else if (!own && module.port.program.exported.get(type.name) === false && findStockType(type.name))
    text = module.use(type.name);
  return !text ? 'Object' : type.isNullable && kind !== 'string' && kind ? `${module.use('nullable')}(${text})` : text;
}

function callback(scope: Scope, option: 'changed' | 'coerce' | 'validate', given: Node, type: CsType): string {
  const node = given.type === 'object_creation_expression' ? argumentsOf(given)[0]! : given;
  const [method] = node.type === 'lambda_expression' ? [] : membersInScope(scope, simpleName(node));
  if (!method) return `${option}: ${expression(scope, node).text}`;
  const call = `${scope.module.nameOf(method.owner)}.${method.key}`;
  const throws = scope.module.port.throwing.has(method);
  if (option === 'changed')
    return `changed: (owner, change) => ${throws ? braced([reporting(braced([`${call}(owner, change);`]))]) : `${call}(owner, change)`}`;
  const text =
    option === 'coerce'
      ? `coerce: (owner, value) => ${call}(owner, value) as ${scope.type(type)}`
      : `validate: (value) => ${call}(value)`;
  return throws ? `// Once it is ported: ${text}` : text;
}

function optionsOf(scope: Scope, type: CsType, metadata: Node | undefined, validator: Node | undefined): string[] {
  const callbacks: ('changed' | 'coerce')[] = ['changed', 'coerce'];
  const isCallback = (node: Node): boolean =>
    node.type === 'lambda_expression' ||
    /^new \w+Callback\b/.test(node.text) ||
    membersInScope(scope, simpleName(node))[0]?.kind === 'method';
  if (
    metadata &&
    metadata.type !== 'null_literal' &&
    (metadata.type !== 'object_creation_expression' || partOf(metadata, 'initializer_expression'))
  )
    untranslated();
  const options = (metadata ? argumentsOf(metadata) : []).flatMap((node, index): string[] => {
    if (node.text.includes('MetadataOptions')) {
      const effect = EFFECTS.find((each) => node.text.includes(`.Affects${each}`));
      const flags = Object.entries(FLAGS).flatMap(([flag, option]) => (node.text.includes(`.${flag}`) ? option : []));
      return [...flags, ...(effect ? [`affects: '${camelCase(effect)}'`] : [])];
    }
    if (isCallback(node)) return [callback(scope, callbacks.shift() ?? untranslated(), node, type)];
    if (index > 0 && node.text === 'null') callbacks.shift();
    else if (index > 0) untranslated();
    const value = expression(scope, node, type).text;
    return value === 'null' ? [] : [`default: ${value}`];
  });
  return [...options, ...(validator ? [callback(scope, 'validate', validator, type)] : [])];
}

/** The static field for a registration. */
export function registration(scope: Scope, call: Node): string {
  const { module, member } = scope;
  const [nameNode, second, , metadata, validator] = partsOf(partOf(call, 'argument_list')).map((argument) =>
    partsOf(argument).at(-1)!,
  );
  const written = /"(\w+)"|nameof\((?:\w+\.)*(\w+)\)/.exec(nameNode!.text);
  const name = quoted(written?.[1] ?? written?.[2] ?? member.name.replace(/(Property(Key)?|Event)$/, ''));
  const start = `static readonly ${member.key} =`;
  const method = simpleName(field(call, 'function')!);
  if (!Object.hasOwn(DECLARERS, method))
    return `${start} new ${module.use('RoutedEvent')}(${name}, ${quoted(simpleName(second!))});`;

  const type = typeOf(field(second, 'type')) ?? untranslated();
  const begun = `${start} ${module.use(DECLARERS[method]!)}(this, ${name}, ${propertyType(scope, type)}`;
  const whole = module.port.attempt('options', call, member.path, () => {
    const options = optionsOf(scope, type, metadata, validator);
    const isShort = options.length === 1 && !/\n|^\/\//.test(options[0]!);
    return `${begun}${options.length === 0 ? '' : `, ${isShort ? `{ ${options[0]} }` : braced(options.map((option) => `${option},`))}`});`;
  });
  if (!whole) module.port.leave(member, 'has no metadata', false);
  return whole ?? `${asComment(metadata ?? call)}\n${begun});`;
}
