// Turns a type, as it is written, into the kinds of value that it allows.
import type { ESTree } from 'vite';
import * as format from '../../format/index.js';
import * as framework from '../../framework/index.js';
import * as media from '../../media/index.js';
import { nameOf, type WrittenMember } from './class-members.js';
import {
  type Declaration,
  exportedName,
  findDeclaration,
  findExport,
  type ModuleReader,
  type Scope,
} from './declarations.js';

export type Alternative =
  /** `Object` stands for any value. */
  | { readonly kind: 'global'; readonly name: string }
  /** A member of an enum, or a literal text. */
  | { readonly kind: 'constant'; readonly name: string; readonly value: string | number }
  /** A type that reads text. With no source, it is in the module that is being built. */
  | { readonly kind: 'reader'; readonly name: string; readonly source?: string }
  /** An object that no text can stand for. */
  | { readonly kind: 'object' }
  | { readonly kind: 'null' }
  | { readonly kind: 'unknown' };

const [OBJECT, NULL, UNKNOWN] = [{ kind: 'object' }, { kind: 'null' }, { kind: 'unknown' }] as const;
const global = (name: string): Alternative => ({ kind: 'global', name });

const SIMPLE: Readonly<Record<string, Alternative>> = {
  TSNumberKeyword: global('Number'),
  TSStringKeyword: global('String'),
  TSTemplateLiteralType: global('String'),
  TSBooleanKeyword: global('Boolean'),
  TSBigIntKeyword: global('BigInt'),
  TSAnyKeyword: global('Object'),
  TSUnknownKeyword: global('Object'),
  TSObjectKeyword: global('Object'),
  TSNullKeyword: NULL,
  TSUndefinedKeyword: NULL,
  TSArrayType: OBJECT,
  TSTupleType: OBJECT,
  TSFunctionType: OBJECT,
  TSInterfaceDeclaration: OBJECT,
};
const PRIMITIVES: Readonly<Record<string, string>> = {
  number: 'Number',
  string: 'String',
  boolean: 'Boolean',
  bigint: 'BigInt',
};
const GLOBAL_OBJECTS = /^((Readonly)?(Array|Map|Set)|Record|RegExp|URL|Blob|File|Error|Uint8Array)$/;
/** Only an alias that names itself goes deeper. */
const MAX_DEPTH = 20;

/** The value of a literal, which may have a minus sign. */
function literalOf(node: ESTree.Node): unknown {
  if (node.type === 'Literal') return node.value;
  const operand = node.type === 'UnaryExpression' && node.operator === '-' ? literalOf(node.argument) : undefined;
  return typeof operand === 'number' || typeof operand === 'bigint' ? -operand : undefined;
}

const primitiveOf = (value: unknown): Alternative =>
  PRIMITIVES[typeof value] ? global(PRIMITIVES[typeof value]!) : UNKNOWN;

/** An enum with a member that is computed, as flags are, is taken as any number. */
function constantsOf({ body }: ESTree.TSEnumDeclaration): Alternative[] {
  let value: unknown = -1;
  const constants = body.members.flatMap(({ id, initializer }): Alternative[] => {
    value = initializer ? literalOf(initializer) : Number(value) + 1;
    return typeof value === 'string' || typeof value === 'number'
      ? [{ kind: 'constant', name: nameOf(id)!, value }]
      : [];
  });
  if (constants.length === body.members.length) return constants;
  return [constants.some((each) => 'value' in each && typeof each.value === 'string') ? UNKNOWN : global('Number')];
}

function ofXamlet(source: string, name: string): Alternative {
  const type: unknown = [format, media, framework].map((layer) => Reflect.get(layer, name)).find(Boolean);
  if (format.$convertFrom in Object(type) || 'parse' in Object(type)) return { kind: 'reader', source, name };
  return typeof type === 'function' ? OBJECT : UNKNOWN;
}

/** Reads the types of one module's members. */
export class TypeReader {
  constructor(
    private readonly file: string,
    private readonly read: ModuleReader,
  ) {}

  async ofMember({ type, value, isOptional }: WrittenMember, scope: Scope): Promise<Alternative[]> {
    const found = type ? await this.#ofType(type, scope, 0) : value ? await this.#ofValue(value, scope) : [UNKNOWN];
    return isOptional ? [...found, NULL] : found;
  }

  async #ofValue(value: ESTree.Expression, scope: Scope): Promise<Alternative[]> {
    if (value.type === 'TSAsExpression') return this.#ofType(value.typeAnnotation, scope, 0);
    if (value.type === 'TemplateLiteral') return [global('String')];
    if (value.type === 'NewExpression') return this.#ofName(value.callee, scope, 0);
    if (value.type !== 'MemberExpression') return [primitiveOf(literalOf(value))];
    const owner = await this.#find(value.object, scope);
    return owner.kind === 'node' && owner.node.type === 'TSEnumDeclaration' ? constantsOf(owner.node) : [UNKNOWN];
  }

  async #ofType(type: ESTree.Node, scope: Scope, depth: number): Promise<Alternative[]> {
    if (depth > MAX_DEPTH) return [UNKNOWN];
    const inner = (each: ESTree.Node, within = scope): Promise<Alternative[]> => this.#ofType(each, within, depth + 1);
    if (type.type === 'TSUnionType') return (await Promise.all(type.types.map((each) => inner(each)))).flat();
    if (type.type === 'TSParenthesizedType' || (type.type === 'TSTypeOperator' && type.operator === 'readonly'))
      return inner(type.typeAnnotation);
    if (type.type === 'TSTypeAliasDeclaration')
      return inner(type.typeAnnotation, { ...scope, nodes: [type, ...scope.nodes] });
    if (type.type === 'TSTypeReference') return this.#ofName(type.typeName, scope, depth);
    if (type.type === 'TSEnumDeclaration') return constantsOf(type);
    if (type.type === 'ClassDeclaration') return [await this.#ofClass(type, scope)];
    if (type.type === 'TSTypeLiteral') return [type.members.length > 0 ? OBJECT : global('Object')];
    // A primitive with a brand, such as `number & { unit: 'kg' }`.
    if (type.type === 'TSIntersectionType')
      return [type.types.map((each) => SIMPLE[each.type]).find((each) => each?.kind === 'global') ?? UNKNOWN];
    if (type.type !== 'TSLiteralType') return [SIMPLE[type.type] ?? UNKNOWN];
    const value = literalOf(type.literal);
    return [typeof value === 'string' ? { kind: 'constant', name: value, value } : primitiveOf(value)];
  }

  async #ofName(name: ESTree.Node, scope: Scope, depth: number): Promise<Alternative[]> {
    const found = await this.#find(name, scope);
    if (found.kind === 'node') return this.#ofType(found.node, found.scope, depth + 1);
    if (found.kind === 'xamlet') return [ofXamlet(found.source, found.name)];
    const text = (found.kind === 'global' && nameOf(name)) || '';
    return [text === 'Date' ? global(text) : GLOBAL_OBJECTS.test(text) ? OBJECT : UNKNOWN];
  }

  async #find(name: ESTree.Node, scope: Scope): Promise<Declaration> {
    if (name.type === 'Identifier') return findDeclaration(name.name, scope, this.read);
    const [left, right] =
      name.type === 'TSQualifiedName'
        ? [name.left, name.right]
        : name.type === 'MemberExpression'
          ? [name.object, name.property]
          : [];
    const owner = left && (await this.#find(left, scope));
    return owner?.kind === 'namespace'
      ? findExport(nameOf(right!) ?? '', owner.source, owner.from, this.read)
      : UNKNOWN;
  }

  /** Only a class that reads text is named in the build, so that no other is loaded for the sake of a type. */
  async #ofClass(node: ESTree.Class, scope: Scope): Promise<Alternative> {
    if (node.declare || !(await this.#hasParse(node, scope, 0))) return OBJECT;
    const [own, { file }] = [node.id!.name, scope.module];
    if (file === this.file) return { kind: 'reader', name: own };
    const name = exportedName(scope.module, own);
    return name ? { kind: 'reader', name, source: file } : UNKNOWN;
  }

  async #hasParse({ body, superClass }: ESTree.Class, scope: Scope, depth: number): Promise<boolean> {
    if (body.body.some((member) => 'key' in member && member.static && nameOf(member.key) === 'parse')) return true;
    const base = superClass && depth < MAX_DEPTH ? await this.#find(superClass, scope) : UNKNOWN;
    if (base.kind === 'xamlet') return ofXamlet(base.source, base.name).kind === 'reader';
    return (
      base.kind === 'node' && base.node.type === 'ClassDeclaration' && this.#hasParse(base.node, base.scope, depth + 1)
    );
  }
}
