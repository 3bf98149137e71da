import { findStockType } from '../../markup/index.js';
import { type CsType, isNumber, kindOf, named, typeOf, valueTypeOf } from './cs-type.js';
import { field, type Node, partsOf, untranslated } from './csharp.js';
import { asText } from './literals.js';
import { typeNamed } from './names.js';
import { type Code, operand, primary, type Scope } from './scope.js';

const BOOL = named('bool');

/** Whether C# compares a type by value, where TypeScript would compare references. */
function hasOwnEquality(scope: Scope, type: CsType | undefined): boolean {
  const own = scope.find(type);
  if (!own) return !!type && 'isStruct' in Object(findStockType(type.name)?.loaded);
  return (
    own.kind === 'class' &&
    (own.nodes[0]!.type !== 'class_declaration' || own.members.some(({ name }) => name === 'operator'))
  );
}

function comparison(scope: Scope, left: Code, sign: string, right: Code): string {
  const [a, b] = [operand(left), operand(right)];
  if (a === 'null' || b === 'null') return `${a} ${sign} ${b}`;
  if (hasOwnEquality(scope, left.type) || hasOwnEquality(scope, right.type)) untranslated();
  const isTime = [left, right].some(({ type }) => kindOf(type) === 'date' || kindOf(type) === 'span');
  return isTime ? `+${primary(left)} ${sign}= +${primary(right)}` : `${a} ${sign}= ${b}`;
}

function arithmetic(scope: Scope, left: Code, sign: string, right: Code): Code {
  const kinds = [kindOf(left.type), kindOf(right.type)];
  if (
    [left, right].some(({ type }) => type?.name === 'char') &&
    ![left, right].some(({ type }) => /^string$/i.test(type?.name ?? ''))
  )
    untranslated();
  if (sign === '+' && kinds.includes('string'))
    return {
      text: `${operand(asText(scope, left))} + ${operand(asText(scope, right))}`,
      type: named('string'),
      form: 'operator',
    };
  if (kinds.includes('date') || kinds.includes('span')) {
    if (sign !== '+' && sign !== '-') untranslated();
    const isDate = kinds[0] === 'date' && kinds[1] !== 'date';
    return {
      text: `new ${isDate ? 'Date' : scope.module.use('TimeSpan')}(+${primary(left)} ${sign} +${primary(right)})`,
      type: named(isDate ? 'DateTime' : 'TimeSpan'),
    };
  }
  const text = `${operand(left)} ${sign} ${operand(right)}`;
  const type = kinds.includes('real')
    ? named('double')
    : kinds.every((kind) => kind === 'integer')
      ? named('int')
      : undefined;
  if (sign !== '/' || kinds.includes('real')) return { text, type, form: 'operator' };
  // Whole numbers divide without a remainder, so a division must know its types.
  return type ? { text: `Math.trunc(${text})`, type } : untranslated();
}

export function binary(scope: Scope, left: Code, sign: string, right: Code): Code {
  if (sign === '==' || sign === '!=')
    return { text: comparison(scope, left, sign, right), type: BOOL, form: 'operator' };
  if (sign === '??')
    return { text: `${primary(left)} ?? ${primary(right)}`, type: right.type ?? left.type, form: 'loose' };
  if (/^[-+*/%]$/.test(sign)) return arithmetic(scope, left, sign, right);
  return {
    text: `${operand(left)} ${sign} ${operand(right)}`,
    type: /^([<>]=?|&&|\|\|)$/.test(sign) ? BOOL : left.type,
    form: 'operator',
  };
}

export function cast(scope: Scope, value: Code, type: CsType | undefined): Code {
  if (
    kindOf(type) === 'integer' &&
    kindOf(value.type) !== 'integer' &&
    value.type?.name !== 'object' &&
    !scope.find(value.type)
  )
    return { text: `Math.trunc(${isNumber(value.type) ? value.text : `${primary(value)} as number`})`, type };
  if (isNumber(type) && isNumber(value.type)) return { ...value, type };
  return { text: `${primary(value)} as ${scope.type(type)}`, type, form: 'loose' };
}

export function isOfType(scope: Scope, value: Code, type: CsType | undefined): Code {
  const plain = valueTypeOf(type);
  if (plain && plain !== 'Date') return { text: `typeof ${primary(value)} === '${plain}'`, type: BOOL, form: 'loose' };
  const owner = plain ?? (typeNamed(scope, type ?? untranslated()) ?? untranslated()).text;
  if (scope.find(type)?.kind === 'enum')
    return { text: `Object.values<unknown>(${owner}).includes(${value.text})`, type: BOOL };
  return { text: `${primary(value)} instanceof ${owner}`, type: BOOL, form: 'loose' };
}

/** A value that is used more than once is kept in a variable, unless it is a plain name or member. */
export function reusable(scope: Scope, value: Code): [first: Code, later: Code] {
  if (!/\(|\bnew\b/.test(value.text)) return [value, value];
  let name = 'held';
  while (scope.local(name)) name += '_';
  scope.hoisted.push(`let ${scope.declare(name, undefined)}: unknown;`);
  return [{ text: `(${name} = ${value.text})` }, { text: name }];
}

/** The test for a pattern. A variable that it declares stands for the tested value. */
export function matches(
  scope: Scope,
  value: Code,
  pattern: Node,
  translate: (node: Node) => Code,
  later = value,
): Code {
  const [first] = partsOf(pattern);
  const inner = (part: Node | undefined, subject = value): Code => matches(scope, subject, part!, translate, later);
  switch (pattern.type) {
    case 'discard':
      return { text: 'true', type: BOOL };
    case 'parenthesized_pattern':
      return inner(first);
    case 'negated_pattern':
      return first!.text === 'null'
        ? binary(scope, value, '!=', { text: 'null' })
        : { text: `!${primary(inner(first))}`, type: BOOL, form: 'operator' };
    case 'and_pattern':
    case 'or_pattern':
      return {
        ...binary(
          scope,
          inner(field(pattern, 'left')),
          pattern.type === 'or_pattern' ? '||' : '&&',
          inner(field(pattern, 'right'), later),
        ),
        form: 'loose',
      };
    case 'relational_pattern':
      return /^(binary|is_pattern)/.test(first!.type)
        ? untranslated()
        : { ...binary(scope, value, pattern.child(0)!.text, translate(first!)), form: 'loose' };
    case 'constant_pattern': {
      const constant = translate(first!);
      return constant.isType
        ? isOfType(scope, value, constant.type)
        : { ...binary(scope, value, '==', constant), form: 'loose' };
    }
    case 'type_pattern':
      return isOfType(scope, value, typeOf(field(pattern, 'type')));
    case 'declaration_pattern': {
      const type = typeOf(field(pattern, 'type'));
      const name = field(pattern, 'name')?.text ?? '_';
      if (/^\w+$/.test(later.text))
        scope.declare(name, type, { text: `${later.text} as ${scope.type(type)}`, type, form: 'loose' });
      else {
        // A member may change while the variable is in use.
        const variable = scope.declare(name, type);
        scope.hoisted.push(`let ${variable}: ${scope.type(type)};`);
        return isOfType(scope, { text: `(${variable} = ${primary(later)} as ${scope.type(type)})` }, type);
      }
      return isOfType(scope, value, type);
    }
    default:
      return untranslated();
  }
}
