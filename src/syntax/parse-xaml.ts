import { type ExtensionSyntax, parseValue, type ValueSyntax } from './parse-extension.js';
import { parseXml, undeclaredPrefix } from './parse-xml.js';
import type { SourceText } from './source-text.js';
import { type MemberSyntax, type NodeSyntax, type ObjectSyntax, type TypeName, XAML_NAMESPACE } from './xaml-tree.js';
import {
  findAttribute,
  type NamespaceScope,
  splitName,
  XML_NAMESPACE,
  type XmlAttribute,
  type XmlElement,
} from './xml-tree.js';

const COMPATIBILITY_NAMESPACE = 'http://schemas.openxmlformats.org/markup-compatibility/2006';
/** Designers' notes and WPF's freezing hint mean nothing at run time, whether or not the file says to ignore them. */
const ALWAYS_IGNORED = /\/expression\/(blend|interactivedesigner)\/|\/presentation\/options$/;

/** What an element passes down to those inside it. */
interface Surroundings {
  readonly source: SourceText;
  readonly ignored: ReadonlySet<string>;
  readonly preservesSpace: boolean;
}

/** Parses XAML into objects and members. Elements and markup extensions come out in the same form. */
export function parseXaml(source: SourceText): ObjectSyntax {
  const root = parseXml(source);
  if (root.localName.includes('.'))
    throw source.error(root.start, `<${root.name}> sets a property, so it cannot be the root.`);
  return objectOfElement(root, { source, ignored: new Set(), preservesSpace: false });
}

/** Resolves `prefix:Name` among the namespaces in scope. */
export function resolveTypeName(text: string, namespaces: NamespaceScope, start: number, source: SourceText): TypeName {
  const [prefix, name] = splitName(text.trim());
  const namespace = namespaces.get(prefix);
  if (prefix && namespace === undefined) throw source.error(start, undeclaredPrefix(prefix, namespaces));
  return { namespace: namespace ?? '', name, start };
}

function enter(element: XmlElement, outer: Surroundings): Surroundings {
  const space = findAttribute(element, XML_NAMESPACE, 'space');
  const ignorable = findAttribute(element, COMPATIBILITY_NAMESPACE, 'Ignorable');
  if (!space && !ignorable) return outer;
  const ignored = (ignorable?.value.match(/\S+/g) ?? []).map(
    (prefix) => resolveTypeName(`${prefix}:_`, element.namespaces, ignorable!.valueStart, outer.source).namespace,
  );
  return {
    source: outer.source,
    // A namespace that is understood is processed even when it is listed.
    ignored: new Set([
      ...outer.ignored,
      ...ignored.filter((name) => name !== XAML_NAMESPACE && !name.startsWith('clr-namespace:')),
    ]),
    preservesSpace: space ? space.value === 'preserve' : outer.preservesSpace,
  };
}

function isIgnored({ namespace }: XmlElement | XmlAttribute, { ignored }: Surroundings): boolean {
  return namespace === COMPATIBILITY_NAMESPACE || ignored.has(namespace) || ALWAYS_IGNORED.test(namespace);
}

function objectOfElement(element: XmlElement, outer: Surroundings): ObjectSyntax {
  const around = enter(element, outer);
  const { source, preservesSpace } = around;
  const { namespaces, namespace, localName: name, start } = element;
  const directives = new Map<string, MemberSyntax>();
  const members: MemberSyntax[] = [];

  for (const attribute of element.attributes) {
    if (isIgnored(attribute, around) || attribute.name === 'xml:space') continue;
    const values = [nodeOfValue(parseValue(attribute.value, attribute.valueStart, source), namespaces, source)];
    const written = attribute.name === 'xml:lang' ? 'Language' : attribute.name;
    const member = memberOf(written, attribute.start, namespaces, source, values);
    if (attribute.namespace === XAML_NAMESPACE) directives.set(attribute.localName, member);
    else members.push(member);
  }

  const content: NodeSyntax[] = [];
  const isData = namespace === XAML_NAMESPACE && (name === 'XData' || name === 'Code');
  if (isData) content.push({ kind: 'text', text: innerSource(element, source), start });
  for (const child of isData ? [] : childrenOf(element, around)) {
    if (child.kind === 'text') content.push(child);
    else if (child.localName.includes('.')) members.push(propertyElement(child, around));
    else if (child.namespace === XAML_NAMESPACE && child.localName === 'Key')
      directives.set('Key', propertyElement(child, around));
    else addObject(content, child, around);
  }
  // Content goes last, so that it sees the resources whether they are written before or after it.
  const first = content.find((node) => !isBlank(node)) ?? (preservesSpace ? content[0] : undefined);
  if (first)
    members.push({
      name: undefined,
      owner: undefined,
      start: first.start,
      values: content,
      isAttribute: false,
      preservesSpace,
      namespaces,
    });
  return {
    kind: 'object',
    namespace,
    name,
    start,
    namespaces,
    isExtension: false,
    directives,
    members,
    positional: [],
  };
}

/** Even where space is preserved, WPF drops what comes before a first child that closes itself. */
function addObject(values: NodeSyntax[], element: XmlElement, around: Surroundings): void {
  if (element.closesItself && values.every(isBlank)) values.length = 0;
  values.push(objectOfElement(element, around));
}

function isBlank(node: NodeSyntax): boolean {
  return node.kind === 'text' && !/[^ \t\r\n]/.test(node.text);
}

/** The children that are not ignored. Of an mc:AlternateContent, the fallback is taken. */
function childrenOf(element: XmlElement, around: Surroundings): XmlElement['children'] {
  if (element.children.length === 0) return element.children;
  return element.children.flatMap((child) => {
    if (child.kind === 'text' || !isIgnored(child, around)) return [child];
    const passesThrough =
      child.namespace === COMPATIBILITY_NAMESPACE && ['AlternateContent', 'Fallback'].includes(child.localName);
    return passesThrough ? childrenOf(child, around) : [];
  });
}

function propertyElement(element: XmlElement, outer: Surroundings): MemberSyntax {
  const around = enter(element, outer);
  const { source, preservesSpace } = around;
  const stray = element.attributes.find((each) => each.namespace === '' && !isIgnored(each, around));
  if (stray)
    throw source.error(
      stray.start,
      `<${element.name}> sets a property, so it takes no attributes. Put '${stray.name}' on an element inside it.`,
    );
  const values: NodeSyntax[] = [];
  for (const child of childrenOf(element, around)) {
    if (child.kind === 'text') values.push(child);
    else if (!child.localName.includes('.')) addObject(values, child, around);
    else
      throw source.error(
        child.start,
        `<${child.name}> cannot stand directly in <${element.name}>. Put it in the element that it belongs to.`,
      );
  }
  return {
    ...memberOf(element.name, element.start, element.namespaces, source, values),
    isAttribute: false,
    preservesSpace,
  };
}

function memberOf(
  written: string,
  start: number,
  namespaces: NamespaceScope,
  source: SourceText,
  values: NodeSyntax[],
): MemberSyntax {
  const dot = written.lastIndexOf('.');
  const name = dot < 0 ? splitName(written)[1] : written.slice(dot + 1);
  const owner = dot < 0 ? undefined : resolveTypeName(written.slice(0, dot), namespaces, start, source);
  return { name, owner, start, values, isAttribute: true, preservesSpace: true, namespaces };
}

function nodeOfValue(value: ValueSyntax, namespaces: NamespaceScope, source: SourceText): NodeSyntax {
  return value.kind === 'text' ? value : objectOfExtension(value, namespaces, source);
}

function objectOfExtension(
  { name, start, positional, named }: ExtensionSyntax,
  namespaces: NamespaceScope,
  source: SourceText,
): ObjectSyntax {
  const node = (value: ValueSyntax): NodeSyntax => nodeOfValue(value, namespaces, source);
  return {
    kind: 'object',
    ...resolveTypeName(name, namespaces, start, source),
    namespaces,
    isExtension: true,
    directives: new Map(),
    members: named.map((argument) =>
      memberOf(argument.name, argument.start, namespaces, source, [node(argument.value)]),
    ),
    positional: positional.map(node),
  };
}

function innerSource({ start, end }: XmlElement, { text }: SourceText): string {
  return text.slice(text.indexOf('>', start) + 1, Math.max(start, text.lastIndexOf('</', end - 1)));
}
