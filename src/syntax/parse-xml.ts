import { suggest } from './names.js';
import type { SourceText } from './source-text.js';
import { XmlScanner } from './xml-scanner.js';
import {
  type NamespaceScope,
  splitName,
  XML_NAMESPACE,
  type XmlAttribute,
  type XmlElement,
  type XmlNode,
} from './xml-tree.js';

/** The deepest real view has 21 levels. The limit turns a stack overflow into an error with a place. */
const MAX_DEPTH = 400;
/** The largest real file has 1.7 million. */
const MAX_LENGTH = 50_000_000;

type WrittenAttribute = Omit<XmlAttribute, 'namespace' | 'localName'>;

/** Parses a document and returns its root element. Throws a `XamlError` at the first fault. */
export function parseXml(source: SourceText): XmlElement {
  if (source.text.length > MAX_LENGTH)
    throw source.error(0, `The file has more than ${MAX_LENGTH.toLocaleString('en')} characters. Split it.`);
  const scanner = new XmlScanner(source);
  skipProlog(scanner);
  if (!scanner.take('<')) throw scanner.expected('a root element, such as <Window>');
  const root = parseElement(scanner, new Map([['xml', XML_NAMESPACE]]), 1);
  skipProlog(scanner);
  if (!scanner.atEnd) throw scanner.error(`Nothing may follow the root element. Move this inside <${root.name}>.`);
  return root;
}

function skipProlog(scanner: XmlScanner): void {
  do scanner.skipSpace();
  while (skipCommentOrInstruction(scanner));
  if (scanner.peek('<!DOCTYPE')) throw scanner.error('XAML cannot have a DOCTYPE. Remove it.');
}

function skipCommentOrInstruction(scanner: XmlScanner): boolean {
  if (scanner.take('<?')) skipInstruction(scanner);
  else if (scanner.take('<!--')) skipComment(scanner);
  else return false;
  return true;
}

function skipInstruction(scanner: XmlScanner): void {
  const start = scanner.offset;
  const target = scanner.name('a name after <?');
  if (target.includes(':')) throw scanner.error("The name after <? cannot hold ':'. Remove it.", start);
  if (!scanner.peek('?>') && !scanner.skipSpace()) throw scanner.expected(`a space or '?>' after <?${target}`);
  scanner.until('?>', 'processing instruction');
}

function skipComment(scanner: XmlScanner): void {
  const start = scanner.offset;
  const hyphens = `${scanner.until('-->', 'comment')}-`.indexOf('--');
  if (hyphens >= 0) throw scanner.error("A comment cannot hold '--', or another comment. Remove it.", start + hyphens);
}

/** Parses an element whose `<` has been read. */
function parseElement(scanner: XmlScanner, outer: NamespaceScope, depth: number): XmlElement {
  const start = scanner.offset;
  if (depth > MAX_DEPTH) throw scanner.error(`Elements nest more than ${MAX_DEPTH} deep. Split the view.`);
  const name = scanner.name("an element name (in text, write '<' as &lt;)");
  const written = parseAttributes(scanner, name);
  const namespaces = declareNamespaces(written, outer);
  const [prefix, localName] = splitName(name);
  const namespace = prefix ? resolvePrefix(scanner, prefix, namespaces, start) : (namespaces.get('') ?? '');
  const attributes = written
    .filter((attribute) => !isDeclaration(attribute))
    .map(({ name, start, valueStart, value }): XmlAttribute => {
      const [prefix, localName] = splitName(name);
      const namespace = prefix && resolvePrefix(scanner, prefix, namespaces, start);
      return { name, start, valueStart, value, localName, namespace };
    });

  let children: XmlNode[] = [];
  const closesItself = scanner.take('/>');
  if (!closesItself) {
    scanner.take('>');
    children = parseContent(scanner, namespaces, depth);
    parseEndTag(scanner, name, start);
  }
  return {
    kind: 'element',
    name,
    localName,
    namespace,
    attributes,
    children,
    closesItself,
    namespaces,
    start,
    end: scanner.offset,
  };
}

function parseAttributes(scanner: XmlScanner, element: string): WrittenAttribute[] {
  const attributes = new Map<string, WrittenAttribute>();
  for (;;) {
    const spaced = scanner.skipSpace();
    if (scanner.peek('>') || scanner.peek('/>')) return [...attributes.values()];
    if (!spaced) throw scanner.expected(`a space, '>' or '/>' in <${element}>`);
    const start = scanner.offset;
    const name = scanner.name(`an attribute, '>' or '/>' in <${element}>`);
    if (attributes.has(name)) throw scanner.error(`<${element}> has '${name}' twice. Remove one.`, start);
    scanner.skipSpace();
    if (!scanner.take('=')) throw scanner.expected(`'=', as in ${name}="…"`);
    scanner.skipSpace();
    const valueStart = scanner.offset + 1;
    attributes.set(name, { name, start, valueStart, value: scanner.quotedValue(name) });
  }
}

function parseContent(scanner: XmlScanner, namespaces: NamespaceScope, depth: number): XmlNode[] {
  const children: XmlNode[] = [];
  const addText = (start: number, text: string): void => {
    const last = children.at(-1);
    if (last?.kind === 'text') children[children.length - 1] = { ...last, text: last.text + text };
    else if (text) children.push({ kind: 'text', text, start });
  };
  while (!scanner.atEnd && !scanner.peek('</')) {
    const start = scanner.offset;
    if (skipCommentOrInstruction(scanner)) continue;
    if (scanner.take('<![CDATA[')) addText(start, scanner.until(']]>', 'CDATA section').replaceAll(/\r\n?/g, '\n'));
    else if (scanner.take('<')) children.push(parseElement(scanner, namespaces, depth + 1));
    else addText(start, scanner.characterData());
  }
  return children;
}

function parseEndTag(scanner: XmlScanner, name: string, opened: number): void {
  if (!scanner.take('</')) throw scanner.error(`<${name}> is never closed. Add </${name}>.`, opened);
  const start = scanner.offset;
  const closing = scanner.name(`'${name}'`);
  if (closing !== name) {
    const { line } = scanner.source.locate(opened);
    throw scanner.error(`</${closing}> does not match <${name}> on line ${line}. Did you mean </${name}>?`, start);
  }
  scanner.skipSpace();
  if (!scanner.take('>')) throw scanner.expected(`'>' after </${name}`);
}

function isDeclaration({ name }: WrittenAttribute): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function declareNamespaces(attributes: WrittenAttribute[], outer: NamespaceScope): NamespaceScope {
  const declared = attributes.filter(isDeclaration).map(({ name, value }) => [name.slice(6), value] as const);
  return declared.length > 0 ? new Map([...outer, ...declared]) : outer;
}

function resolvePrefix(scanner: XmlScanner, prefix: string, namespaces: NamespaceScope, start: number): string {
  const namespace = namespaces.get(prefix);
  if (namespace === undefined) throw scanner.error(undeclaredPrefix(prefix, namespaces), start);
  return namespace;
}

export function undeclaredPrefix(prefix: string, namespaces: NamespaceScope): string {
  const advice = suggest(prefix, [...namespaces.keys()].filter(Boolean), ` Add xmlns:${prefix}="…" to the root.`);
  return `The prefix '${prefix}' is not declared.${advice}`;
}
