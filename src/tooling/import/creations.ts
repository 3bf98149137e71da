import { type CsType, elementOf, kindOf, named } from './cs-type.js';
import { argumentsOf, field, type Node, partOf, partsOf, simpleName, untranslated } from './csharp.js';
import { expression } from './expressions.js';
import { memberOf } from './names.js';
import { RELAY_COMMAND } from './program.js';
import { type Code, operand, type Scope } from './scope.js';

/** A list, a set or a map with some items, of the kind that the type is. */
export function collection(scope: Scope, node: Node | undefined, type: CsType | undefined, copied?: Code): Code {
  const kind = kindOf(type) ?? 'array';
  const parts = partsOf(node).map((part) => (part.type === 'collection_element' ? partsOf(part)[0]! : part));
  const items = parts.map((part): Code => {
    if (part.type === 'spread_element') return { text: `...${expression(scope, partsOf(part)[0]!).text}` };
    if (kind !== 'map')
      return expression(scope, part.type === 'expression_element' ? partsOf(part)[0]! : part, elementOf(type));
    const pair =
      part.type === 'assignment_expression'
        ? [field(part, 'left')!.descendantsOfType('argument')[0]!.namedChild(0)!, field(part, 'right')!]
        : partsOf(part);
    return { text: `[${pair.map((each, index) => expression(scope, each, type!.args[index]).text).join(', ')}]` };
  });
  const texts = [...(copied ? [`...${copied.text}`] : []), ...items.map(({ text }) => text)];
  const list =
    texts.join(', ').length > 80 ? `[\n${texts.map((text) => `  ${text},\n`).join('')}]` : `[${texts.join(', ')}]`;
  const result = type ?? named('List', items[0]?.type);
  if (kind === 'array' || kind === 'sequence') return { text: list, type: result };
  return { text: `new ${scope.type({ ...result, isNullable: false })}(${texts.length > 0 ? list : ''})`, type: result };
}

function relayCommand(scope: Scope, given: readonly Node[], type: CsType): Code {
  const [action, test, more] = given.map((each) => expression(scope, each, named('Action', ...type.args)).text);
  if (!action || more) untranslated();
  const generic =
    type.args.length > 0 ? `<${scope.type(type.args[0])}>` : /^(async )?\(\)/.test(action) ? '' : '<unknown>';
  const options = test && test !== 'null' ? `, { canExecute: ${test} }` : '';
  return { text: `${scope.module.use('command', 'xamlet/mvvm')}${generic}(${action}${options})`, type };
}

/** An object of one of .NET's own types. */
function libraryObject(scope: Scope, node: Node, type: CsType): Code | undefined {
  const kind = kindOf(type);
  const nodes = argumentsOf(node);
  if (RELAY_COMMAND.test(type.name)) return relayCommand(scope, nodes, type);
  if (!kind && !/Exception$|EventHandler$|Callback$/.test(type.name)) return undefined;
  const given = nodes.map((each) => expression(scope, each));
  const [first] = given;
  if (kind === 'services') return { text: `${scope.type(type)}.default`, type };
  if (
    type.name.startsWith('ReadOnly') ||
    type.name === 'Uri' ||
    kind === 'function' ||
    /EventHandler$|Callback$/.test(type.name)
  )
    return { ...(first ?? untranslated()), type };
  if (!kind) return { text: `new Error(${first?.text ?? `'${type.name}'`})`, type };
  if (elementOf(type))
    return collection(
      scope,
      partOf(node, 'initializer_expression'),
      type,
      kindOf(first?.type) === 'integer' ? undefined : first,
    );
  if (kind === 'date' && [3, 6].includes(given.length)) {
    const month = /^\d+$/.test(given[1]!.text) ? String(Number(given[1]!.text) - 1) : `${operand(given[1]!)} - 1`;
    return {
      text: `new Date(${given
        .map(({ text }) => text)
        .with(1, month)
        .join(', ')})`,
      type,
    };
  }
  if (kind !== 'span' || given.length < 3) untranslated();
  const units = [86_400_000, 3_600_000, 60_000, 1000, 1].slice(given.length === 3 ? 1 : 0);
  const terms = given.flatMap((each, index) =>
    each.text === '0' ? [] : `${each.form ? `(${each.text})` : each.text} * ${units[index]}`,
  );
  return { text: `new ${scope.module.use('TimeSpan')}(${terms.join(' + ') || 0})`, type };
}

export function creation(scope: Scope, node: Node, type: CsType): Code {
  const { module } = scope;

  const own = scope.find(type);
  const library = own ? undefined : libraryObject(scope, node, type);
  if (library) return library;
  if (!own && !module.stockName(type.name)) untranslated();
  const parameters = own ? scope.makes(own) : [];
  const given = argumentsOf(node).map((each, index) => expression(scope, each, parameters[index]?.type).text);
  const made = { text: `new ${scope.type({ ...type, isNullable: false })}(${given.join(', ')})`, type };
  const settings = partsOf(partOf(node, 'initializer_expression')).map((part) => {
    const [name, value] = [field(part, 'left'), field(part, 'right')];
    if (name?.type !== 'identifier' || value!.type === 'initializer_expression') untranslated();
    const member = memberOf(scope, { text: '', type }, simpleName(name));
    return `${member.text.slice(1)}: ${expression(scope, value!, member.type).text}`;
  });
  if (settings.length === 0) return made;
  // Object.assign itself would take any member.
  return {
    text: `Object.assign(${made.text}, { ${settings.join(', ')} } satisfies Partial<${scope.type(type)}>)`,
    type,
  };
}
