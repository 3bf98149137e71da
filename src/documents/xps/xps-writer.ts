import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { FileWriter } from '../export/export-pages.js';
import { decimal, type Mark, type Picture } from '../export/marks.js';
import type { FontFile } from '../fonts/font-file.js';
import type { PagePicture } from '../printing/page-picture.js';
import { element, escapeXml } from '../../syntax/index.js';
import { rectData, XpsMarkup } from './xps-markup.js';

const XPS = 'http://schemas.microsoft.com/xps/2005/06';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const SEQUENCE = '/FixedDocumentSequence.fdseq';
const DOCUMENT = '/Documents/1/FixedDocument.fdoc';
const PROPERTIES = '/Metadata/Core.props';

const CONTENT_TYPES = {
  rels: 'application/vnd.openxmlformats-package.relationships+xml',
  props: 'application/vnd.openxmlformats-package.core-properties+xml',
  fdseq: 'application/vnd.ms-package.xps-fixeddocumentsequence+xml',
  fdoc: 'application/vnd.ms-package.xps-fixeddocument+xml',
  fpage: 'application/vnd.ms-package.xps-fixedpage+xml',
  ttf: 'application/vnd.ms-opentype',
  png: 'image/png',
  jpg: 'image/jpeg',
};

/** What XPS allows as the name of a link's target. */
const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** Writes a package of one document. Fonts go in whole, since XPS readers need their character maps. */
export class XpsWriter implements FileWriter {
  readonly #chunks: Uint8Array[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
  });
  readonly #parts = new Map<FontFile | Picture, string>();
  readonly #pages: string[] = [];
  readonly #named = new Set<string>();

  constructor(private readonly title: string | undefined) {}

  addPage({ size, links, places }: PagePicture, marks: readonly Mark[]): void {
    const required = new Set<string>();
    const markup = new XpsMarkup((resource) => {
      const part = this.#partOf(resource);
      required.add(part);
      return part;
    });
    const names = [...places.keys()].filter((name) => NAME.test(name) && !this.#named.has(name));
    for (const name of names) this.#named.add(name);
    const unseen = (data: string, more: Record<string, string>): string =>
      element('Path', { ...more, Data: data, Fill: '#00000000' });
    const content = [
      markup.write(marks),
      ...names.map((Name) => {
        const { x, y } = places.get(Name)!;
        return unseen(rectData({ x, y, right: x + 1, bottom: y + 1 }), { Name });
      }),
      ...links.map(({ rect, uri }) =>
        unseen(rectData(rect), {
          'FixedPage.NavigateUri': uri.startsWith('#')
            ? `../FixedDocument.fdoc#${encodeURIComponent(uri.slice(1))}`
            : uri,
        }),
      ),
    ];

    const file = `${this.#pages.length + 1}.fpage`;
    const sides = { Width: decimal(size.width), Height: decimal(size.height) };
    this.#addXml(
      `/Documents/1/Pages/${file}`,
      element('FixedPage', { xmlns: XPS, 'xml:lang': 'und', ...sides }, content.join('')),
    );
    if (required.size > 0)
      this.#addRelationships(
        `/Documents/1/Pages/_rels/${file}.rels`,
        [...required].map((part) => [`${XPS}/required-resource`, part]),
      );
    const targets = names.map((Name) => element('LinkTarget', { Name })).join('');
    this.#pages.push(
      element(
        'PageContent',
        { Source: `Pages/${file}`, ...sides },
        targets && element('PageContent.LinkTargets', {}, targets),
      ),
    );
  }

  async finish(): Promise<Uint8Array<ArrayBuffer>> {
    this.#addXml(DOCUMENT, element('FixedDocument', { xmlns: XPS }, this.#pages.join('')));
    this.#addXml(
      SEQUENCE,
      element('FixedDocumentSequence', { xmlns: XPS }, element('DocumentReference', { Source: DOCUMENT })),
    );
    const namespaces = { xmlns: `${PACKAGE}/metadata/core-properties`, 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' };
    this.#addXml(
      PROPERTIES,
      element('coreProperties', namespaces, this.title ? element('dc:title', {}, escapeXml(this.title)) : ''),
    );
    this.#addRelationships('/_rels/.rels', [
      [`${XPS}/fixedrepresentation`, SEQUENCE],
      [`${PACKAGE}/relationships/metadata/core-properties`, PROPERTIES],
    ]);
    const types = Object.entries(CONTENT_TYPES).map(([Extension, ContentType]) =>
      element('Default', { Extension, ContentType }),
    );
    this.#addXml('/[Content_Types].xml', element('Types', { xmlns: `${PACKAGE}/content-types` }, types.join('')));
    this.#zip.end();

    const bytes = new Uint8Array(this.#chunks.reduce((sum, { length }) => sum + length, 0));
    let offset = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, offset);
      offset += chunk.length;
    }
    return bytes;
  }

  #partOf(resource: FontFile | Picture): string {
    let part = this.#parts.get(resource);
    if (!part) {
      part = `/Resources/${this.#parts.size + 1}.${'format' in resource ? resource.format : 'ttf'}`;
      this.#parts.set(resource, part);
      this.#add(part, resource.bytes);
    }
    return part;
  }

  #addRelationships(part: string, targets: readonly (readonly string[])[]): void {
    const list = targets.map(([Type, Target], index) => element('Relationship', { Id: `R${index}`, Type, Target }));
    this.#addXml(part, element('Relationships', { xmlns: `${PACKAGE}/relationships` }, list.join('')));
  }

  #addXml(part: string, xml: string): void {
    this.#add(part, strToU8(`<?xml version="1.0" encoding="utf-8"?>${xml}`));
  }

  #add(part: string, bytes: Uint8Array): void {
    const entry = new ZipDeflate(part.slice(1), { level: /\.(png|jpg)$/.test(part) ? 0 : 4 });
    this.#zip.add(entry);
    entry.push(bytes, true);
  }
}
