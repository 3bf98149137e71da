import { create, type Font } from 'fontkit';
import { requirePlatform } from '../../framework/index.js';
import { messageOf } from '../../syntax/index.js';
import { FontFile } from './font-file.js';
import type { Face } from './font-library.js';

const NOT_A_FONT = 'This is not a whole TrueType or OpenType font. Add a .ttf, .otf or .ttc file.';

function parse(bytes: Uint8Array): Font {
  try {
    const read = create(bytes);
    const font = 'fonts' in read ? read.fonts[0]! : read;
    // Tables are read on first use, and so a file that is cut short would otherwise fail in the middle of a job.
    for (const id of [0, font.numGlyphs - 1]) font.getGlyph(id).path.toSVG();
    if (font.type === 'TTF' && font.layout('a').advanceWidth >= 0 && font.familyName) return font;
  } catch (cause) {
    throw new Error(NOT_A_FONT, { cause });
  }
  throw new Error(NOT_A_FONT);
}

/** Reads a font that a user has given. Of a collection it takes the first. */
export function readFace(bytes: Uint8Array): Required<Omit<Face, 'url'>> {
  const font = parse(bytes);
  const { usWeightClass, fsType, fsSelection } = font['OS/2'] ?? {};
  if (fsType?.noEmbedding)
    throw new Error(`The licence of the font '${font.fullName}' forbids embedding it in a file.`);
  const em = font.unitsPerEm;
  return {
    family: font.getName('preferredFamily') ?? font.familyName!,
    weight: usWeightClass || 400,
    italic: !!fsSelection?.italic,
    ascent: font.ascent / em,
    descent: -font.descent / em,
    lineGap: font.lineGap / em,
    file: new FontFile(font, bytes),
  };
}

export async function loadBundled(face: Face): Promise<void> {
  const bytes = await requirePlatform()
    .readFile(face.url!.href)
    .catch((cause: unknown) => {
      throw new Error(`The font ${face.url!.href} did not load. ${messageOf(cause)}`, { cause });
    });
  face.file ??= new FontFile(create(bytes) as Font, bytes);
}
