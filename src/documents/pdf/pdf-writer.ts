import { PDFDocument } from 'pdfkit';
import { toBytes } from 'pdfkit/output';
import { Matrix } from '../../media/index.js';
import type { FileWriter } from '../export/export-pages.js';
import { decimal, type Mark } from '../export/marks.js';
import type { PagePicture } from '../printing/page-picture.js';
import { PdfContent } from './pdf-content.js';
import { PdfResources } from './pdf-resources.js';

/** Points to a pixel. */
const SCALE = 0.75;

export class PdfWriter implements FileWriter {
  readonly #document: PDFDocument;
  readonly #resources: PdfResources;
  readonly #bytes: Promise<Uint8Array<ArrayBuffer>>;
  readonly #named = new Set<string>();

  constructor(title: string | undefined) {
    const info = { Creator: 'Xamlet', ...(title ? { Title: title } : {}) };
    this.#document = new PDFDocument({
      autoFirstPage: false,
      pdfVersion: '1.7',
      font: null,
      displayTitle: !!title,
      info,
    });
    this.#resources = new PdfResources(this.#document);
    this.#bytes = toBytes(this.#document);
  }

  addPage({ size, links, places }: PagePicture, marks: readonly Mark[]): void {
    const document = this.#document;
    const [width, height] = [decimal(size.width * SCALE), decimal(size.height * SCALE)];
    // PDFKit turns each page so that y runs down.
    document.addPage({ size: [width, height], margin: 0 }).addContent(`${SCALE} 0 0 ${SCALE} 0 0 cm`);
    const content = new PdfContent(this.#resources, new Matrix(SCALE, 0, 0, -SCALE, 0, height)).draw(marks);
    document.addContent(new TextEncoder().encode(content.toString()));

    for (const { rect, uri } of links) {
      const area = [rect.x * SCALE, rect.y * SCALE, rect.width * SCALE, rect.height * SCALE] as const;
      if (uri.startsWith('#')) document.goTo(...area, uri.slice(1));
      else document.link(...area, uri);
    }
    for (const [name, { x, y }] of places) {
      if (!this.#named.has(name)) document.addNamedDestination(name, 'XYZ', x * SCALE, y * SCALE, null);
      this.#named.add(name);
    }
  }

  finish(): Promise<Uint8Array<ArrayBuffer>> {
    this.#resources.finish();
    this.#document.end();
    return this.#bytes;
  }
}
