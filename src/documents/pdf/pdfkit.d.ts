/** As much of PDFKit as is used here. It has no types of its own. */
declare module 'pdfkit' {
  /** In a dictionary a string is a name, and a String object is text. */
  export type Dictionary = Record<string, unknown>;

  export interface Reference {
    readonly id: number;
    readonly data: Dictionary;
    end(stream?: string | Uint8Array): void;
  }

  export interface Image {
    readonly label: string;
    readonly obj: Reference | null;
    /** From a JPEG's EXIF data. */
    readonly orientation?: number;
    embed(document: PDFDocument): void;
  }

  export class PDFDocument {
    constructor(options: Dictionary);
    readonly page: {
      readonly resources: Reference;
      readonly fonts: Dictionary;
      readonly xobjects: Dictionary;
      readonly ext_gstates: Dictionary;
      readonly patterns: Dictionary;
    };
    ref(data?: Dictionary): Reference;
    addPage(options: { size: [number, number]; margin: number }): this;
    addContent(operators: string | Uint8Array): this;
    openImage(bytes: Uint8Array): Image;
    link(x: number, y: number, width: number, height: number, url: string): this;
    goTo(x: number, y: number, width: number, height: number, name: string): this;
    addNamedDestination(name: string, kind: 'XYZ', x: number, y: number, zoom: null): void;
    end(): void;
  }
}

declare module 'pdfkit/output' {
  export function toBytes(document: object): Promise<Uint8Array<ArrayBuffer>>;
}
