import { camelCase } from '../../syntax/index.js';

import { asComment, field, hasModifier, summaryOf, untranslated } from './csharp.js';
import { type Member, typeParametersOf } from './declarations.js';
import { eventShape } from './events.js';
import { constructor, generatedCommand, method } from './methods.js';
import { type Heritage, modifiers } from './modifiers.js';
import type { Module } from './module.js';
import { bodyOf, NOTIFYING, NOTIFYING_EVENT, SETTING } from './program.js';
import { property, stored } from './properties.js';
import { registration, registrationOf } from './registrations.js';
import { Scope } from './scope.js';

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
