// The types that a C# project declares, and their members.
import { camelCase, pascalCase } from '../../syntax/index.js';
import { type CsType, typeOf } from './cs-type.js';
import { attributesOf, field, hasModifier, initializerOf, type Node, partOf, partsOf, simpleName } from './csharp.js';

export interface Parameter {
  readonly name: string;
  readonly type: CsType | undefined;
  readonly fallback?: Node | undefined;
  readonly modifier?: string | undefined;
}

export interface Member {
  /** A `generated` command is one that the MVVM Toolkit makes of a method. */
  readonly kind: 'field' | 'property' | 'method' | 'event' | 'constructor' | 'generated' | 'other';
  readonly name: string;
  /** Its name in TypeScript. */
  key: string;
  readonly type: CsType | undefined;
  readonly owner: Declaration;
  readonly node: Node;
  /** The C# file. */
  readonly path: string;
  readonly isStatic: boolean;
  readonly parameters: readonly Parameter[];
  initializer: Node | undefined;
  /** For a field, the property that has taken its place. */
  mergedInto?: Member;
}

/** What a XAML file gives its code-behind. */
export interface View {
  readonly path: string;
  /** The name of the root's type, and that of each named element's. */
  readonly root: string;
  readonly names: ReadonlyMap<string, string>;
  readonly words: ReadonlySet<string>;
}

const KINDS: Readonly<Record<string, Declaration['kind']>> = {
  class_declaration: 'class',
  struct_declaration: 'class',
  record_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  delegate_declaration: 'delegate',
};

export function parametersOf(list: Node | undefined): Parameter[] {
  const parameters: Parameter[] = partsOf(list)
    .filter(({ type }) => type === 'parameter')
    .map((node) => ({
      name: simpleName(field(node, 'name')!),
      type: typeOf(field(node, 'type')),
      fallback: initializerOf(node),
      modifier: partOf(node, 'modifier')?.text,
    }));
  const rest = field(list, 'name');
  return rest
    ? [...parameters, { name: simpleName(rest), type: typeOf(field(list, 'type')), modifier: 'params' }]
    : parameters;
}

export function typeParametersOf(node: Node): string[] {
  return partsOf(partOf(node, 'type_parameter_list')).map((each) => field(each, 'name')!.text);
}

export class Declaration {
  readonly members: Member[] = [];
  /** One for each part of a partial type. */
  readonly nodes: Node[] = [];
  /** Its name in TypeScript. */
  key: string;
  view: View | undefined;

  constructor(
    readonly kind: 'class' | 'interface' | 'enum' | 'delegate' | 'strings',
    readonly name: string,
    readonly namespace: string,
    readonly typeParameters: readonly string[],
    /** The file that it is first declared in. */
    readonly path: string,
    readonly outer?: Declaration,
  ) {
    this.key = name;
  }

  get bases(): CsType[] {
    return this.nodes.flatMap((node) =>
      partsOf(partOf(node, 'base_list')).flatMap((base) => (base.type === 'argument_list' ? [] : (typeOf(base) ?? []))),
    );
  }

  /** The module that exports it. */
  get module(): string {
    return this.view?.path ?? this.path.replace(/(\.xaml)?\.cs$/i, '.ts');
  }

  /** The file that its TypeScript goes into. */
  get file(): string {
    return this.view ? `${this.view.path}.ts` : this.module;
  }

  addPart(node: Node, path: string): void {
    this.nodes.push(node);
    const primary = partOf(node, 'parameter_list');
    const add = (kind: Member['kind'], name: string, at: Node, more: Partial<Member> = {}): void => {
      const type = typeOf(field(at, 'returns') ?? field(at, 'type'));
      const isStatic = at !== node && hasModifier(at, 'static', 'const');
      const parameters = parametersOf(field(at, 'parameters'));
      this.members.push({
        kind,
        name,
        key: /^[A-Z\d]+(_[A-Z\d]+)+$/.test(name) ? name : camelCase(name),
        type,
        owner: this,
        node: at,
        path,
        isStatic,
        parameters,
        initializer: undefined,
        ...more,
      });
    };
    if (primary && this.kind === 'class') {
      add('constructor', 'constructor', node, { parameters: parametersOf(primary) });
      for (const parameter of partsOf(primary).filter(({ type }) => type === 'parameter'))
        add(
          node.type === 'record_declaration' ? 'property' : 'field',
          simpleName(field(parameter, 'name')!),
          parameter,
        );
    }
    for (const part of this.kind === 'enum' ? [] : partsOf(field(node, 'body'))) {
      const name = field(part, 'name') && simpleName(field(part, 'name')!);
      const variables = partOf(part, 'variable_declaration');
      for (const declarator of partsOf(variables).filter(({ type }) => type === 'variable_declarator')) {
        const more = { type: typeOf(field(variables, 'type')), initializer: initializerOf(declarator) };
        const own = simpleName(field(declarator, 'name')!);
        add(part.type === 'field_declaration' ? 'field' : 'event', own, part, more);
        if (attributesOf(part).has('ObservableProperty'))
          add('property', pascalCase(own.replace(/^(m?_)+/, '')), part, more);
      }
      if (variables || Object.hasOwn(KINDS, part.type)) continue;
      if (part.type === 'property_declaration') add('property', name!, part, { initializer: initializerOf(part) });
      else if (part.type === 'event_declaration') add('event', name!, part);
      else if (part.type === 'constructor_declaration') add('constructor', 'constructor', part);
      else if (part.type === 'method_declaration') add('method', name!, part);
      else if (part.type === 'indexer_declaration' && this.bases.some((base) => base.name === 'IDataErrorInfo'))
        add('method', 'GetError', part);
      else add('other', part.type.replace('_declaration', '').replace('ERROR', 'unreadable code'), part);
      if (part.type === 'method_declaration' && attributesOf(part).has('RelayCommand')) {
        const stem = name!.replace(/^On(?=\p{Lu})/u, '').replace(/Async$/, '');
        const args = this.members
          .at(-1)!
          .parameters.flatMap(({ type }) => (type && type.name !== 'CancellationToken' ? type : []));
        add('generated', `${stem}Command`, part, { type: { name: 'RelayCommand', args } });
      }
    }
  }
}

/** Adds the types of one file to those that are known, and joins the parts of partial ones. */
export function declareTypes(
  root: Node,
  path: string,
  known: Declaration[],
  namespace = '',
  outer?: Declaration,
): void {
  for (const node of partsOf(root)) {
    const inner = (): string => [namespace, field(node, 'name')!.text].filter(Boolean).join('.');
    if (node.type === 'file_scoped_namespace_declaration') namespace = inner();
    if (node.type === 'namespace_declaration') declareTypes(field(node, 'body')!, path, known, inner());
    if (node.type === 'ERROR') declareTypes(node, path, known, namespace, outer);
    if (!Object.hasOwn(KINDS, node.type) || !field(node, 'name')) continue;
    const [name, parameters] = [simpleName(field(node, 'name')!), typeParametersOf(node)];
    const isSame = (other: Declaration): boolean =>
      other.name === name &&
      other.namespace === namespace &&
      other.outer === outer &&
      other.typeParameters.length === parameters.length;
    const declaration =
      (hasModifier(node, 'partial') && known.find(isSame)) ||
      new Declaration(KINDS[node.type]!, name, namespace, parameters, path, outer);
    if (!known.includes(declaration)) known.push(declaration);
    declaration.addPart(node, path);
    if (declaration.kind === 'class' && field(node, 'body'))
      declareTypes(field(node, 'body')!, path, known, namespace, declaration);
  }
}
