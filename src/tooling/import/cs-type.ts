import { field, type Node, partOf, partsOf, simpleName } from './csharp.js';

/** A C# type by its simple name. An array is a List. */
export interface CsType {
  readonly name: string;
  readonly args: readonly CsType[];
  readonly isNullable?: boolean;
}

/** What a type is in TypeScript, as far as that decides how it is used. */
export type Kind =
  | 'integer'
  | 'real'
  | 'string'
  | 'boolean'
  | 'date'
  | 'span'
  | 'array'
  | 'sequence'
  | 'collection'
  | 'map'
  | 'set'
  | 'task'
  | 'function'
  | 'services';

const KINDS: readonly [Kind, RegExp][] = [
  ['integer', /^(u?(int|long|short)|s?byte|U?Int(16|32|64)|S?Byte)$/],
  ['real', /^(double|float|decimal|Double|Single|Decimal)$/],
  ['string', /^(string|char|String|Char|Guid|Uri)$/],
  ['boolean', /^(bool|Boolean)$/],
  ['date', /^DateTime(Offset)?$/],
  ['span', /^TimeSpan$/],
  ['array', /^(List|IList|ICollection|IReadOnlyList|IReadOnlyCollection|ReadOnlyCollection|Collection)$/],
  ['sequence', /^I(Ordered)?Enumerable$/],
  ['collection', /^((ReadOnly)?ObservableCollection|BindingList)$/],
  ['map', /^(I?(ReadOnly)?Dictionary|ConcurrentDictionary)$/],
  ['set', /^(HashSet|ISet)$/],
  ['task', /^(Value)?Task$/],
  ['function', /^(Action|Func|Predicate)$/],
  ['services', /^(I?Service(Collection|Provider)|IServiceScope|IHost|I?Host(Application)?Builder)$/],
];

export const named = (name: string, ...args: (CsType | undefined)[]): CsType => ({
  name,
  args: args.map((each) => each ?? OBJECT),
});

export const OBJECT: CsType = named('object');

export function kindOf(type: CsType | undefined): Kind | undefined {
  return type && KINDS.find(([, names]) => names.test(type.name))?.[0];
}

/** The kinds that are plain values: the TypeScript type of each, and its class. */
const VALUES: Partial<Record<Kind, readonly [type: string, className: string]>> = {
  integer: ['number', 'Number'],
  real: ['number', 'Number'],
  string: ['string', 'String'],
  boolean: ['boolean', 'Boolean'],
  date: ['Date', 'Date'],
};

export const valueTypeOf = (type: CsType | undefined): string | undefined => VALUES[kindOf(type)!]?.[0];
export const valueClassOf = (type: CsType | undefined): string | undefined => VALUES[kindOf(type)!]?.[1];

export function isNumber(type: CsType | undefined): boolean {
  return kindOf(type) === 'integer' || kindOf(type) === 'real';
}

/** The type of what a `foreach` over it gives. */
export function elementOf(type: CsType | undefined): CsType | undefined {
  const kind = kindOf(type);
  if (kind === 'map') return named('KeyValuePair', ...type!.args);
  return kind === 'array' || kind === 'sequence' || kind === 'collection' || kind === 'set' ? type!.args[0] : undefined;
}

/** Undefined for `var`, and where there is no type. */
export function typeOf(node: Node | undefined): CsType | undefined {
  if (!node || node.type === 'implicit_type') return undefined;
  if (node.type === 'nullable_type') {
    const inner = typeOf(field(node, 'type'));
    return inner && { ...inner, isNullable: true };
  }
  if (node.type === 'array_type')
    return field(node, 'rank')!.text.includes(',') ? OBJECT : named('List', typeOf(field(node, 'type')));
  if (node.type.endsWith('qualified_name')) return typeOf(field(node, 'name'));
  if (node.type === 'primary_constructor_base_type') return typeOf(field(node, 'type'));
  if (!/^(identifier|generic_name|predefined_type|member_access_expression)$/.test(node.type)) return OBJECT;
  return named(simpleName(node), ...partsOf(partOf(node, 'type_argument_list')).map(typeOf));
}

/** A member's type with the arguments of its class in the place of that class's parameters. */
export function substituted(
  type: CsType | undefined,
  parameters: readonly string[],
  args: readonly CsType[],
): CsType | undefined {
  if (!type || parameters.includes(type.name)) return type && args[parameters.indexOf(type.name)];
  return { ...type, args: type.args.map((each) => substituted(each, parameters, args) ?? OBJECT) };
}
