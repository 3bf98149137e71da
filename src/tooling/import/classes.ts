import { posix } from 'node:path';
import { type CsType, kindOf, typeOf } from './cs-type.js';
import { attributesOf, braced, field, hasModifier, indented, partsOf, quoted, summaryOf } from './csharp.js';
import { type Declaration, parametersOf } from './declarations.js';
import { printHolders } from './events.js';
import { printMember } from './members.js';
import { Module } from './module.js';
import type { Port } from './port.js';
import { RELAY_COMMAND } from './program.js';
import { KEYS_FILE, printServiceKeys } from './services.js';

/** Their work is done by `@observable`, or they mean nothing here. */
const DROPPED_BASES =
  /^(Observable(Object|Recipient)|BindableBase|ViewModelBase|PropertyChangedBase|ReactiveObject|EventArgs|object|Object)$/;

/** An enum has its members' names as its values, as XAML's own do, unless its numbers matter. */
function printEnum({ key, nodes: [node] }: Declaration): string {
  const members = partsOf(field(node, 'body')).filter((each) => field(each, 'name'));
  const valueOf = (member: (typeof members)[number]): string | undefined =>
    field(member, 'value')?.text.replace(/(?<=\d)[ul]+$/i, '');
  const isNumeric =
    attributesOf(node!).has('Flags') || members.some((member, index) => Number(valueOf(member) ?? index) !== index);
  const isPortable = members.every((member) => /^[^.']*$/.test(valueOf(member) ?? ''));
  const lines = members.map((member) => {
    const name = field(member, 'name')!.text.replace(/^@/, '');
    const value = isNumeric && isPortable ? valueOf(member) : quoted(name);
    return `${summaryOf(member)}${name}${value ? ` = ${value}` : ''},`;
  });
  return `export enum ${key} ${braced(lines)}`;
}

function genericsOf(module: Module, declaration: Declaration): string {
  const clauses = declaration.nodes.flatMap((node) =>
    partsOf(node).filter(({ type }) => type === 'type_parameter_constraints_clause'),
  );
  const parameters = declaration.typeParameters.map((name) => {
    const bound = partsOf(clauses.find((clause) => partsOf(clause)[0]!.text === name))
      .map((each) => typeOf(field(each, 'type')))
      .find(Boolean);
    const text = bound && module.type(bound, declaration);
    return text && !text.startsWith('unknown') ? `${name} extends ${text}` : name;
  });
  return parameters.length > 0 ? `<${parameters.join(', ')}>` : '';
}

function baseText(module: Module, declaration: Declaration, base: CsType): string | undefined {
  if (base.name === 'ObservableValidator') return module.use(base.name, 'xamlet/mvvm');
  const text = module.type(base, declaration);
  if (text.endsWith('[]')) return `${module.use('ObservableCollection', 'xamlet/mvvm')}<${text.slice(0, -2)}>`;
  return text.startsWith('unknown') || kindOf(base) === 'sequence' || RELAY_COMMAND.test(base.name) ? undefined : text;
}

function printClass(module: Module, declaration: Declaration): string {
  const { port } = module;
  const { key, view, nodes, path, kind } = declaration;
  const own = (base: CsType): Declaration | undefined => port.program.find(base, declaration);
  const isInterface = (base: CsType): boolean =>
    own(base) ? own(base)!.kind === 'interface' : /^I\p{Lu}/u.test(base.name);
  const [base] = declaration.bases.filter(
    (each) => !isInterface(each) && (own(each) ?? !DROPPED_BASES.test(each.name)),
  );
  const contracts = declaration.bases.filter(isInterface).flatMap((each) => baseText(module, declaration, each) ?? []);
  const wanted = view ? 'View' : base && baseText(module, declaration, base);
  // The compiler blames the class's name for either clause, so the interfaces are given up first.
  const hasBase = !!wanted && (!!view || !port.refused.has(`base class ${path} ${nodes[0]!.startIndex}`));
  const start = `${nodes.some((node) => hasModifier(node, 'abstract')) && !view ? 'abstract ' : ''}${kind} ${key}${genericsOf(module, declaration)}${hasBase ? ` extends ${wanted}` : ''}`;
  const withContracts = (): string => `${start} ${kind === 'class' ? 'implements' : 'extends'} ${contracts.join(', ')}`;
  const head =
    port.attempt(
      'base class',
      nodes[0]!,
      path,
      () => (contracts.length > 0 && port.attempt('base contracts', nodes[0]!, path, withContracts)) || start,
    ) ?? start;
  if (base && !hasBase)
    port.leftovers.push({ file: declaration.file, name: key, what: `does not extend ${base.name}` });

  const validates = port.program
    .ancestry(declaration)
    .some(({ bases }) => bases.some(({ name }) => name === 'ObservableValidator'));
  const members = declaration.members
    .map((member) => printMember(module, member, { hasBase, validates }))
    .filter(Boolean);
  members.unshift(...printHolders(module, declaration, members.join('')));
  if (
    view &&
    members.length === 0 &&
    port.program.declarations.filter(({ file }) => file === declaration.file).length === 1
  )
    return '';
  const text = members
    .map((member, index) => (index > 0 && `${members[index - 1]}${member}`.includes('\n') ? `\n${member}` : member))
    .join('\n');
  return `export ${head} ${text ? `{\n${indented(text)}\n}` : '{}'}`;
}

function printDelegate(module: Module, declaration: Declaration): string {
  const [node] = declaration.nodes;
  const parameters = parametersOf(field(node, 'parameters')).map(
    ({ type }, index) => `value${index || ''}: ${module.type(type, declaration)}`,
  );
  return `export type ${declaration.key}${genericsOf(module, declaration)} = (${parameters.join(', ')}) => ${module.type(typeOf(field(node, 'type')), declaration)};`;
}

/** The TypeScript of each file, with the marks of its pieces. */
export function printModules(port: Port): Map<string, string> {
  const { program } = port;
  const all = program.declarations.filter(({ kind, name }) => kind !== 'strings' && !RELAY_COMMAND.test(name));
  const modules = new Map<string, string>();
  for (const file of new Set(all.filter(({ nodes }) => nodes.length > 0).map((each) => each.file))) {
    const module = new Module(port, file);
    // A class must come after the one that it extends, and after the enums and the nested classes of its static fields.
    const rank = (each: Declaration): number =>
      each.kind === 'class'
        ? program.ancestry(each).filter((base) => base.file === file).length * 2 - Number(!!each.outer)
        : 0;
    const declarations = all.filter((each) => each.file === file).sort((a, b) => rank(a) - rank(b));
    const parts = declarations.flatMap((each) => {
      const text =
        each.kind === 'enum'
          ? printEnum(each)
          : each.kind === 'delegate'
            ? printDelegate(module, each)
            : printClass(module, each);
      return text ? summaryOf(each.nodes[0]!) + text : [];
    });
    if (parts.length === 0) continue;
    const code = parts.join('\n\n');
    const view = declarations.find((each) => each.view)?.view;
    const imports = [
      ...module.importsFor(code),
      ...(view ? [`import View from ${quoted(`./${posix.basename(view.path)}`)};`] : []),
    ];
    modules.set(file, `${imports.length > 0 ? `${imports.join('\n')}\n\n` : ''}${code}\n`);
  }
  if (port.serviceKeys.size > 0) modules.set(KEYS_FILE, printServiceKeys(port));
  return modules;
}
