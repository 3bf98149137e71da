import type { Subset } from 'fontkit';
import type { PDFDocument, Reference } from 'pdfkit';
import { decimal } from '../export/marks.js';
import type { FileGlyph, FontFile, GlyphRun } from '../fonts/font-file.js';
import type { PdfResources } from './pdf-resources.js';

const hex = (code: number): string => code.toString(16).padStart(4, '0');

/** A CMap may list this many characters in one block. */
const BLOCK = 100;

/**
 * The glyphs of a font that a file uses. PDFKit's own fonts shape and place text by themselves, and here layout has
 * done that already.
 */
export class PdfFont {
  readonly reference: Reference;
  readonly #subset: Subset;
  /** By the glyph's number in the whole font. */
  readonly #codes: string[] = [];
  /** By the glyph's number in the subset. */
  readonly #used: FileGlyph[] = [];

  constructor(
    document: PDFDocument,
    private readonly file: FontFile,
    readonly name: string,
  ) {
    this.reference = document.ref();
    this.#subset = file.font.createSubset();
  }

  /** The operators that draw a run at a font size. */
  show({ glyphs, advances, offsets }: GlyphRun, size: number): string {
    let operators = '[<';
    let [owed, rise] = [0, 0];
    for (let index = 0; index < glyphs.length; index++) {
      const glyph = glyphs[index]!;
      const x = offsets ? offsets[index]![0] : 0;
      if (offsets && offsets[index]![1] !== rise)
        operators += `>]TJ ${decimal((rise = offsets[index]![1]) * size)} Ts[<`;
      if (Math.abs(owed + x) > 1e-5) operators += `>${decimal(-(owed + x) * 1000, 100)}<`;
      operators += this.#codes[glyph.id] ?? this.#include(glyph);
      owed = advances[index]! - glyph.width - x;
    }
    return `${operators}>]TJ${rise ? ' 0 Ts' : ''}`;
  }

  finish(resources: PdfResources): void {
    const { font } = this.file;
    const isCff = 'cff' in this.#subset;
    const scale = (length: number): number => decimal((length * 1000) / font.unitsPerEm);
    const serial = String(this.reference.id).padStart(6, '0').slice(-6);
    const tag = serial.replaceAll(/\d/g, (digit) => String.fromCharCode(65 + Number(digit)));
    const name = `${tag}+${(font.postscriptName ?? 'Font').replaceAll(/[^\w-]/g, '')}`;
    const program = this.#subset.encode();
    const descriptor = resources.add({
      Type: 'FontDescriptor',
      FontName: name,
      Flags: 4,
      FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scale),
      ItalicAngle: font.italicAngle,
      Ascent: scale(font.ascent),
      Descent: scale(font.descent),
      CapHeight: scale(font.capHeight || font.ascent),
      StemV: 0,
      ...(isCff
        ? { FontFile3: resources.add({ Subtype: 'CIDFontType0C' }, program) }
        : { FontFile2: resources.add({ Length1: program.length }, program) }),
    });
    const descendant = resources.add({
      Type: 'Font',
      BaseFont: name,
      ...(isCff ? { Subtype: 'CIDFontType0' } : { Subtype: 'CIDFontType2', CIDToGIDMap: 'Identity' }),
      CIDSystemInfo: { Registry: Object('Adobe'), Ordering: Object('Identity'), Supplement: 0 },
      FontDescriptor: descriptor,
      W: [0, Array.from(this.#used, (glyph?: FileGlyph) => decimal((glyph?.width ?? 0) * 1000))],
    });
    Object.assign(this.reference.data, {
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [descendant],
      ToUnicode: resources.add({}, this.#characterMap()),
    });
    this.reference.end();
  }

  #include(glyph: FileGlyph): string {
    const code = this.#subset.includeGlyph(glyph.id);
    // A space and a no-break space may share their glyph, and the first that is used must not make all the other.
    this.#used[code] = glyph.id === this.file.font.glyphForCodePoint(32).id ? { ...glyph, text: ' ' } : glyph;
    return (this.#codes[glyph.id] = hex(code));
  }

  /** What lets a reader select and search the text. */
  #characterMap(): string {
    const entries = this.#used.flatMap(({ text }, code) =>
      text
        ? `<${hex(code)}><${text
            .split('')
            .map((unit) => hex(unit.charCodeAt(0)))
            .join('')}>`
        : [],
    );
    const blocks = Array.from({ length: Math.ceil(entries.length / BLOCK) }, (_, index) =>
      entries.slice(index * BLOCK, (index + 1) * BLOCK),
    );
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000><ffff> endcodespacerange',
      ...blocks.map((block) => `${block.length} beginbfchar\n${block.join('\n')}\nendbfchar`),
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }
}
