import { posix } from 'node:path';
import { deepPiecesOf, type Plan, stockNameOf } from '../../markup/index.js';
import { SolidColorBrush } from '../../media/index.js';
import type { CallPrinter } from './plan-variants.js';

const GLOBALS = new Set<unknown>([Object, String, Number, Boolean, Date, Array, Function]);

/** Prints plans as JavaScript, and collects the imports that they need. */
export class ModulePrinter {
  /** The project's files that the module imports. */
  readonly files = new Set<string>();
  readonly #imports = new Map<string, Map<string, string>>();
  /** The variables that hold the pieces of a deep plan. */
  readonly #pieces = new Map<Plan, string>();
  #count = 0;
  /** Has the first say on how a call is printed. */
  printCall: CallPrinter | undefined;

  constructor(
    private readonly file: string,
    /** The module that exports a stock name. */
    private readonly stockModule: (name: string) => string = () => 'xamlet/compiled',
  ) {}

  get imports(): string {
    const specifiers = (names: Map<string, string>): string =>
      [...names].map(([name, local]) => `${name} as ${local}`).join(', ');
    return [...this.#imports]
      .map(([module, names]) => `import { ${specifiers(names)} } from ${JSON.stringify(module)};\n`)
      .join('');
  }

  /** The local name of one of Xamlet's exports. No name in a view can clash with it. */
  stock(name: string): string {
    return this.#import(this.stockModule(name), name, `$${name}`);
  }

  print(plan: Plan, indent = '  '): string {
    const pieces = deepPiecesOf(plan).map((piece) => {
      const [name, code] = [`$piece${this.#pieces.size}`, this.#print(piece)];
      this.#pieces.set(piece, name);
      return `  const ${name} = ${code};\n`;
    });
    const code = this.#print(plan, indent);
    return pieces.length === 0 ? code : `(() => {\n${pieces.join('')}  return ${code};\n})()`;
  }

  #print(plan: Plan, indent = '  '): string {
    switch (plan.kind) {
      case 'value':
        return this.#value(plan.value) ?? this.#parsed(plan);
      case 'member':
        return `${this.#print(plan.owner)}.${plan.key}`;
      case 'call':
        return (
          this.#pieces.get(plan) ??
          this.printCall?.(plan, (part) => this.#print(part, indent)) ??
          `${this.stock(plan.step)}(${plan.parameters.map((parameter) => this.#print(parameter, indent)).join(', ')})`
        );
      case 'list':
        if (plan.items.length === 0) return '[]';
        return `[\n${plan.items.map((item) => `${indent}  ${this.#print(item, `${indent}  `)},\n`).join('')}${indent}]`;
      case 'record':
        return `{ ${Object.entries(plan.fields)
          .map(([key, field]) => `${JSON.stringify(key)}: ${this.#print(field, indent)}`)
          .join(', ')} }`;
      case 'import':
        this.files.add(plan.file);
        return this.#import(
          relativeImport(this.file, plan.file) + (plan.isAsset ? '?url&no-inline' : ''),
          plan.name,
          `$${this.#count++}`,
        );
    }
  }

  #import(module: string, name: string, local: string): string {
    const names = this.#imports.get(module) ?? new Map<string, string>();
    this.#imports.set(module, names);
    if (!names.has(name)) names.set(name, local);
    return names.get(name)!;
  }

  #value(value: unknown): string | undefined {
    if (typeof value === 'string') return JSON.stringify(value);
    if (value === null || value === undefined || typeof value === 'number' || typeof value === 'boolean')
      return String(value);
    if (GLOBALS.has(value)) return `globalThis.${(value as () => unknown).name}`;
    if (Array.isArray(value)) return `[${value.map((item) => this.#value(item)).join(', ')}]`;
    const name = stockNameOf(value);
    if (name) return this.stock(name);
    if (value instanceof SolidColorBrush)
      return `${this.stock('solidBrush')}(0x${value.color.toUInt32().toString(16)})`;
    // A struct's constructor takes its fields in order.
    const type = (value as object).constructor;
    return 'isStruct' in type
      ? `new ${this.#value(type)}(${Object.values(value)
          .map((field) => this.#value(field))
          .join(', ')})`
      : undefined;
  }

  #parsed({ parsed, value }: Plan & { kind: 'value' }): string {
    // A date is read in the time zone of the page, whatever type around Date its property has.
    const type = parsed && this.#value(value instanceof Date ? Date : parsed.type);
    if (!type) throw new Error('The plan holds a value that cannot be printed.');
    return `${this.stock('parseText')}(${type}, ${JSON.stringify(parsed.text)})`;
  }
}

export function relativeImport(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return path.startsWith('../') ? path : `./${path}`;
}
