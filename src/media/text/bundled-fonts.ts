/** A Windows font family, and the open font with the same widths that stands in for it. */
export interface BundledFamily {
  readonly name: string;
  /** The line metrics of the Windows font, in ems. */
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly files: readonly BundledFile[];
}

export interface BundledFile {
  readonly weight: number;
  readonly italic: boolean;
  /** What follows the family's name in the full name of the Windows font. */
  readonly face: string;
  readonly url: URL;
}

const UNITS_PER_EM = 2048;

function family(name: string, [ascent, descent, gap]: [number, number, number], files: BundledFile[]): BundledFamily {
  return { name, ascent: ascent / UNITS_PER_EM, descent: descent / UNITS_PER_EM, lineGap: gap / UNITS_PER_EM, files };
}

function file(weight: number, face: string, url: URL): BundledFile {
  return { weight, italic: face.endsWith('Italic'), face, url };
}

// Each URL is written out, because that is how a bundler finds the file.
const FAMILIES = [
  family(
    'Segoe UI',
    [2210, 514, 0],
    [
      file(400, '', new URL('../../fonts/selawik.ttf', import.meta.url)),
      file(300, 'Light', new URL('../../fonts/selawik-light.ttf', import.meta.url)),
      file(600, 'Semibold', new URL('../../fonts/selawik-semibold.ttf', import.meta.url)),
      file(700, 'Bold', new URL('../../fonts/selawik-bold.ttf', import.meta.url)),
    ],
  ),
  family(
    'Arial',
    [1854, 434, 67],
    [
      file(400, '', new URL('../../fonts/arimo.ttf', import.meta.url)),
      file(700, 'Bold', new URL('../../fonts/arimo-bold.ttf', import.meta.url)),
      file(400, 'Italic', new URL('../../fonts/arimo-italic.ttf', import.meta.url)),
      file(700, 'Bold Italic', new URL('../../fonts/arimo-bold-italic.ttf', import.meta.url)),
    ],
  ),
  family(
    'Times New Roman',
    [1825, 443, 87],
    [
      file(400, '', new URL('../../fonts/tinos.ttf', import.meta.url)),
      file(700, 'Bold', new URL('../../fonts/tinos-bold.ttf', import.meta.url)),
      file(400, 'Italic', new URL('../../fonts/tinos-italic.ttf', import.meta.url)),
      file(700, 'Bold Italic', new URL('../../fonts/tinos-bold-italic.ttf', import.meta.url)),
    ],
  ),
  family(
    'Courier New',
    [1705, 615, 0],
    [
      file(400, '', new URL('../../fonts/cousine.ttf', import.meta.url)),
      file(700, 'Bold', new URL('../../fonts/cousine-bold.ttf', import.meta.url)),
      file(400, 'Italic', new URL('../../fonts/cousine-italic.ttf', import.meta.url)),
      file(700, 'Bold Italic', new URL('../../fonts/cousine-bold-italic.ttf', import.meta.url)),
    ],
  ),
];

export interface BundledFace {
  readonly family: BundledFamily;
  readonly file: BundledFile;
}

/** The nearest bundled face, if `name` is a bundled family or one of its faces, such as `Segoe UI Semibold`. */
export function findBundledFace(name: string, weight: number, italic: boolean): BundledFace | undefined {
  const wanted = name.toLowerCase().replace(/ regular$/, '');
  for (const family of FAMILIES) {
    const named = family.files.find(({ face }) => `${family.name} ${face}`.trim().toLowerCase() === wanted);
    if (!named) continue;
    const target = weight === 400 ? named.weight : weight;
    // Between two weights, the lighter wins below Medium and the heavier from there on.
    const distance = (each: BundledFile): number =>
      Math.abs(each.weight - target - (target >= 500 ? 1 : -1)) + (each.italic === (italic || named.italic) ? 0 : 1000);
    return { family, file: family.files.reduce((best, each) => (distance(each) < distance(best) ? each : best)) };
  }
  return undefined;
}

/** The bundled face to use when the device has no font of this name. WPF's own last resort is Arial. */
export function substituteFace(name: string, weight: number, italic: boolean): BundledFace {
  let substitute = 'Arial';
  if (/mono|consol|courier|code/i.test(name)) substitute = 'Courier New';
  else if (/times|georgia|cambria|garamond|palatino/i.test(name)) substitute = 'Times New Roman';
  else if (/segoe|global user/i.test(name)) substitute = 'Segoe UI';
  return findBundledFace(substitute, weight, italic)!;
}
