// C# as tree-sitter parses it.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import type * as TreeSitter from 'web-tree-sitter';
import { packageFile } from '../project/package-files.js';

export type Node = TreeSitter.Node;

/** C# that has no translation. The member that it is in keeps its text as a comment. */
export class Untranslated extends Error {}

export function untranslated(): never {
  throw new Untranslated();
}

export async function csharpParser(): Promise<(text: string) => Node> {
  // The package has its own copies, which tools/pack-programs.ts makes.
  const library = pathToFileURL(packageFile('grammars/web-tree-sitter.js')).href;
  const { Language, Parser }: typeof TreeSitter = await import(/* @vite-ignore */ library);
  const grammar = gunzipSync(readFileSync(packageFile('grammars/c-sharp.wasm.gz')));
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return (text) => parser.parse(text.replaceAll(/\r\n?/g, '\n'))!.rootNode;
}

/** The grammar counts `this` and `base` as punctuation. */
const isPart = ({ isNamed, type }: Node): boolean => isNamed || type === 'this' || type === 'base';

/** The named children, without comments and regions. Of an `#if`, the branch for a release build is taken. */
export function partsOf(node: Node | null | undefined, keepsComments = false): Node[] {
  return (node?.children ?? []).filter(isPart).flatMap((child): Node[] => {
    if (child.type === 'comment') return keepsComments ? [child] : [];
    if (!child.type.startsWith('preproc_')) return [child];
    const [condition, otherwise] = [field(child, 'condition'), field(child, 'alternative')];
    if (/^(DEBUG|false)$/.test(condition?.text ?? '')) return partsOf(otherwise, keepsComments);
    return condition
      ? partsOf(child, keepsComments).filter(({ id }) => id !== condition.id && id !== otherwise?.id)
      : [];
  });
}

export function field(node: Node | undefined, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

export function partOf(node: Node | undefined, type: string): Node | undefined {
  return partsOf(node).find((part) => part.type === type);
}

/** The last part of a name, without its type arguments. */
export function simpleName(node: Node): string {
  if (node.type === 'generic_name') return simpleName(partsOf(node)[0]!);
  const last = /qualified_name$|^member_access/.test(node.type) && field(node, 'name');
  return last ? simpleName(last) : node.text.replace(/^@/, '');
}

export function hasModifier(node: Node, ...modifiers: string[]): boolean {
  return node.children.some((child) => (child.type === 'modifier' || !child.isNamed) && modifiers.includes(child.text));
}

export function attributesOf(node: Node): Map<string, Node[]> {
  const all = partsOf(node).flatMap((part) => (part.type === 'attribute_list' ? partsOf(part) : []));
  return new Map(
    all
      .filter(({ type }) => type === 'attribute')
      .map((each) => [
        simpleName(field(each, 'name')!).replace(/Attribute$/, ''),
        partsOf(partOf(each, 'attribute_argument_list')),
      ]),
  );
}

/** The expressions of a call's arguments. */
export function argumentsOf(node: Node): Node[] {
  return partsOf(partOf(node, 'argument_list')).map((argument) =>
    field(argument, 'name') ? untranslated() : partsOf(argument).at(-1)!,
  );
}

/** What follows the `=` of a declarator, a parameter or an attribute's argument. */
export function initializerOf(node: Node): Node | undefined {
  const at = node.children.findIndex(({ type }) => type === '=');
  return at < 0 ? undefined : node.children.slice(at).find((child) => isPart(child) && child.type !== 'comment');
}

/** A node's C# as line comments, with the indentation of its first line taken off. */
export function asComment(node: Node): string {
  const margin = new RegExp(`^[ \\t]{0,${node.startPosition.column}}`);
  return node.text
    .split(/[\n\u2028\u2029]/)
    .map((line, index) => `// ${index === 0 ? line : line.replace(margin, '')}`.trimEnd())
    .join('\n');
}

/** The summary above a declaration, as a doc comment with its line break. */
export function summaryOf(node: Node): string {
  let text = '';
  for (let above = node.previousSibling; above?.text.startsWith('///'); above = above.previousSibling)
    text = `${above.text.slice(3)} ${text}`;
  const summary = /<summary>(.*?)<\/summary>/s.exec(text)?.[1]?.replaceAll(/<\w+ \w+="([^"]*)"\s*\/>/g, '$1');
  return summary?.trim() ? `/** ${summary.replaceAll(/\s+/g, ' ').replaceAll('*/', '* /').trim()} */\n` : '';
}

export function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

export function indented(text: string): string {
  return text.replaceAll(/^(?=.)/gm, '  ');
}

/** Lines between braces. */
export function braced(lines: readonly string[]): string {
  const text = lines.filter(Boolean).join('\n');
  return text ? `{\n${indented(text)}\n}` : '{}';
}
