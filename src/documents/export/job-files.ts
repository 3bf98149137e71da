import { createSurface, imageSvg, mediaPlatform } from '../../media/index.js';
import { messageOf } from '../../syntax/index.js';
import type { FontFile } from '../fonts/font-file.js';
import { type Face, faceChain, type FaceRun, shapeText } from '../fonts/font-library.js';
import { loadBundled } from '../fonts/read-font.js';
import type { Picture } from './marks.js';
import { pictureOf } from './picture.js';

/** Ends the setting of some text at a font that has not been read yet. */
class NotRead extends Error {}

function formatOf(bytes: Uint8Array | undefined): Picture['format'] | undefined {
  if (bytes?.[0] === 0x89 && bytes[1] === 0x50) return 'png';
  return bytes?.[0] === 0xff && bytes[1] === 0xd8 ? 'jpg' : undefined;
}

async function loadPicture(url: string): Promise<Picture> {
  const fetched = await mediaPlatform()!.fetchImage(url);
  let { bytes } = fetched;
  if (!formatOf(bytes)) {
    if (!fetched.size) throw new Error('Outside a browser, only PNG and JPEG files can be embedded.');
    const { width, height } = fetched.size;
    const surface = createSurface(width, height);
    await surface.draw([imageSvg(url, width, height)]);
    bytes = await surface.encode('image/png');
  }
  return pictureOf(bytes!, formatOf(bytes)!);
}

/** The fonts and pictures of one job. A page that needs one which is not there yet is read again once it has come. */
export class JobFiles {
  /** From 1, for messages. */
  pageNumber = 0;
  readonly #pictures = new Map<string, Picture>();
  readonly #wanted = new Set<Face | string>();
  readonly #families = new Map<string, string[]>();

  picture(url: string): Picture | undefined {
    if (!this.#pictures.has(url)) this.#wanted.add(url);
    return this.#pictures.get(url);
  }

  /** `family` is as a typeface has it, which in a browser is CSS. */
  shape(text: string, family: string, weight: number, italic: boolean): FaceRun[] {
    let names = this.#families.get(family);
    if (!names) this.#families.set(family, (names = [family.split(',')[0]!.replaceAll(/^"(Xamlet )?|"$/g, '')]));
    try {
      return shapeText(text, faceChain(names, weight, italic), this.#open, (character) =>
        this.#refuse(character, text),
      );
    } catch (error) {
      if (error instanceof NotRead) return [];
      throw error;
    }
  }

  /** Loads what has been asked for and was not there. Returns whether there was any such thing. */
  async load(): Promise<boolean> {
    const wanted = [...this.#wanted];
    this.#wanted.clear();
    await Promise.all(wanted.map((each) => (typeof each === 'string' ? this.#loadPicture(each) : loadBundled(each))));
    return wanted.length > 0;
  }

  readonly #open = (face: Face): FontFile => {
    if (face.file) return face.file;
    this.#wanted.add(face);
    throw new NotRead();
  };

  async #loadPicture(url: string): Promise<void> {
    try {
      this.#pictures.set(url, await loadPicture(url));
    } catch (cause) {
      const name = url.length > 100 ? `${url.slice(0, 100)}…` : url;
      throw new Error(`The picture '${name}' on page ${this.pageNumber} cannot be embedded. ${messageOf(cause)}`, {
        cause,
      });
    }
  }

  #refuse(character: string, text: string): never {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const at = text.indexOf(character);
    throw new Error(
      `No font has the character '${character}' (U+${code}), which page ${this.pageNumber} needs in ` +
        `"${text.slice(Math.max(0, at - 20), at + 20).trim()}". ` +
        "Add a font that has it: call addFont from 'xamlet/documents', or give xamlet print --font FILE.ttf.",
    );
  }
}
