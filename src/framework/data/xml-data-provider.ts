import { resolveProjectUri, uriType } from '../../media/index.js';
import { dependencyProperty, type XamlDescription } from '../../properties/index.js';
import { Signal } from '../../reactive/index.js';
import { decodeXml, messageOf } from '../../syntax/index.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { requirePlatform } from '../platform.js';
import { DataSourceProvider } from './data-source-provider.js';
import { parseXmlData } from './parse-xml-data.js';
import type { XmlNode } from './xml-node.js';

/** Gives an XML namespace a prefix for use in XPaths. */
export class XmlNamespaceMapping {
  static readonly xaml: XamlDescription = { members: { Prefix: String, Uri: String } };

  constructor(
    public prefix: string = '',
    public uri: string = '',
  ) {}
}

export class XmlNamespaceMappingCollection extends Array<XmlNamespaceMapping> {}

/** Gives bindings the nodes of an XML document, written inside it as `x:XData` or found at its Source. */
export class XmlDataProvider extends DataSourceProvider {
  static readonly xaml: XamlDescription = { content: 'XmlSerializer' };
  static readonly sourceProperty = dependencyProperty(this, 'Source', uriType);
  static readonly xPathProperty = dependencyProperty(this, 'XPath', String);
  static readonly xmlSerializerProperty = dependencyProperty(this, 'XmlSerializer', String);
  static readonly xmlNamespaceManagerProperty = dependencyProperty(
    this,
    'XmlNamespaceManager',
    XmlNamespaceMappingCollection,
  );

  /** The URI of an XML file. It wins over inline data. */
  declare source: string | null;
  /** Selects the nodes that are its data. Without one, the data is the document. */
  declare xPath: string;
  /** The inline data, as XML text. */
  declare xmlSerializer: string;
  declare xmlNamespaceManager: XmlNamespaceMappingCollection | null;

  readonly #document = new Signal<XmlNode | null>(null);
  #loaded: { readonly origin: readonly unknown[]; readonly document: Promise<XmlNode> } | undefined;

  /** Null until it has loaded. */
  get document(): XmlNode | null {
    return this.#document.value;
  }

  /** Fetches the Source again. Inline data keeps its edits. */
  override refresh(): void {
    if (this.source) this.#loaded = undefined;
    super.refresh();
  }

  protected override prepareQuery(): () => unknown {
    const { source, xPath, xmlSerializer: inline, xmlNamespaceManager: mappings } = this;
    const origin = [source || inline, mappings];
    return () => {
      if (!source && !inline) return null;
      if (!this.#loaded || origin.some((part, index) => part !== this.#loaded!.origin[index]))
        this.#loaded = { origin, document: load(source, inline, mappings ?? []) };
      const loaded = this.#loaded;
      const data = loaded.document.then((document) => {
        if (loaded === this.#loaded) this.#document.value = document;
        return xPath ? document.selectNodes(xPath) : document;
      });
      // One turn later than `data`, so that the bindings have heard of it by then.
      layoutQueue.waitFor(data.then(() => {}));
      return data;
    };
  }
}

async function load(source: string | null, inline: string, mappings: readonly XmlNamespaceMapping[]): Promise<XmlNode> {
  const namespaces = new Map(Array.from(mappings, ({ prefix, uri }) => [prefix, uri]));
  if (!source) return parseXmlData(inline, namespaces);
  try {
    return await parseXmlData(
      decodeXml(await requirePlatform().readFile(resolveProjectUri(source)), source),
      namespaces,
    );
  } catch (error) {
    throw new Error(`'${source.slice(0, 100)}' could not be loaded. ${messageOf(error)}`, { cause: error });
  }
}
