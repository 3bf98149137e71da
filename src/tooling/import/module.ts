import { relativeImport } from '../compiler/module-printer.js';
import { type CsType, kindOf, OBJECT, valueTypeOf } from './cs-type.js';
import { quoted } from './csharp.js';
import type { Declaration } from './declarations.js';
import type { Port } from './port.js';
import { RELAY_COMMAND } from './program.js';

const RENAMED: Readonly<Record<string, string>> = {
  IValueConverter: 'ValueConverter',
  IMultiValueConverter: 'MultiValueConverter',
  ICollectionView: 'CollectionView',
  DependencyPropertyChangedEventArgs: 'PropertyChange',
  RoutedPropertyChangedEventArgs: 'ValueChangedEventArgs',
  TriggerAction: 'InteractionAction',
  Type: 'PropertyType',
};
const GLOBAL: Readonly<Record<string, string>> = {
  void: 'void',
  object: 'unknown',
  Object: 'unknown',
  dynamic: 'unknown',
  CancellationToken: 'AbortSignal',
};

/** One TypeScript file that is being written, and the names that it needs. */
export class Module {
  readonly #imports = new Map<string, { readonly from: string; readonly clause: string }>();

  constructor(
    readonly port: Port,
    readonly file: string,
  ) {}

  /** Imports a name, under another if that one is taken. */
  use(name: string, from = 'xamlet'): string {
    const isOwn = (local: string): boolean =>
      this.port.program.declarations.some(({ file, key }) => file === this.file && key === local);
    let local = name;
    while (isOwn(local) || (this.#imports.get(local)?.from ?? from) !== from) local = `Other${local}`;
    const exported = from.endsWith('.resx') ? 'default' : name;
    this.#imports.set(local, { from, clause: local === exported ? local : `${exported} as ${local}` });
    return local;
  }

  nameOf(declaration: Declaration): string {
    return declaration.file === this.file ? declaration.key : this.useFile(declaration.key, declaration.module);
  }

  /** Imports a name from another file of the project. */
  useFile(name: string, file: string): string {
    return this.use(name, relativeImport(`/${this.file}`, `/${file}`).replace(/\.ts$/, '.js'));
  }

  /** The name under which `xamlet` has one of WPF's types, if it has it. */
  stockName(name: string): string | undefined {
    const own = Object.hasOwn(RENAMED, name) ? RENAMED[name]! : name;
    return this.port.program.exported.has(own) ? own : undefined;
  }

  /** A type as TypeScript. One that has no counterpart is `unknown`, so that nothing is taken to work that uses it. */
  type(type: CsType | undefined, from: Declaration, generics: readonly string[] = []): string {
    if (!type) return 'unknown';
    const text = this.#bare(type, from, generics);
    return type.isNullable && !text.startsWith('unknown') ? `${text.includes('=>') ? `(${text})` : text} | null` : text;
  }

  /** The import lines for the names that the code still has. */
  importsFor(code: string): string[] {
    const uncommented = code.replaceAll(/^\s*(\/\/|\/\*\*).*$/gm, '');
    const clauses = new Map<string, string[]>();
    for (const [local, { from, clause }] of [...this.#imports].sort(([a], [b]) => a.localeCompare(b)))
      if (new RegExp(`(?<![\\w.])${local}\\b|\\.\\.\\.${local}\\b`).test(uncommented))
        clauses.set(from, [...(clauses.get(from) ?? []), clause]);
    const order = (from: string): string => (from.startsWith('.') ? `1${from}` : `0${from}`);
    return [...clauses]
      .sort(([a], [b]) => order(a).localeCompare(order(b)))
      .map(([from, names]) => `import { ${names.join(', ')} } from ${quoted(from)};`);
  }

  #bare(type: CsType, from: Declaration, generics: readonly string[]): string {
    const { name } = type;
    const args = type.args.map((each) => this.type(each, from, generics));
    const generic = (base: string, given = args): string => (given.length > 0 ? `${base}<${given.join(', ')}>` : base);
    const [first = 'unknown'] = args;
    if (generics.includes(name) || from.typeParameters.includes(name)) return name;
    const own = this.port.program.find(type, from);
    if (own && own.kind !== 'strings') return generic(this.nameOf(own));
    if (Object.hasOwn(GLOBAL, name)) return GLOBAL[name]!;
    if (RELAY_COMMAND.test(name)) return generic(this.use('RelayCommand', 'xamlet/mvvm'));
    if (name === 'ICommand') return `${this.use('Command', 'xamlet/mvvm')}<unknown>`;
    if (name === 'KeyValuePair') return `[${args.join(', ')}]`;
    if (name === 'Nullable') return this.type({ ...(type.args[0] ?? OBJECT), isNullable: true }, from, generics);
    const kind = kindOf(type);
    switch (kind) {
      case undefined:
      case 'span':
        break;
      case 'array':
        return /^\w+$/.test(first) ? `${first}[]` : `Array<${first}>`;
      case 'sequence':
        return `Iterable<${first}>`;
      case 'collection':
        return `${this.use('ObservableCollection', 'xamlet/mvvm')}<${first}>`;
      case 'map':
        return generic('Map', [first, args[1] ?? 'unknown']);
      case 'set':
        return `Set<${first}>`;
      case 'services':
        return this.use('Container', 'xamlet/mvvm');
      case 'task':
        return `Promise<${args[0] ?? 'void'}>`;
      case 'function': {
        const result = name === 'Func' ? args.pop() : name === 'Predicate' ? 'boolean' : 'void';
        return `(${args.map((each, index) => `value${index || ''}: ${each}`).join(', ')}) => ${result}`;
      }
      default:
        return valueTypeOf(type)!;
    }
    const stock = this.stockName(name);
    if (stock) return generic(this.use(stock));
    return name.endsWith('Exception') ? 'Error' : `unknown /* ${name} */`;
  }
}
