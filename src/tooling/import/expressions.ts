// Expressions, calls, creations and statements hold each other, and so these modules import each other.
import { camelCase } from '../../syntax/index.js';
import { invocation } from './calls.js';
import { collection, creation } from './creations.js';
import { type CsType, elementOf, kindOf, named, typeOf, valueClassOf } from './cs-type.js';
import { field, hasModifier, type Node, partOf, partsOf, simpleName, untranslated } from './csharp.js';
import { type Member, parametersOf } from './declarations.js';
import { subscription } from './events.js';
import { interpolated, literal } from './literals.js';
import { identifier, memberOf, self, typeNamed } from './names.js';
import { binary, cast, isOfType, matches, reusable } from './operators.js';
import { type Code, operand, primary, type Scope } from './scope.js';
import { block } from './statements.js';

/** What is before a dot: a value, or a type, perhaps after its namespace. Undefined for a namespace. */
export function receiverOf(scope: Scope, node: Node): Code | undefined {
  if (node.type === 'identifier') return identifier(scope, simpleName(node), true);
  if (node.type === 'predefined_type' || node.type === 'generic_name')
    return typeNamed(scope, typeOf(node)!) ?? untranslated();
  if (node.type !== 'member_access_expression') return expression(scope, node);
  const [left, name] = [field(node, 'expression')!, simpleName(node)];
  const isNamespace = (text: string): boolean =>
    scope.module.port.program.declarations.some(({ namespace }) => `.${namespace}.`.includes(`.${text}.`));
  const receiver =
    isNamespace(left.text) && !scope.local(left.text) && typeNamed(scope, named(name))
      ? undefined
      : receiverOf(scope, left);
  if (!receiver) return typeNamed(scope, named(name));
  // `Color.Red`, where Color is also a property.
  const isStatic =
    receiver.member?.type?.name === left.text &&
    scope.module.port.program.membersNamed(scope.find(receiver.type) ?? scope.owner, name)[0]?.isStatic;
  return memberOf(scope, isStatic ? typeNamed(scope, receiver.type!)! : receiver, name);
}

/** A method as a value keeps its object. */
function asValue(scope: Scope, code: Code): Code {
  if (code.member?.kind !== 'method') return code;
  const { parameters, type }: Member = code.member;
  const inner = scope.inner();
  const list = inner.parameters(parameters);
  return {
    text: `(${list}) => ${code.text}(${parameters.map(({ name }) => inner.local(name)!.text).join(', ')})`,
    type: named('Func', type),
    form: 'loose',
  };
}

function lambda(scope: Scope, node: Node, expected: CsType | undefined): Code {
  const inner = scope.inner();
  const list = field(node, 'parameters');
  const parameters = list?.type === 'implicit_parameter' ? [{ name: list.text, type: undefined }] : parametersOf(list);
  const names = parameters.map(({ name, type }, index) => {
    const own = inner.declare(name === '_' ? '_'.repeat(index + 1) : name, type ?? expected?.args[index]);
    return type ? `${own}: ${scope.type(type)}` : own;
  });
  const body = field(node, 'body') ?? partOf(node, 'block')!;
  const value = body.type === 'block' ? { text: block(inner, body) } : expression(inner, body);
  if (inner.hoisted.length > 0) scope.hoisted.push(...inner.hoisted);
  const text = body.type !== 'block' && value.text.startsWith('{') ? `(${value.text})` : value.text;
  return {
    text: `${hasModifier(node, 'async') ? 'async ' : ''}(${names.join(', ')}) => ${text}`,
    type: named('Func', value.type),
    form: 'loose',
  };
}

/** An indexer: the code that reads it, and that which writes it. */
function element(scope: Scope, node: Node): [read: Code, write: (value: string) => string] {
  const holder = expression(scope, field(node, 'expression')!);
  const [index, second] = partsOf(field(node, 'subscript')).map((argument) => expression(scope, partsOf(argument)[0]!));
  const [kind, start] = [kindOf(holder.type), primary(holder)];
  if (second || !index) untranslated();
  if (kind === 'array' || kind === 'string') {
    const text = `${start}[${index.text}]`;
    return [{ text, type: elementOf(holder.type) ?? named('char') }, (value) => `${text} = ${value}`];
  }
  const isList = kind !== 'map' && kindOf(index.type) === 'integer';
  const read = {
    text: `${start}.${isList ? 'at' : 'get'}(${index.text})`,
    type: isList ? elementOf(holder.type) : holder.type?.args[1],
  };
  return [read, (value) => `${start}.set(${index.text}, ${value})`];
}

function assignment(scope: Scope, node: Node): Code {
  const [left, right, sign] = [field(node, 'left')!, field(node, 'right')!, field(node, 'operator')!.text];
  if (left.text === '_' && !scope.local('_'))
    return { text: `void ${primary(expression(scope, right))}`, form: 'loose' };
  const handled = /^[-+]=$/.test(sign) && subscription(scope, left, sign, right);
  if (handled) return handled;
  const [target, write] =
    left.type === 'element_access_expression' ? element(scope, left) : [expression(scope, left), undefined];
  const value = expression(scope, right, target.type);
  const whole =
    sign === '=' ? value : binary(scope, target, sign.slice(0, -1), { ...value, form: value.form && 'loose' });
  const isPlain =
    sign === '=' || sign === '??=' || whole.text === `${target.text} ${sign.slice(0, -1)} ${primary(value)}`;
  const text = write
    ? write(whole.text)
    : isPlain
      ? `${target.text} ${sign} ${value.text}`
      : `${target.text} = ${whole.text}`;
  return { text, type: target.type, form: 'loose' };
}

function switched(scope: Scope, node: Node, expected: CsType | undefined): Code {
  const [subject, ...arms] = partsOf(node);
  const value = expression(scope, subject!);
  if (reusable(scope, value)[1] !== value || partsOf(arms.at(-1))[0]?.type !== 'discard') untranslated();
  const parts = arms.map((arm) => {
    const [pattern, ...rest] = partsOf(arm);
    const test = matches(scope, value, pattern!, (each) => expression(scope, each));
    const when = rest.length > 1 ? ` && ${primary(expression(scope, partsOf(rest[0])[0]!))}` : '';
    const result = expression(scope, rest.at(-1)!, expected).text;
    return arm === arms.at(-1) ? result : `${when ? primary(test) : test.text}${when} ? ${result}`;
  });
  return { text: parts.join(' : '), type: expected, form: 'loose' };
}

/** `expected` is the type that the place asks for, which `new()` and a lambda need. */
export function expression(scope: Scope, node: Node, expected?: CsType): Code {
  const translate = (part: Node | undefined, type?: CsType): Code => expression(scope, part ?? untranslated(), type);
  const [first] = partsOf(node);
  if (node.hasError) untranslated();
  switch (node.type) {
    case 'identifier':
      return asValue(scope, identifier(scope, simpleName(node)) ?? untranslated());
    case 'this':
      return self(scope);
    case 'base':
      return { text: 'super', type: scope.owner.bases[0] };
    case 'member_access_expression':
      return asValue(scope, receiverOf(scope, node) ?? untranslated());
    case 'conditional_access_expression':
      return memberOf(
        scope,
        translate(first),
        simpleName(field(partOf(node, 'member_binding_expression'), 'name') ?? untranslated()),
        '?.',
      );
    case 'element_access_expression':
      return element(scope, node)[0];
    case 'invocation_expression':
      return invocation(scope, node);
    case 'object_creation_expression':
    case 'implicit_object_creation_expression':
      return creation(scope, node, typeOf(field(node, 'type')) ?? expected ?? untranslated());
    case 'array_creation_expression':
    case 'implicit_array_creation_expression':
      return collection(scope, partOf(node, 'initializer_expression') ?? untranslated(), typeOf(field(node, 'type')));
    case 'initializer_expression':
    case 'collection_expression':
      return collection(scope, node, expected);
    case 'interpolated_string_expression':
      return interpolated(scope, node, translate);
    case 'parenthesized_expression': {
      const inner = translate(first, expected);
      return { ...inner, form: inner.form && 'loose' };
    }
    case 'assignment_expression':
      return assignment(scope, node);
    case 'binary_expression': {
      const left = translate(field(node, 'left'));
      return binary(scope, left, field(node, 'operator')!.text, translate(field(node, 'right'), left.type));
    }
    case 'prefix_unary_expression': {
      const [sign, value] = [node.child(0)!.text, translate(first)];
      return /^[&^*]$/.test(sign)
        ? untranslated()
        : {
            text: sign + (sign === '!' && /^![\w.?()]+$/.test(value.text) ? value.text : primary(value)),
            type: value.type,
            form: 'operator',
          };
    }
    case 'postfix_unary_expression': {
      const value = translate(first, expected);
      return node.text.endsWith('!')
        ? value
        : { text: value.text + node.text.slice(-2), type: value.type, form: 'operator' };
    }
    case 'conditional_expression': {
      const [test, yes, no] = ['condition', 'consequence', 'alternative'].map((name) =>
        translate(field(node, name), expected),
      );
      return { text: `${operand(test!)} ? ${yes!.text} : ${no!.text}`, type: yes!.type ?? no!.type, form: 'loose' };
    }
    case 'cast_expression':
      return cast(scope, translate(field(node, 'value')), typeOf(field(node, 'type')));
    case 'as_expression': {
      const [[value, later], type] = [reusable(scope, translate(field(node, 'left'))), typeOf(field(node, 'right'))];
      return { text: `${isOfType(scope, value, type).text} ? ${primary(later)} : null`, type, form: 'loose' };
    }
    case 'is_expression':
      return isOfType(scope, translate(field(node, 'left')), typeOf(field(node, 'right')));
    case 'is_pattern_expression': {
      const [value, later] = reusable(scope, translate(field(node, 'expression')));
      return matches(scope, value, field(node, 'pattern')!, translate, later);
    }
    case 'switch_expression':
      return switched(scope, node, expected);
    case 'lambda_expression':
    case 'anonymous_method_expression':
      return lambda(scope, node, expected);
    case 'await_expression': {
      const task = translate(first);
      return { text: `await ${primary(task)}`, type: task.type?.args[0], form: 'loose' };
    }
    case 'typeof_expression': {
      const type = typeOf(field(node, 'type'))!;
      return { text: valueClassOf(type) ?? (typeNamed(scope, type) ?? untranslated()).text };
    }
    case 'default_expression':
      return { text: scope.zeroOf(typeOf(field(node, 'type')) ?? expected ?? untranslated()), type: expected };
    case 'declaration_expression': {
      const type = typeOf(field(node, 'type')) ?? expected;
      const text = scope.declare(field(node, 'name')!.text, type);
      scope.hoisted.push(`let ${text}${type ? `: ${scope.type(type)}` : ''};`);
      return { text, type };
    }
    case 'throw_expression':
      return { text: `(() => { throw ${translate(first).text}; })()` };
    case 'anonymous_object_creation_expression': {
      const parts = partsOf(node).filter(({ nextSibling }) => nextSibling?.type !== '=');
      const nameOf = (part: Node): string =>
        simpleName(part.previousSibling?.type === '=' ? part.previousNamedSibling! : part);
      return { text: `{ ${parts.map((part) => `${camelCase(nameOf(part))}: ${translate(part).text}`).join(', ')} }` };
    }
    default:
      return literal(node) ?? untranslated();
  }
}
