// The bodies of members, and what stands in for those that are not translated.
import { typeOf } from './cs-type.js';
import { argumentsOf, asComment, braced, field, type Node, partOf, partsOf } from './csharp.js';
import type { Parameter } from './declarations.js';
import { expression } from './expressions.js';
import { notPorted } from './port.js';
import type { Scope } from './scope.js';
import { action, block, statement, withHoisted } from './statements.js';

export const defaultOf =
  (scope: Scope) =>
  (parameter: Parameter): string =>
    expression(scope, parameter.fallback!, parameter.type).text;

/** Runs a block whose failure must not keep a view from being shown. */
export function reporting(tried: string): string {
  return `try ${tried} catch (error) ${braced(['// This reaches code that is not ported yet, and the view should show all the same.', 'console.error(error);'])}`;
}

/** A block or an `=> expression` as a block, or else its C# as a comment and an error. */
export function body(scope: Scope, node: Node, givesValue: boolean, first = ''): string {
  const { module, member } = scope;
  const translated = module.port.attempt('body', node, member.path, () => {
    if (node.type === 'block') return block(scope, node, first);
    const [value] = partsOf(node);
    const isResult = givesValue && value!.type !== 'throw_expression';
    return braced([
      first,
      withHoisted(scope, () =>
        isResult ? `return ${expression(scope, value!, scope.returns).text};` : action(scope, value!),
      ),
    ]);
  });
  if (translated) return translated;
  module.port.leave(member, 'throws');
  if (scope.waiting === 'used') scope.waiting = 'allowed';
  const parts = node.type === 'block' && !node.hasError && !node.text.includes('#') ? node.namedChildren : [node];
  return braced([...parts.map(asComment), `throw ${notPorted(member)};`]);
}

/**
 * The body of a constructor, or of what else starts a view or an application. Each statement is translated by itself,
 * so that one which is not leaves the commands and the values of the others.
 */
export function startingBody(
  scope: Scope,
  node: Node | undefined,
  first: readonly string[] = [],
  isWanted: (node: Node) => boolean = () => true,
): string {
  const { module, member, owner } = scope;
  const { port } = module;
  const nodes = partsOf(node, node?.type === 'block').filter(isWanted);
  const isLoad = ({ text }: Node): boolean => /^(this\.)?InitializeComponent\(\);?$/.test(text);
  // The content loads before the constructor's body by itself.
  const loadsFirst = !!owner.view && nodes.findIndex(isLoad) === nodes.findIndex(({ type }) => type !== 'comment');
  let isWhole = true;
  const lines = nodes.map((each) => {
    if (isLoad(each)) return loadsFirst ? '' : 'this.initializeComponent();';
    const translated = port.attempt('body', each, member.path, () =>
      node!.type === 'block' ? statement(scope, each) : action(scope, each),
    );
    isWhole &&= translated !== undefined;
    return translated ?? asComment(each);
  });
  const mustGoOn = member.isStatic || port.isMadeByXaml(owner) || port.starting.has(member);
  if (!isWhole) {
    port.leave(member, mustGoOn ? 'is partly ported, and reports that' : 'is partly ported, and throws', !mustGoOn);
    if (mustGoOn) lines.unshift(`console.error(${notPorted(member)});`);
    else lines.push(`throw ${notPorted(member)};`);
  }
  const lacksArguments = member.kind === 'constructor' && member.parameters.length > 0;
  const mayThrow = !isWhole || lacksArguments || port.throwing.has(member);
  if (!mustGoOn || !mayThrow || lines.slice(isWhole ? 0 : 1).every((line) => !line || line.startsWith('//')))
    return braced([...first, ...lines]);
  const essential = nodes.some(isLoad) && !loadsFirst ? 'this.initializeComponent();' : '';
  return braced([...first, reporting(braced(lines)), essential]);
}

/** The call of the base class's constructor. */
export function superCall(scope: Scope): string {
  const { member, module, owner } = scope;
  const primaryBase = partOf(partOf(member.node, 'base_list'), 'primary_constructor_base_type');
  const call = partOf(member.node, 'constructor_initializer') ?? primaryBase ?? partOf(member.node, 'base_list');
  if (!call || !partOf(call, 'argument_list')) return 'super();';
  const base = scope.find(typeOf(field(primaryBase, 'type')) ?? owner.bases[0]);
  // An Error takes only the message.
  const count = !base && owner.bases[0]?.name.endsWith('Exception') ? 1 : Infinity;
  const translated = module.port.attempt(
    'body',
    call,
    member.path,
    () =>
      `super(${argumentsOf(call)
        .slice(0, count)
        .map((each) => expression(scope, each).text)
        .join(', ')});`,
  );
  if (translated) return translated;
  module.port.leave(member, 'does not pass its arguments on');
  return `${asComment(call)}\nsuper(...([] as unknown as ConstructorParameters<typeof ${scope.type({ name: owner.bases[0]!.name, args: [] }).replace(/^unknown.*/, base?.key ?? 'Object')}>));`;
}
