// What a C# name or a member access stands for.
import { findProperty } from '../../framework/index.js';
import { findStockType } from '../../markup/index.js';
import { type Class, integerType, lengthType } from '../../properties/index.js';
import { camelCase } from '../../syntax/index.js';
import { type CsType, kindOf, named, substituted } from './cs-type.js';
import { untranslated } from './csharp.js';
import type { Declaration, Member } from './declarations.js';
import { isLibraryType, libraryMember } from './library.js';
import { type Code, primary, type Scope } from './scope.js';

const PROPERTY_TYPES = new Map<unknown, string>([
  [Number, 'double'],
  [lengthType, 'double'],
  [integerType, 'int'],
  [String, 'string'],
  [Boolean, 'bool'],
]);

/** The class of Xamlet that a type is, or extends. */
export function stockClassOf(scope: Scope, type: CsType | undefined): Class | undefined {
  const own = scope.find(type);
  return own ? scope.module.port.program.stockBase(own) : type && findStockType(type.name)?.described;
}

function stockMemberType(stock: Class | undefined, name: string): CsType | undefined {
  const found = stock && PROPERTY_TYPES.get(findProperty(stock, name)?.type);
  return found ? named(found) : undefined;
}

export function typeNamed(scope: Scope, type: CsType): Code | undefined {
  const { module } = scope;
  const own = scope.find(type);
  const stock = module.stockName(type.name);
  const text = own ? module.nameOf(own) : stock ? module.use(stock) : isLibraryType(type.name) ? type.name : undefined;
  return text === undefined ? undefined : { text, type, isType: true };
}

export function ownMember(scope: Scope, receiver: Code, member: Member, dot = '.'): Code {
  const holder = member.isStatic ? scope.module.nameOf(member.owner) : primary(receiver);
  scope.uses(member.mergedInto ?? member);
  return {
    text: `${holder}${dot}${member.key}`,
    type: substituted(member.type, member.owner.typeParameters, receiver.type?.args ?? []),
    member,
  };
}

export function self({ owner }: Scope): Code {
  return { text: 'this', type: named(owner.name, ...owner.typeParameters.map((name) => named(name))) };
}

/** The members that a bare name can mean: those of the class, and the static ones of the classes around it. */
export function membersInScope(scope: Scope, name: string): Member[] {
  const around = (owner: Declaration | undefined): Member[] =>
    owner ? [...scope.module.port.program.membersNamed(owner, name), ...around(owner.outer)] : [];
  return around(scope.owner);
}

/** A bare name that the project does not declare may be a member of the class of Xamlet that it extends. */
export function inheritedMember(scope: Scope, name: string): Code | undefined {
  const { module, owner, member } = scope;
  const stock = module.port.program.stockBase(owner);
  const key = camelCase(name);
  if (stock && key !== 'name' && key in stock) return { text: `${module.nameOf(owner)}.${key}` };
  const hasBase =
    !!stock ||
    module.port.program
      .ancestry(owner)
      .some(({ bases }) =>
        bases.some((base) =>
          /^(Behavior|\w*TriggerAction|ObservableValidator|\w*Exception|ObservableCollection)$/.test(base.name),
        ),
      );
  return hasBase && !member.isStatic ? { text: `this.${key}`, type: stockMemberType(stock, name) } : undefined;
}

/** `asOwner` is for a name before a dot, where `Visibility.Collapsed` means the type and not the property. */
export function identifier(scope: Scope, name: string, asOwner = false): Code | undefined {
  const local = scope.local(name);
  if (local) return local;
  const [member] = membersInScope(scope, name);
  const type = typeNamed(scope, named(name));
  const isEnum = !!type && (scope.find(type.type)?.kind === 'enum' || typeof findStockType(name)?.loaded === 'object');
  if (member && !(asOwner && isEnum && member.type?.name === name)) return ownMember(scope, self(scope), member);
  const tag = scope.owner.view?.names.get(name);
  if (tag) return { text: `this.${camelCase(name)}`, type: named(tag) };
  const stock = scope.module.port.program.stockBase(scope.owner);
  const isProperty =
    !!stock && !scope.member.isStatic && camelCase(name) in Object(stock.prototype) && !(asOwner && isEnum);
  if (type && !isProperty) return type;
  return asOwner && !isProperty && /^(System|Properties|Microsoft)$/.test(name)
    ? undefined
    : inheritedMember(scope, name);
}

/** A field, a property or a nested type of something. */
export function memberOf(scope: Scope, receiver: Code, name: string, dot = '.'): Code {
  const { module } = scope;
  const { type, isType } = receiver;
  const own = scope.find(type);
  if (own?.kind === 'enum' && isType) return { text: `${receiver.text}.${name}`, type };
  if (own?.kind === 'strings') return { text: `${receiver.text}.${camelCase(name)}`, type: named('string') };
  const [member] = own ? module.port.program.membersNamed(own, name) : [];
  if (member) return ownMember(scope, receiver, member, dot);
  const nested = isType && own && typeNamed(scope, named(name));
  if (nested && scope.find(nested.type)?.outer === own) return nested;
  const tag = own?.view?.names.get(name);
  if (type?.isNullable && name === 'Value') return { ...receiver, type: { ...type, isNullable: false } };
  if (type?.isNullable && name === 'HasValue')
    return { text: `${primary(receiver)} != null`, type: named('bool'), form: 'loose' };
  if (type?.name === 'KeyValuePair')
    return { text: `${primary(receiver)}[${Number(name === 'Value')}]`, type: type.args[Number(name === 'Value')] };

  const library = libraryMember(receiver, name, undefined)?.(module, [], '');
  if (library) return withDot(library, receiver, dot);
  if (kindOf(type) && kindOf(type) !== 'span') untranslated();
  if (isType && !own && !module.stockName(type!.name)) untranslated();
  // An enum that Xamlet has only as a type is a union of its members' names.
  if (isType && !own && module.port.program.exported.get(type!.name)) return { text: `'${name}'`, type };
  const loaded = isType && !own ? findStockType(type!.name, true)?.loaded : undefined;
  const key = loaded && name in loaded ? name : camelCase(name);
  return {
    text: `${primary(receiver)}${dot}${key}`,
    type: tag ? named(tag) : isType ? undefined : stockMemberType(stockClassOf(scope, type), name),
  };
}

/** Makes the translation of `a.b` that of `a?.b`. */
export function withDot(code: Code, receiver: Code, dot: string): Code {
  if (dot === '.') return code;
  const start = primary(receiver);
  if (code.text.startsWith(`${start}(`)) return { ...code, text: `${start}?.${code.text.slice(start.length)}` };
  if (code.text.startsWith(`${start}.`) && !code.form)
    return { ...code, text: `${start}?${code.text.slice(start.length)}` };
  return receiver.text.includes('(')
    ? untranslated()
    : { ...code, text: `${start} == null ? null : ${code.text}`, form: 'loose' };
}
