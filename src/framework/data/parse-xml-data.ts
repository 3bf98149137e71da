import { messageOf } from '../../syntax/index.js';
import { type RawNode, type XmlNode, XmlTree } from './xml-node.js';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

interface Engine {
  readonly selectWithResolver: (xPath: string, context: RawNode, resolver: object) => ReturnType<XmlTree['evaluate']>;
}

/** Makes a document of XML text. The DOM and the XPath engine are loaded the first time. */
export async function parseXmlData(text: string, namespaces: ReadonlyMap<string, string>): Promise<XmlNode> {
  // The cast keeps out the engine's own types, which would bring the browser's DOM into this layer.
  const engineLoading: Promise<Engine & { default?: Engine }> = import('xpath' as string);
  const [dom, engine] = await Promise.all([import('@xmldom/xmldom'), engineLoading]);
  // Both are CommonJS, whose exports Node gives only as the default.
  const [{ DOMParser }, { selectWithResolver }] = [dom.default ?? dom, engine.default ?? engine];
  let fault: string | undefined;
  const parser = new DOMParser({
    onError(_level, message, { locator }: { locator?: { lineNumber?: number } }) {
      fault ??= `${locator?.lineNumber ? ` at its line ${locator.lineNumber}` : ''}: ${message}`;
      throw new Error(message);
    },
  });
  let document: RawNode;
  try {
    document = parser.parseFromString(text.trim(), 'text/xml') as RawNode;
  } catch (error) {
    throw new Error(`The XML is not well formed${fault ?? `: ${messageOf(error)}`}`, { cause: error });
  }
  const resolver = {
    lookupNamespaceURI: (prefix: string) => namespaces.get(prefix) ?? (prefix === 'xml' ? XML_NAMESPACE : null),
  };
  dropIndentation(document);
  const tree = new XmlTree((xPath, context) => {
    try {
      return selectWithResolver(xPath, context, resolver);
    } catch (error) {
      throw new Error(`The XPath '${xPath}' is not valid: ${messageOf(error)}.`, { cause: error });
    }
  });
  return tree.nodeOf(document);
}

const TEXT_NODE = 3;

/** As in .NET, text that is only white space is not part of the data, unless `xml:space` says so. */
function dropIndentation(node: RawNode): void {
  const parent = node as RawNode & { removeChild(child: RawNode): void; getAttribute?(name: string): string | null };
  if (parent.getAttribute?.('xml:space') === 'preserve') return;
  for (const child of Array.from(node.childNodes ?? []).reverse()) {
    if (child.nodeType === TEXT_NODE && !/[^ \t\r\n]/.test(child.nodeValue!)) parent.removeChild(child);
    else dropIndentation(child);
  }
}
