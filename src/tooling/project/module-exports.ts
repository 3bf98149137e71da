import { type ESTree, parseSync } from 'vite';

/** A class, an enum or a constant that a module exports. */
export interface ExportedType {
  readonly name: string;
  /** `default` for a default export. */
  readonly exportName: string;
  /** The name of the class that it extends, and the module which that comes from, if it is imported. */
  readonly base: { readonly name: string; readonly from: string | undefined } | undefined;
  /** The names of its static members. */
  readonly statics: readonly string[];
  /** The offset just after its declaration. */
  readonly end: number;
}

/** The name of the class in an `extends` clause, also inside `withOverrides(…)`. */
function baseNameIn(clause: ESTree.Node | null, imports: ReadonlyMap<string, { name: string }>): string | undefined {
  if (clause?.type === 'Identifier') return clause.name;
  if (clause?.type !== 'CallExpression' || clause.callee.type !== 'Identifier') return undefined;
  const isMixin = imports.get(clause.callee.name)?.name === 'withOverrides';
  return isMixin ? baseNameIn(clause.arguments[0] ?? null, imports) : undefined;
}

/** Reads a TypeScript module's exports from its syntax. The build never runs the project's code. */
export function exportedTypes(file: string, code: string): ExportedType[] {
  const { body } = parseSync(file, code).program;
  const imports = new Map<string, { name: string; from: string }>();
  const declared = new Map<string, Omit<ExportedType, 'exportName'>>();
  const exports: [local: string, exported: string][] = [];

  for (const statement of body) {
    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const name =
          specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier'
            ? specifier.imported.name
            : specifier.local.name;
        imports.set(specifier.local.name, { name, from: statement.source.value });
      }
      continue;
    }
    const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
    const declaration = isExport ? statement.declaration : statement;
    const declare = (name: string, base?: string, statics: string[] = []): void => {
      declared.set(name, {
        name,
        statics,
        end: declaration!.end,
        base: base === undefined ? undefined : (imports.get(base) ?? { name: base, from: undefined }),
      });
      if (isExport) exports.push([name, statement.type === 'ExportDefaultDeclaration' ? 'default' : name]);
    };

    if (declaration?.type === 'ClassDeclaration' && declaration.id) {
      const statics = declaration.body.body.flatMap((member) =>
        'key' in member && member.static && member.key.type === 'Identifier' ? [member.key.name] : [],
      );
      declare(declaration.id.name, baseNameIn(declaration.superClass, imports), statics);
    } else if (declaration?.type === 'TSEnumDeclaration') declare(declaration.id.name);
    else if (declaration?.type === 'VariableDeclaration') {
      for (const { id } of declaration.declarations) if (id.type === 'Identifier') declare(id.name);
    } else if (declaration?.type === 'Identifier') exports.push([declaration.name, 'default']);
    else if (statement.type === 'ExportNamedDeclaration' && !statement.source && statement.exportKind !== 'type') {
      for (const { local, exported } of statement.specifiers) {
        if (local.type === 'Identifier' && exported.type === 'Identifier') exports.push([local.name, exported.name]);
      }
    }
  }
  return exports.flatMap(([local, exportName]) => {
    const type = declared.get(local);
    return type ? [{ ...type, name: exportName === 'default' ? local : exportName, exportName }] : [];
  });
}
