// What one round of translation knows, and what it finds.
import type { Node } from './csharp.js';
import { Untranslated } from './csharp.js';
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

export class Port {
  readonly leftovers: Leftover[] = [];
  /** What each member's translation calls, reads or makes. */
  readonly uses = new Map<Member, Set<Member>>();
  readonly unported = new Set<Member>();

  constructor(
    readonly program: Program,
    /** The ids of the pieces that the compiler has refused. */
    readonly refused: ReadonlySet<string>,
    /** The names of the types that XAML makes. */
    private readonly tags: ReadonlySet<string>,
    /** The members that an earlier round has found to throw, themselves or through what they use. */
    readonly throwing: ReadonlySet<Member> = new Set(),
    /** The members that run while XAML makes an object, as far as an earlier round has found. */
    readonly starting: ReadonlySet<Member> = new Set(),
  ) {}

  isMadeByXaml(declaration: Declaration): boolean {
    return (
      !!declaration.view || this.tags.has(declaration.name) || this.tags.has(declaration.name.replace(/Extension$/, ''))
    );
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
      return this.refused.has(id) ? undefined : `\u{F0000}${id}\u{F0001}${translate()}\u{F0002}`;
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
    const starting = new Set(
      made.flatMap(({ members }) => members.filter(({ kind, initializer }) => kind === 'constructor' || initializer)),
    );
    for (const member of starting) for (const used of this.uses.get(member) ?? []) starting.add(used);
    return new Port(this.program, this.refused, this.tags, throwing, starting);
  }
}
