import type { Face } from '../../documents/index.js';
import { layoutQueue, UIElement, warnOnce } from '../../framework/index.js';
import { type BundledFace, findBundledFace, forgetFonts, substituteFace, type Typeface } from '../../media/index.js';
import { browserHosts } from '../browser-host.js';

/** Text is measured this large and scaled down, so that hinting and rounding play no part. */
const MEASURING_SIZE = 2048;

const loads = new Map<string, Promise<unknown>>();
const contexts = new Map<string, OffscreenCanvasRenderingContext2D>();
let usesInstalledFonts = true;

function contextFor(family: string, weight: number, italic: boolean): OffscreenCanvasRenderingContext2D {
  const font = `${italic ? 'italic ' : ''}${weight} ${MEASURING_SIZE}px ${family}`;
  let context = contexts.get(font);
  if (!context) {
    context = new OffscreenCanvas(1, 1).getContext('2d')!;
    context.font = font;
    context.fontKerning = 'normal';
    contexts.set(font, context);
  }
  return context;
}

function typeface(family: string, weight: number, italic: boolean, metrics?: BundledFace['family']): Typeface {
  const context = contextFor(family, weight, italic);
  const own = metrics ? undefined : context.measureText('x');
  return {
    ascent: metrics?.ascent ?? own!.fontBoundingBoxAscent / MEASURING_SIZE,
    descent: metrics?.descent ?? own!.fontBoundingBoxDescent / MEASURING_SIZE,
    lineGap: metrics?.lineGap ?? 0,
    family,
    weight,
    italic,
    // A non-joiner keeps a font from making one glyph of f and i, and would also stop the kerning of any other pair.
    measure: (text) => context.measureText(text.replaceAll(/f(?=[il])/g, 'f\u200C')).width / MEASURING_SIZE,
  };
}

/** Loads the Windows font if the device has it, and else its stand-in. Text is measured again when it arrives. */
function load({ family, file }: BundledFace): Promise<unknown> {
  let loading = loads.get(file.url.href);
  if (!loading) {
    const local = usesInstalledFonts ? `local("${`${family.name} ${file.face}`.trim()}"),` : '';
    const face = new FontFace(`Xamlet ${family.name}`, `${local}url("${file.url.href}")`, {
      weight: String(file.weight),
      style: file.italic ? 'italic' : 'normal',
      ascentOverride: `${family.ascent * 100}%`,
      descentOverride: `${family.descent * 100}%`,
      lineGapOverride: '0%',
    });
    loading = face.load().then(
      () => {
        document.fonts.add(face);
        measureAgain();
      },
      () => warnOnce(`The font ${file.url.href} did not load, so text will not measure as it does in WPF.`),
    );
    loads.set(file.url.href, loading);
    layoutQueue.waitFor(loading);
  }
  return loading;
}

function measureAgain(): void {
  contexts.clear();
  forgetFonts();
  for (const host of browserHosts) host.each((element) => element instanceof UIElement && element.invalidateMeasure());
}

/** A family that the device lacks gives way to the one after it, and so measures as that one does. */
function isInstalled(family: string): boolean {
  const width = (list: string): number => contextFor(list, 400, false).measureText('mWil 0').width;
  return ['monospace', 'serif'].some((fallback) => width(`${family},${fallback}`) !== width(fallback));
}

export function findTypeface(families: readonly string[], weight: number, italic: boolean): Typeface {
  let bundled: BundledFace | undefined;
  for (const name of families) {
    if ((bundled = findBundledFace(name, weight, italic))) break;
    const quoted = `"${name.replaceAll(/["\\\n;]/g, '')}"`;
    if (usesInstalledFonts && isInstalled(quoted)) return typeface(quoted, weight, italic);
  }
  bundled ??= substituteFace(families[0] ?? '', weight, italic);
  void load(bundled);
  return typeface(
    `"Xamlet ${bundled.family.name}",system-ui,sans-serif`,
    bundled.file.weight,
    italic || bundled.file.italic,
    bundled.family,
  );
}

/**
 * Resolves when the default font is there, which spares the first layout a second. Whether installed fonts are used is
 * settled before the first font loads.
 */
export function prepareFonts(installed = true): Promise<unknown> {
  if (loads.size === 0) usesInstalledFonts = installed;
  return load(substituteFace('Segoe UI', 400, false));
}

export async function addFont({ family, weight, italic }: Face, bytes: Uint8Array): Promise<void> {
  const face = new FontFace(family, bytes as Uint8Array<ArrayBuffer>, {
    weight: String(weight),
    style: italic ? 'italic' : 'normal',
  });
  document.fonts.add(await face.load());
  measureAgain();
}
