import type { DependencyProperty } from '../../properties/index.js';
import { Notifier } from '../../reactive/index.js';
import type { PathStep } from '../binding/property-path.js';
import { selectXml } from '../binding/xml-source.js';

/** The part of a DOM node that is used here. The DOM is a library's, so that this also runs in Node. */
export interface RawNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly localName: string | null;
  readonly namespaceURI: string | null;
  readonly nodeValue: string | null;
  readonly parentNode: RawNode | null;
  readonly childNodes?: ArrayLike<RawNode> | null;
  readonly attributes?: ArrayLike<RawNode>;
  readonly documentElement?: RawNode | null;
  textContent: string | null;
  toString(): string;
}

/** What all the nodes of a document share. */
export class XmlTree {
  readonly changes: Notifier = new Notifier();
  readonly #nodes = new WeakMap<RawNode, XmlNode>();

  constructor(readonly evaluate: (xPath: string, context: RawNode) => RawNode[] | string | number | boolean) {}

  nodeOf(raw: RawNode): XmlNode {
    let node = this.#nodes.get(raw);
    if (!node) this.#nodes.set(raw, (node = new XmlNode(raw, this)));
    return node;
  }
}

const CURRENT: PathStep = { kind: 'current', name: '/' };
const TEXT: readonly PathStep[] = [CURRENT, { kind: 'member', name: 'InnerText' }];

/** A node of an XmlDataProvider's document. Setting its text updates every binding to the document. */
export class XmlNode {
  readonly #raw: RawNode;
  readonly #tree: XmlTree;
  /** The last answer to each XPath. It is given again while it holds, so that a list keeps its view and current item. */
  #answers: Map<string, readonly XmlNode[]> | undefined;

  /** @internal */
  constructor(raw: RawNode, tree: XmlTree) {
    this.#raw = raw;
    this.#tree = tree;
  }

  get name(): string {
    return this.#raw.nodeName;
  }

  get localName(): string {
    return this.#raw.localName ?? this.name;
  }

  get namespaceURI(): string {
    return this.#raw.namespaceURI ?? '';
  }

  get innerText(): string {
    const raw = this.#tracked();
    return (raw.documentElement ?? raw).textContent ?? '';
  }

  set innerText(text: string | null) {
    (this.#raw.documentElement ?? this.#raw).textContent = text ?? '';
    this.#tree.changes.notify();
  }

  /** The text of an attribute or a text node. An element has none. */
  get value(): string | null {
    return this.#tracked().nodeValue;
  }

  set value(text: string | null) {
    this.innerText = text;
  }

  get outerXml(): string {
    return this.#tracked().toString().trim();
  }

  get innerXml(): string {
    return Array.from(this.#tracked().childNodes ?? [], String).join('');
  }

  get parentNode(): XmlNode | null {
    const parent = this.#tracked().parentNode;
    return parent && this.#tree.nodeOf(parent);
  }

  get childNodes(): readonly XmlNode[] {
    return this.selectNodes('node()');
  }

  get firstChild(): XmlNode | null {
    return this.childNodes[0] ?? null;
  }

  get lastChild(): XmlNode | null {
    return this.childNodes.at(-1) ?? null;
  }

  get hasChildNodes(): boolean {
    return this.childNodes.length > 0;
  }

  get attributes(): ReadonlyMap<string, XmlNode> {
    return new Map(Array.from(this.#raw.attributes ?? [], (raw) => [raw.nodeName, this.#tree.nodeOf(raw)]));
  }

  selectNodes(xPath: string): readonly XmlNode[] {
    const result = this.#select(xPath);
    if (typeof result !== 'object') throw new Error(`The XPath '${xPath}' gives a ${typeof result}, and not nodes.`);
    return result;
  }

  selectSingleNode(xPath: string): XmlNode | null {
    return this.selectNodes(xPath)[0] ?? null;
  }

  toString(): string {
    return this.innerText;
  }

  /** @internal */
  [selectXml](
    xPath: string,
    steps: readonly PathStep[],
    property: DependencyProperty | undefined,
  ): [unknown, readonly PathStep[]] {
    const result = this.#select(xPath);
    if (steps.length > 0 || typeof result !== 'object') return [result, steps];
    if (property?.name === 'DataContext' || property?.type.name === 'collection') return [result, []];
    return [result, property?.type === Object && property.name !== 'SelectedValue' ? [CURRENT] : TEXT];
  }

  #select(xPath: string): readonly XmlNode[] | string | number | boolean {
    const result = this.#tree.evaluate(xPath, this.#tracked());
    if (typeof result !== 'object') return result;
    const nodes = result.map((raw) => this.#tree.nodeOf(raw));
    const last = (this.#answers ??= new Map()).get(xPath);
    if (last?.length === nodes.length && nodes.every((node, index) => node === last[index])) return last;
    this.#answers.set(xPath, nodes);
    return nodes;
  }

  #tracked(): RawNode {
    this.#tree.changes.track();
    return this.#raw;
  }
}
