import { type CsType, kindOf, OBJECT } from './cs-type.js';
import type { Declaration, Member, Parameter } from './declarations.js';
import type { Module } from './module.js';

/** A translated expression. */
export interface Code {
  readonly text: string;
  readonly type?: CsType | undefined;
  /** An `operator` binds as it does in C#. What is `loose` needs parentheses as an operand. */
  readonly form?: 'operator' | 'loose' | undefined;
  /** For the name of a type, which is no value. */
  readonly isType?: boolean;
  readonly member?: Member | undefined;
}

export const primary = ({ text, form }: Code): string => (form ? `(${text})` : text);
export const operand = ({ text, form }: Code): string => (form === 'loose' ? `(${text})` : text);

/** Words that C# lets a variable have, and TypeScript does not, or that the translation uses itself. */
const RESERVED =
  /^(arguments|await|class|command|console|debugger|default|delete|enum|eval|event|export|extends|function|import|instanceof|let|package|super|undefined|var|with|yield|new|in|this|case|switch|static|interface)$/;

/** Where a piece of C# stands: its file, its member, and its local variables. */
export class Scope {
  /** Declarations that must come before the present statement, for `out` variables and patterns. */
  readonly hoisted: string[] = [];
  /** Whether a dialog may be awaited here, and whether one has been. */
  waiting: 'never' | 'allowed' | 'used' = 'never';
  returns: CsType | undefined;
  /** Whether a statement with no translation is reported and passed over, as among registrations of services. */
  isPiecewise: boolean;
  readonly #locals = new Map<string, Code>();

  constructor(
    readonly module: Module,
    readonly member: Member,
    readonly generics: readonly string[] = [],
    private readonly outer?: Scope,
  ) {
    this.returns = kindOf(member.type) === 'task' ? member.type!.args[0] : member.type;
    this.isPiecewise = !outer && member.parameters.some(({ type }) => type?.name === 'IServiceCollection');
  }

  get owner(): Declaration {
    return this.member.owner;
  }

  /** The scope of a lambda. */
  inner(): Scope {
    return Object.assign(new Scope(this.module, this.member, this.generics, this), { returns: undefined });
  }

  local(name: string): Code | undefined {
    return this.#locals.get(name) ?? this.outer?.local(name);
  }

  /** Returns the variable's name in TypeScript. With `alias`, it is no variable and stands for that code. */
  declare(name: string, type: CsType | undefined, alias?: Code): string {
    const code = alias ?? { text: RESERVED.test(name) ? `${name}_` : name, type };
    this.#locals.set(name, code);
    return code.text;
  }

  type(type: CsType | undefined): string {
    return this.module.type(type, this.owner, this.generics);
  }

  find(type: CsType | undefined): Declaration | undefined {
    return type && this.module.port.program.find(type, this.owner);
  }

  uses(member: Member): void {
    const { uses } = this.module.port;
    uses.set(this.member, (uses.get(this.member) ?? new Set()).add(member));
  }

  /** Notes what runs when one of the project's classes is made, and returns the parameters of its constructor. */
  makes(declaration: Declaration): readonly Parameter[] {
    const { port } = this.module;
    const constructors = port.program.ancestry(declaration).flatMap((each) => port.constructorOf(each) ?? []);
    const fields = declaration.members.filter(({ initializer, isStatic }) => initializer && !isStatic);
    for (const member of [...constructors, ...fields]) this.uses(member);
    return constructors[0]?.parameters ?? [];
  }

  /** What C# starts a field of a type with. */
  zeroOf(type: CsType = OBJECT): string {
    const [kind, own] = [kindOf(type), this.find(type)];
    if (type.isNullable) return 'null';
    if (own?.kind === 'enum') {
      const first = own.nodes[0]!.descendantsOfType('enum_member_declaration')[0];
      return first ? `${this.module.nameOf(own)}.${first.childForFieldName('name')!.text}` : 'null';
    }
    if (kind === 'span') return `${this.module.use('TimeSpan')}.zero`;
    return kind === 'integer' || kind === 'real'
      ? '0'
      : kind === 'boolean'
        ? 'false'
        : kind === 'date'
          ? "new Date('0001-01-01T00:00')"
          : 'null';
  }

  /** Declares parameters, and prints them. */
  parameters(parameters: readonly Parameter[], printDefault?: (parameter: Parameter) => string): string {
    return parameters
      .map((parameter) => {
        const { name, type, modifier, fallback } = parameter;
        const start = `${modifier === 'params' ? '...' : ''}${this.declare(name, type)}`;
        if (fallback && !printDefault) return `${start}?: ${this.type(type)}`;
        return `${start}: ${this.type(type)}${fallback ? ` = ${printDefault!(parameter)}` : ''}`;
      })
      .join(', ');
  }
}
