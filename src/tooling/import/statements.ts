import { fieldSetting } from './calls.js';
import { elementOf, isNumber, typeOf } from './cs-type.js';
import {
  asComment,
  braced,
  field,
  indented,
  initializerOf,
  type Node,
  partOf,
  partsOf,
  untranslated,
} from './csharp.js';
import { expression } from './expressions.js';
import { notPorted } from './port.js';
import type { Scope } from './scope.js';

function variables(scope: Scope, node: Node): string {
  const declared = typeOf(field(node, 'type'));
  const method = scope.member.node.text;
  const declarators = partsOf(node).filter(({ type }) => type === 'variable_declarator');
  const nameOf = (declarator: Node): string => (field(declarator, 'name') ?? untranslated()).text.replace(/^@/, '');
  const changes = (name: string): boolean =>
    method.split(
      new RegExp(
        `(?<![.\\w])${name}\\s*(?:(?:[-+*/|&%]|\\?\\?)?=(?![=>])|\\+\\+|--)|(?:\\+\\+|--|out |ref )${name}\\b`,
      ),
    ).length > 2;
  const isConstant = declarators.every((each) => initializerOf(each) && !changes(nameOf(each)));
  const parts = declarators.map((declarator) => {
    const value = initializerOf(declarator) && expression(scope, initializerOf(declarator)!, declared);
    const type = declared ?? value?.type;
    const isEvident =
      !!value &&
      (!declared || value.type?.name === declared.name || isNumber(declared)) &&
      !/^(\[\]|null)$/.test(value.text);
    return `${scope.declare(nameOf(declarator), type)}${isEvident ? '' : `: ${scope.type(type)}`}${value ? ` = ${value.text}` : ''}`;
  });
  return `${isConstant ? 'const' : 'let'} ${parts.join(', ')}`;
}

function caught(scope: Scope, clauses: readonly Node[]): string {
  if (clauses.some((clause) => partOf(clause, 'catch_filter_clause'))) untranslated();
  const branches = clauses.map((clause) => {
    const declaration = partOf(clause, 'catch_declaration');
    const [type, name] = [typeOf(field(declaration, 'type')), field(declaration, 'name')];
    // Every exception of .NET's own is a plain Error here, so only the project's can be told apart.
    const test =
      !type || type.name === 'Exception' ? undefined : scope.module.nameOf(scope.find(type) ?? untranslated());
    if (name) scope.declare(name.text, type, { text: `caught as ${scope.type(type)}`, type, form: 'loose' });
    return { test, body: block(scope, field(clause, 'body')!) };
  });
  const chain = branches.map(({ test, body }) => (test ? `if (caught instanceof ${test}) ${body}` : body));
  const body = branches[0]!.test
    ? braced([[...chain, ...(branches.at(-1)!.test ? ['throw caught;'] : [])].join(' else ')])
    : chain[0]!;
  return ` catch ${/\bcaught\b/.test(body) ? '(caught) ' : ''}${body}`;
}

function switchSection(scope: Scope, section: Node): string {
  const parts = partsOf(section, true);
  const label = parts.find(({ type }) => /pattern$|^when/.test(type));
  if (label && (label.type !== 'constant_pattern' || partOf(section, 'when_clause'))) untranslated();
  const value = label && expression(scope, partsOf(label)[0]!);
  const body = statements(
    scope,
    parts.filter((part) => part !== label),
  );
  return [value?.isType ? untranslated() : value ? `case ${value.text}:` : 'default:', ...body.map(indented)].join(
    '\n',
  );
}

function conditional(scope: Scope, node: Node): string {
  const [condition, otherwise] = [field(node, 'condition')!, field(node, 'alternative')];
  const [target, value] = fieldSetting(scope, condition) ?? [];
  const test = target ? `${target} !== ${value}` : expression(scope, condition).text;
  const before = scope.hoisted.splice(0);
  const body = block(scope, field(node, 'consequence')!, target && `${target} = ${value};`);
  const rest = !otherwise
    ? ''
    : ` else ${otherwise.type === 'if_statement' ? conditional(scope, otherwise) : block(scope, otherwise)}`;
  scope.hoisted.push(...before);
  return `if (${test}) ${body}${rest}`;
}

/** An expression whose value nobody takes. */
export function action(scope: Scope, node: Node): string {
  if (node.type === 'throw_expression') return `throw ${expression(scope, partsOf(node)[0]!).text};`;
  const text = fieldSetting(scope, node)?.join(' = ') ?? expression(scope, node).text;
  return text && `${text};`;
}

function translate(scope: Scope, node: Node): string {
  const [first] = partsOf(node);
  const code = (part: Node | undefined): string => (part ? expression(scope, part).text : '');
  const body = (): string => block(scope, field(node, 'body')!);
  switch (node.type) {
    case 'comment':
      return node.text.replace(/^\/\/\/+/, '//').replace(/^\/\/\s*@/, '// (@)');
    case 'block':
      return block(scope, node);
    case 'empty_statement':
      return '';
    case 'break_statement':
    case 'continue_statement':
      return node.text;
    case 'expression_statement':
      return action(scope, first!);
    case 'local_declaration_statement':
      return /^(await\s+)?using\b/.test(node.text)
        ? untranslated()
        : `${variables(scope, partOf(node, 'variable_declaration')!)};`;
    case 'return_statement':
      return first ? `return ${expression(scope, first, scope.returns).text};` : 'return;';
    case 'throw_statement':
      return `throw ${code(first) || 'caught'};`;
    case 'if_statement':
      return conditional(scope, node);
    case 'while_statement':
      return `while (${code(field(node, 'condition'))}) ${body()}`;
    case 'do_statement':
      return `do ${body()} while (${code(field(node, 'condition'))});`;
    case 'for_statement': {
      const starts = node.childrenForFieldName('initializer').filter(({ isNamed }) => isNamed);
      const start = starts.map((each) =>
        each.type === 'variable_declaration' ? variables(scope, each).replace(/^const/, 'let') : code(each),
      );
      const steps = node.childrenForFieldName('update').filter(({ isNamed }) => isNamed);
      return `for (${start.join(', ')}; ${code(field(node, 'condition'))}; ${steps.map(code).join(', ')}) ${body()}`;
    }
    case 'foreach_statement': {
      const [items, name] = [expression(scope, field(node, 'right')!), field(node, 'left')!];
      if (name.type !== 'identifier' || node.text.startsWith('await')) untranslated();
      return `for (const ${scope.declare(name.text, typeOf(field(node, 'type')) ?? elementOf(items.type))} of ${items.text}) ${body()}`;
    }
    case 'switch_statement':
      return `switch (${code(field(node, 'value'))}) ${braced(partsOf(field(node, 'body')).map((section) => switchSection(scope, section)))}`;
    case 'try_statement': {
      const [tried, clauses] = [body(), partsOf(node).filter(({ type }) => type === 'catch_clause')];
      const last = partOf(partOf(node, 'finally_clause'), 'block');
      return `try ${tried}${clauses.length > 0 ? caught(scope, clauses) : ''}${last ? ` finally ${block(scope, last)}` : ''}`;
    }
    // There is one thread.
    case 'lock_statement':
      return block(scope, partsOf(node).at(-1)!);
    default:
      return untranslated();
  }
}

/** Has the variables that `write` declares on its way come before what it writes. */
export function withHoisted(scope: Scope, write: () => string): string {
  const outer = scope.hoisted.splice(0);
  const text = write();
  return [...new Set(scope.hoisted.splice(0, Infinity, ...outer)), text].join('\n');
}

export function statement(scope: Scope, node: Node): string {
  return node.hasError ? untranslated() : withHoisted(scope, () => translate(scope, node));
}

/** A statement, or else its C# as a comment and a report. The variables that it declares then have no values. */
function statementOrReport(scope: Scope, node: Node): string {
  const { module, member } = scope;
  const translated = module.port.attempt('body', node, member.path, () => statement(scope, node));
  if (translated !== undefined) return translated;
  module.port.leave(member, 'is partly ported, and reports that', false);
  const declaration = partOf(node, 'variable_declaration');
  const type = typeOf(field(declaration, 'type'));
  const empty = partsOf(declaration)
    .filter((each) => each.type === 'variable_declarator' && field(each, 'name'))
    .map(
      (each) => `const ${scope.declare(field(each, 'name')!.text, type)}: ${scope.type(type)} = ${scope.zeroOf(type)};`,
    );
  return [`console.error(${notPorted(member)});`, asComment(node), ...empty].join('\n');
}

export function statements(scope: Scope, nodes: readonly Node[]): string[] {
  // One announcement has every binding read again.
  return nodes
    .map((node) =>
      (scope.isPiecewise && !/^(block|return)/.test(node.type) ? statementOrReport : statement)(scope, node),
    )
    .filter((text, index, all) => text !== 'propertyChanged(this);' || text !== all[index - 1]);
}

/** A block, or one statement as a block. */
export function block(scope: Scope, node: Node, first = ''): string {
  return braced([first, ...statements(scope, node.type === 'block' ? partsOf(node, true) : [node])]);
}
