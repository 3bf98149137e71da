// What one round of translation knows, and what it finds.
import type { CsType } from './cs-type.js';
import { type Node, quoted, Untranslated } from './csharp.js';
import type { Declaration, Member } from './declarations.js';
import type { Program } from './program.js';

/** Something that is left to do by hand. */
export interface Leftover {
  /** The TypeScript file. */
  readonly file: string;
  readonly name: string;
  readonly what: string;
}

/** A stretch of the output that is given up as one when the compiler finds an error in it. */
export interface Piece {
  readonly id: string;
  readonly from: number;
  to: number;
}

/** Characters for private use, which mark the pieces in the output until their offsets are taken. */
const MARKS = /\u{F0000}([^\u{F0001}]*)\u{F0001}|\u{F0002}/gu;

/** The text without its marks, and where its pieces are, outermost first. */
export function unmarked(marked: string): [text: string, pieces: Piece[]] {
  const [pieces, open]: [Piece[], Piece[]] = [[], []];
  let removed = 0;
  const text = marked.replaceAll(MARKS, (mark, id: string | undefined, offset: number) => {
    if (id === undefined) open.pop()!.to = offset - removed;
    else open.push(pieces[pieces.push({ id, from: offset - removed, to: 0 }) - 1]!);
    removed += mark.length;
    return '';
  });
  return [text, pieces];
}

/** The error that stands for what a member lacks. */
export function notPorted({ owner, key }: Member): string {
  return `new Error(${quoted(`${owner.key}.${key} is not ported yet.`)})`;
}

/** Whether it is an application's OnStartup, or a handler of its Startup event. */
export function startsApplication({ owner, parameters }: Member): boolean {
  return !!owner.view && parameters.at(-1)?.type?.name === 'StartupEventArgs';
}

export class Port {
  readonly leftovers: Leftover[] = [];
  /** What each member's translation calls, reads or makes. */
  readonly uses = new Map<Member, Set<Member>>();
  readonly unported = new Set<Member>();
  /** Stand-ins for the members that register services, under which `uses` has what their factories use. */
  readonly factories = new Set<Member>();
  /** The keys that services need, by their names, with the type of each and a class that names it. */
  readonly serviceKeys = new Map<string, { readonly type: CsType; readonly from: Declaration }>();

  constructor(
    readonly program: Program,
    /** The ids of the pieces that the compiler has refused. */
    readonly refused: ReadonlySet<string>,
    /** The names of the types that XAML makes. */
    private readonly tags: ReadonlySet<string>,
    /** The members that an earlier round has found to throw, themselves or through what they use. */
    readonly throwing: ReadonlySet<Member> = new Set(),
    /** The members that run while XAML or a container makes an object, or the application starts, as far as an earlier round has found. */
    readonly starting: ReadonlySet<Member> = new Set(),
  ) {}

  isMadeByXaml(declaration: Declaration): boolean {
    return (
      !!declaration.view || this.tags.has(declaration.name) || this.tags.has(declaration.name.replace(/Extension$/, ''))
    );
  }

  constructorOf(declaration: Declaration): Member | undefined {
    return this.program.constructorOf(declaration, this.isMadeByXaml(declaration));
  }

  /** The translation of one part of a node, or undefined if it has none or the compiler has refused it. */
  attempt(
    part: 'override' | 'body' | 'options' | `${'base' | 'signature'} ${string}`,
    node: Node,
    path: string,
    translate: () => string,
  ): string | undefined {
    const id = `${part} ${path} ${node.startIndex}`;
    try {
      const text = this.refused.has(id) ? undefined : translate();
      return text && `\u{F0000}${id}\u{F0001}${text}\u{F0002}`;
    } catch (error) {
      if (error instanceof Untranslated) return undefined;
      throw error;
    }
  }

  leave(member: Member, what: string, throws = true): void {
    const { owner, key } = member;
    const leftover = { file: owner.file, name: `${owner.key}.${key}`, what };
    if (!this.leftovers.some((each) => JSON.stringify(each) === JSON.stringify(leftover)))
      this.leftovers.push(leftover);
    if (throws) this.unported.add(member);
  }

  /** The same port, knowing what throws. A call may reach any override, so members count by their names. */
  again(): Port {
    const throwing = new Set(this.unported);
    for (let size = 0; size < throwing.size;) {
      size = throwing.size;
      const names = new Set([...throwing].filter(({ kind }) => kind !== 'constructor').map(({ name }) => name));
      for (const [member, used] of this.uses)
        if ([...used].some((each) => throwing.has(each) || names.has(each.name))) throwing.add(member);
    }
    const made = this.program.declarations
      .filter((each) => this.isMadeByXaml(each))
      .flatMap((each) => this.program.ancestry(each));
    const runsFirst = (member: Member): boolean =>
      member.kind === 'constructor' || !!member.initializer || startsApplication(member);
    const starting = new Set([...made.flatMap(({ members }) => members.filter(runsFirst)), ...this.factories]);
    for (const member of starting) for (const used of this.uses.get(member) ?? []) starting.add(used);
    return new Port(this.program, this.refused, this.tags, throwing, starting);
  }
}
