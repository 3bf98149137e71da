// Finds what a type's name stands for, through scopes, imports and exports.
import type { ESTree } from 'vite';
import { nameOf } from './class-members.js';

export interface Module {
  readonly file: string;
  readonly program: ESTree.Program;
}

/** A place in a module: the nodes around it, innermost first. */
export interface Scope {
  readonly module: Module;
  readonly nodes: readonly ESTree.Node[];
}

export type Declaration =
  | { readonly kind: 'node'; readonly node: ESTree.Node; readonly scope: Scope }
  | { readonly kind: 'xamlet'; readonly source: string; readonly name: string }
  /** All that a module exports, as by `import * as`. */
  | { readonly kind: 'namespace'; readonly source: string; readonly from: Module }
  | { readonly kind: 'global' | 'unknown' };

/** Reads the TypeScript module that an import means. Gives undefined for any other kind of file. */
export type ModuleReader = (source: string, from: Module) => Promise<Module | undefined>;

const UNKNOWN: Declaration = { kind: 'unknown' };
const DECLARES_TYPE = /^(Class|TS(Enum|Interface|TypeAlias))Declaration$/;

const declared = (statement: ESTree.Node): ESTree.Node =>
  ('declaration' in statement && statement.declaration) || statement;

const isNamed = (node: ESTree.Node, name: string): boolean => 'id' in node && !!node.id && nameOf(node.id) === name;

export const topOf = (module: Module): Scope => ({ module, nodes: [module.program] });

export async function findDeclaration(
  name: string,
  { module, nodes }: Scope,
  read: ModuleReader,
): Promise<Declaration> {
  for (const [depth, around] of nodes.entries()) {
    const parameters = 'typeParameters' in around ? around.typeParameters?.params : undefined;
    if (parameters?.some((parameter) => parameter.name.name === name)) return UNKNOWN;
    const statements: readonly ESTree.Node[] = 'body' in around && Array.isArray(around.body) ? around.body : [];
    const node = statements.map(declared).find((each) => DECLARES_TYPE.test(each.type) && isNamed(each, name));
    if (node) return { kind: 'node', node, scope: { module, nodes: nodes.slice(depth) } };
  }
  for (const statement of module.program.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    const [specifier, source] = [statement.specifiers.find(({ local }) => local.name === name), statement.source.value];
    if (specifier?.type === 'ImportNamespaceSpecifier') return { kind: 'namespace', source, from: module };
    if (specifier)
      return findExport('imported' in specifier ? nameOf(specifier.imported)! : 'default', source, module, read);
  }
  return { kind: 'global' };
}

export async function findExport(
  name: string,
  source: string,
  from: Module,
  read: ModuleReader,
  visited = new Set<string>(),
): Promise<Declaration> {
  if (/^xamlet(\/|$)/.test(source)) return { kind: 'xamlet', source, name };
  const module = await read(source, from);
  if (!module || visited.has(`${name} ${module.file}`)) return UNKNOWN;
  visited.add(`${name} ${module.file}`);
  const { body } = module.program;
  for (const statement of body) {
    const local = exportsOf(statement).find(([exported]) => exported === name)?.[1];
    if (local === undefined) continue;
    if ('source' in statement && statement.source)
      return findExport(local, statement.source.value, module, read, visited);
    return findDeclaration(local, topOf(module), read);
  }
  let last = UNKNOWN;
  for (const statement of body) {
    if (statement.type !== 'ExportAllDeclaration' || statement.exported) continue;
    const found = await findExport(name, statement.source.value, module, read, visited);
    if (found.kind === 'node') return found;
    if (found.kind !== 'unknown') last = found;
  }
  return last;
}

/** What a statement exports: each name that importers use, with the module's own name for it. */
function exportsOf(statement: ESTree.Node): [exported: string | undefined, local: string | undefined][] {
  const node = declared(statement);
  const own = nameOf(('id' in node && node.id) || node);
  if (statement.type === 'ExportDefaultDeclaration') return [['default', own]];
  if (statement.type !== 'ExportNamedDeclaration') return [];
  if (statement.declaration) return [[own, own]];
  return statement.specifiers.map(({ exported, local }) => [nameOf(exported), nameOf(local)]);
}

/** The name under which a module exports one of its classes as a value. */
export function exportedName({ program }: Module, name: string): string | undefined {
  return program.body
    .filter((statement) => !('exportKind' in statement && statement.exportKind === 'type'))
    .flatMap(exportsOf)
    .find(([, local]) => local === name)?.[0];
}
