// Lists the public API in api/, from the declarations in dist/.
//   npm run api            rewrites the listing
//   npm run api -- --check fails if it is out of date
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Node, SyntaxKind } from 'typescript/ast';
import { API, type Symbol as TypeSymbol, SymbolFlags } from 'typescript/sync';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** `xamlet/compiled` is only for the modules that the same version of the compiler writes. */
const NOT_API = ['./compiled', './package.json'];
const TOP_LEVEL = new Set([
  SyntaxKind.ClassDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.VariableDeclaration,
]);

const entries = Object.entries<{ types: string }>(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([name]) => !NOT_API.includes(name))
  .map(([name, { types }]) => ({ name: name.slice(2) || 'xamlet', file: resolve(types) }));

const api = new API({ cwd: resolve() });
const { options } = api.parseConfigFile(resolve('tsconfig.json'));
const { operation } = api.createSnapshot({
  createPrograms: [
    { rootFiles: entries.map(({ file }) => file), compilerOptions: { ...options, skipLibCheck: false } },
  ],
});
const { checker, program } = operation.createdPrograms[0].getProject();

// Leaving out what is internal can break a declaration that still needs it.
const published = program.getSourceFileNames().filter((file) => !/node_modules|lib\..*\.d\.ts$/.test(file));
for (const { fileName, text } of program.getSemanticDiagnostics(published)) {
  console.error(`${fileName} ${text}`);
  process.exitCode = 1;
}

const original = (symbol: TypeSymbol): TypeSymbol =>
  symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const declarationsOf = (symbol: TypeSymbol): Node[] => symbol.declarations.map((handle) => handle.resolve()!);

/** A declaration without what a user cannot depend on: comments, private members and the paths of modules. */
function print(node: Node): string {
  const text = node.getSourceFile().text.slice(node.pos, node.end);
  const bare = text
    .replaceAll(/^\s*\/\*\*.*?\*\/\s*?\n/gms, '')
    .replaceAll(/^\s*(#private|private (?!constructor).*);\n/gm, '')
    .replaceAll(/import\((["']).*?\1\)\./g, '')
    .replaceAll('    ', '  ')
    .trim()
    .replace(/^(export )?(declare )?/, '')
    // What one module adds to a class of another is written one level in.
    .replace(/\n.*\n {2}\}$/s, (body) => body.replaceAll('\n  ', '\n'));
  return node.kind === SyntaxKind.VariableDeclaration ? `const ${bare};` : bare;
}

const isInNamespace = ({ parent }: Node): boolean =>
  !!parent &&
  (parent.kind === SyntaxKind.ModuleBlock
    ? parent.parent.parent.kind !== SyntaxKind.SourceFile
    : isInNamespace(parent));

/** The package's own top-level declarations that a symbol's declarations name. */
function namedBy(symbol: TypeSymbol): TypeSymbol[] {
  const names: Node[] = [];
  const visit = (node: Node): void => {
    if (node.kind === SyntaxKind.Identifier) names.push(node);
    node.forEachChild(visit);
  };
  declarationsOf(symbol).forEach(visit);
  const isOwn = ({ declarations: [first] }: TypeSymbol): boolean =>
    !!first &&
    TOP_LEVEL.has(first.kind) &&
    !/node_modules|lib\..*\.d\.ts$/.test(first.path) &&
    !isInNamespace(first.resolve()!);
  const found = checker.getSymbolAtLocation(names).filter((each) => each !== undefined);
  return [...new Set(found)].map(original).filter(isOwn);
}

/** `values` are what the module gives at run time. */
function listing(heading: string, symbols: readonly TypeSymbol[], values?: object): string {
  const items = symbols.map((symbol) => {
    const declared = original(symbol);
    const isTypeOnly = values && declared.flags & SymbolFlags.Value && !(symbol.name in values);
    const notes = [
      ...(symbol.name === declared.name ? [] : [`// Exported as ${symbol.name}`]),
      ...(isTypeOnly ? ['// Only its type is exported'] : []),
    ];
    return { name: symbol.name, text: [...notes, ...declarationsOf(declared).map(print)].join('\n') };
  });
  items.sort((a, b) => a.name.localeCompare(b.name, 'en') || a.text.localeCompare(b.text, 'en'));
  return `// ${heading} Written by \`npm run api\`.\n\n${items.map(({ text }) => text).join('\n')}\n`;
}

const listings = new Map<string, string>();
const reached = new Map<number, TypeSymbol>();
for (const { name, file } of entries) {
  const exports = checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)!);
  const entry = name === 'xamlet' ? name : `xamlet/${name}`;
  listings.set(`api/${name}.txt`, listing(`What '${entry}' exports.`, exports, await import(entry)));
  for (const symbol of exports.map(original)) reached.set(symbol.id, symbol);
}
const exportCount = reached.size;
for (const symbol of reached.values()) for (const named of namedBy(symbol)) reached.set(named.id, named);
listings.set(
  'api/unexported.txt',
  listing(
    'What the exports name or extend. These names may change, and what shows through an export may not.',
    [...reached.values()].slice(exportCount),
  ),
);
api.close();

mkdirSync('api', { recursive: true });
for (const [file, text] of listings) {
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  const line = text.split('\n').findIndex((each, index) => each !== lines[index]);
  if (line < 0 && lines.join('\n') === text) continue;
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else {
    console.error(`${file}:${line + 1} The API has changed. If that is meant, run npm run api, and read the diff.`);
    process.exitCode = 1;
  }
}
