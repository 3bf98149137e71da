export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** Prefixes in scope and their namespaces. The default namespace has the empty prefix. */
export type NamespaceScope = ReadonlyMap<string, string>;

interface XmlName {
  /** The name as written, with its prefix. */
  readonly name: string;
  readonly localName: string;
  /** Empty for an attribute with no prefix. */
  readonly namespace: string;
  /** The offset of the name in the source. */
  readonly start: number;
}

export interface XmlAttribute extends XmlName {
  readonly value: string;
  readonly valueStart: number;
}

export interface XmlElement extends XmlName {
  readonly kind: 'element';
  /** Without the namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlNode[];
  readonly namespaces: NamespaceScope;
  /** Whether it is written as one tag that ends in `/>`. */
  readonly closesItself: boolean;
  /** The offset just after the element's last `>`. */
  readonly end: number;
}

/** Neighbouring text, CDATA and references, as one node. */
export interface XmlText {
  readonly kind: 'text';
  readonly text: string;
  readonly start: number;
}

export type XmlNode = XmlElement | XmlText;

export function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

export function findAttribute(element: XmlElement, namespace: string, localName: string): XmlAttribute | undefined {
  return element.attributes.find((each) => each.localName === localName && each.namespace === namespace);
}
