// Reads the files that tools/api.ts writes, and gathers the declarations that share a name.
import { type Node, type NodeArray, SyntaxKind, type TypeParameterDeclaration } from 'typescript/ast';
import * as is from 'typescript/ast/is';
import type { API } from 'typescript/sync';

export interface Listing {
  /** What a program imports these names from. Without it, they are only named by the exports. */
  readonly module?: string | undefined;
  readonly text: string;
}

/** The fields that TypeScript's kinds of declaration have between them, so that one reader serves for all. */
export interface Declaration extends Node {
  readonly name?: Node;
  readonly type?: Declaration;
  readonly modifiers?: NodeArray<Node>;
  readonly typeParameters?: NodeArray<TypeParameterDeclaration>;
  readonly parameters?: NodeArray<Declaration>;
  readonly members?: NodeArray<Declaration>;
  readonly postfixToken?: Node;
  readonly questionToken?: Node;
  readonly dotDotDotToken?: Node;
  readonly initializer?: Node;
}

export interface Base {
  readonly name: string;
  readonly typeArguments: readonly string[];
}

/** A name of the release. It may be several things at once, such as a class, an interface and a namespace. */
export interface Released {
  readonly name: string;
  readonly module: string | undefined;
  isTypeOnly: boolean;
  readonly declarations: Declaration[];
  /** What it extends or implements. A class's base class comes first. */
  readonly bases: Base[];
  readonly instanceMembers: Declaration[];
  readonly staticMembers: Declaration[];
}

export type Release = ReadonlyMap<string, Released>;

export const textOf = (node: Node): string => node.getText();

export const hasModifier = ({ modifiers }: Declaration, kind: SyntaxKind): boolean =>
  !!modifiers?.some((modifier) => modifier.kind === kind);

export const declarationOf = (released: Released | undefined, kind: SyntaxKind): Declaration | undefined =>
  released?.declarations.find((declaration) => declaration.kind === kind);

const declarationsIn = (statement: Node): Declaration[] =>
  (is.isVariableStatement(statement) ? [...statement.declarationList.declarations] : [statement]) as Declaration[];

function add(released: Released, declaration: Declaration): void {
  const { declarations, bases, instanceMembers, staticMembers } = released;
  declarations.push(declaration);
  if (is.isClassDeclaration(declaration) || is.isInterfaceDeclaration(declaration)) {
    for (const base of declaration.heritageClauses?.flatMap(({ types }) => [...types]) ?? [])
      bases.push({ name: textOf(base).replace(/<.*/s, ''), typeArguments: base.typeArguments?.map(textOf) ?? [] });
    for (const member of declaration.members as readonly Declaration[])
      (hasModifier(member, SyntaxKind.StaticKeyword) ? staticMembers : instanceMembers).push(member);
  } else if (is.isModuleDeclaration(declaration) && declaration.body && is.isModuleBlock(declaration.body)) {
    staticMembers.push(...declaration.body.statements.flatMap(declarationsIn));
  } else if (declaration.kind === SyntaxKind.VariableDeclaration && declaration.type?.kind === SyntaxKind.TypeLiteral) {
    staticMembers.push(...declaration.type.members!);
  }
}

export function readListings(api: API, listings: readonly Listing[]): Release {
  const release = new Map<string, Released>();
  for (const [index, { module, text }] of listings.entries()) {
    for (const statement of api.createSourceFile(`listing-${index}.d.ts`, text).sourceFile.statements) {
      const [declaration] = declarationsIn(statement);
      const name = textOf(declaration!.name!);
      const released = release.get(name) ?? {
        name,
        module,
        isTypeOnly: false,
        declarations: [],
        bases: [],
        instanceMembers: [],
        staticMembers: [],
      };
      if (released.module !== module) throw new Error(`Two listings have the name ${name}.`);
      release.set(name, released);
      released.isTypeOnly ||= statement.getFullText().includes('// Only its type is exported');
      add(released, declaration!);
    }
  }
  return release;
}
