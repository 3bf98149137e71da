import type { Dictionary, Image, PDFDocument, Reference } from 'pdfkit';
import type { Picture } from '../export/marks.js';
import type { FontFile } from '../fonts/font-file.js';
import { PdfFont } from './pdf-font.js';

/** Puts what operators refer to in the file, and gives it a name on the current page. */
export class PdfResources {
  readonly #fonts = new Map<FontFile, PdfFont>();
  readonly #images = new Map<Picture, Image>();
  readonly #opacities = new Map<number, Reference>();

  constructor(private readonly document: PDFDocument) {}

  /** What the marks of a form or a pattern refer to is on the page that they are made for. */
  get pageResources(): Reference {
    return this.document.page.resources;
  }

  font(file: FontFile): PdfFont {
    let font = this.#fonts.get(file);
    if (!font) this.#fonts.set(file, (font = new PdfFont(this.document, file, `F${this.#fonts.size}`)));
    this.document.page.fonts[font.name] = font.reference;
    return font;
  }

  image(picture: Picture): string {
    let image = this.#images.get(picture);
    if (!image) {
      this.#images.set(picture, (image = this.document.openImage(picture.bytes)));
      image.embed(this.document);
    }
    return this.name('xobjects', image.obj!);
  }

  opacity(alpha: number): string {
    if (!this.#opacities.has(alpha)) this.#opacities.set(alpha, this.add({ Type: 'ExtGState', ca: alpha, CA: alpha }));
    return this.name('ext_gstates', this.#opacities.get(alpha)!);
  }

  add(data: Dictionary, stream?: string | Uint8Array): Reference {
    const reference = this.document.ref(data);
    reference.end(stream);
    return reference;
  }

  name(kind: 'xobjects' | 'ext_gstates' | 'patterns', reference: Reference): string {
    this.document.page[kind][`R${reference.id}`] = reference;
    return `/R${reference.id}`;
  }

  finish(): void {
    for (const font of this.#fonts.values()) font.finish(this);
  }
}
