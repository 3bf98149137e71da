// Checks the imports in src/: layers only look up, through each other's index, and no cycle crosses a folder.
// No file adds members to another's class with `declare module`.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'vite';

const LAYERS = [
  'reactive',
  'format',
  'mvvm',
  'syntax',
  'properties',
  'media',
  'framework',
  'animation',
  'controls',
  'documents',
  'behaviors',
  'markup',
  'snapshots',
  'rendering',
  'platform',
  'node',
  'testing',
  'browser',
  'api',
  'tooling',
];
const NODE_LAYERS = ['testing', 'node', 'tooling'];
const NODE_PARTS = 'node/parts.ts';

const root = new URL('../src/', import.meta.url);
const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.ts'));
const layerOf = (path: string): string => (path.includes('/') ? path.split('/')[0]! : '');
const faults: string[] = [];

/** What each file imports for its values. An import of types alone leaves no trace at run time. */
const graph = new Map<string, string[]>();

function checkImport(file: string, specifier: string, isTypeOnly: boolean): string | undefined {
  const layer = layerOf(file);
  if (!specifier.startsWith('.')) {
    if (specifier.startsWith('node:') && !NODE_LAYERS.includes(layer))
      faults.push(`${file} imports ${specifier}, and must run in a browser.`);
    return undefined;
  }
  const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');
  const other = layerOf(target);
  if (!layer || other === layer) return target;
  // A member may take a value of a later layer, such as a ContextMenu, and leave the work to it.
  const last = isTypeOnly ? Math.max(LAYERS.indexOf(layer), LAYERS.indexOf('controls')) : LAYERS.indexOf(layer);
  if (!other || LAYERS.indexOf(other) > last) faults.push(`${file} imports ${target}, which is in a later layer.`);
  else if (target !== `${other}/index.ts` && file !== NODE_PARTS)
    faults.push(`${file} imports ${target}. Import ${other}/index.ts.`);
  return target;
}

for (const file of files) {
  if (layerOf(file) && !LAYERS.includes(layerOf(file))) faults.push(`${file} is in no known layer.`);
  const targets = parseSync(file, readFileSync(new URL(file, root), 'utf8')).program.body.flatMap((statement) => {
    if (
      statement.type === 'TSModuleDeclaration' &&
      'value' in statement.id &&
      /^([.#]|xamlet\b)/.test(statement.id.value)
    )
      faults.push(`${file} declares members of ${statement.id.value}. Put them in that file.`);
    if (!('source' in statement) || !statement.source) return [];
    const kind = statement.type === 'ImportDeclaration' ? statement.importKind : statement.exportKind;
    const target = checkImport(file, statement.source.value, kind === 'type');
    return target && kind !== 'type' ? [target] : [];
  });
  graph.set(file, targets);
}

// Node has every part that a page downloads on demand, but for those of the browser's own layer.
const provided = readFileSync(new URL(NODE_PARTS, root), 'utf8');
for (const file of files.filter((each) => layerOf(each) !== 'browser')) {
  const source = readFileSync(new URL(file, root), 'utf8');
  for (const [, name] of source.matchAll(/(?:const (\w+)[^=;]*=\s*(?:\/\*.*?\*\/\s*)?)?new OnDemand\b/g))
    if (!name || !provided.includes(`${name}.provide(`))
      faults.push(
        `${file} makes an OnDemand part that Node lacks. Export it as a constant, and provide it in ${NODE_PARTS}.`,
      );
}

/** The shortest chain of imports from one file to another. */
function chainBetween(from: string, to: string): string[] | undefined {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of graph.get(file) ?? []) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

for (const [file, targets] of graph) {
  for (const target of targets.filter(
    (each) => posix.dirname(each) !== posix.dirname(file) && layerOf(each) === layerOf(file),
  )) {
    const back = chainBetween(target, file);
    if (back) faults.push(`An import cycle crosses a folder: ${[file, ...back].join(' → ')}`);
  }
}

console.log(faults.join('\n') || `The imports of ${files.length} files keep to the layers.`);
process.exitCode = faults.length > 0 ? 1 : 0;
