import { findBundledFace, svg, type SvgNode } from '../../media/index.js';
import { svgElement } from '../writing/dom-writer.js';

const TEXT_RULE =
  'text{white-space:pre;font-kerning:normal;font-variant-ligatures:none;text-rendering:geometricPrecision}';

export async function drawSvg(context: CanvasRenderingContext2D, graphics: readonly SvgNode[]): Promise<void> {
  const { width, height } = context.canvas;
  const url = URL.createObjectURL(await svgFile(graphics, width, height));
  try {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    context.drawImage(image, 0, 0);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Graphics as an SVG file. A browser loads nothing for a file that it draws as an image, so pictures and fonts go inside. */
async function svgFile(graphics: readonly SvgNode[], width: number, height: number): Promise<Blob> {
  const root = svgElement(svg('svg', { width, height }, graphics));
  const fetched = new Map<string, Promise<string>>();
  const inline = (url: string): Promise<string> => fetched.get(url) ?? fetched.set(url, dataUrl(url)).get(url)!;
  const pictures = Array.from(root.querySelectorAll('image'), async (image) =>
    image.setAttribute('href', await inline(image.getAttribute('href')!)),
  );
  const faces = new Map(Array.from(root.querySelectorAll('text')).flatMap(facesOf));
  const rules = Array.from(faces, async ([url, rule]) => rule(await inline(url)));
  const [fontRules] = await Promise.all([Promise.all(rules), Promise.all(pictures)]);
  root.prepend(svgElement(svg('style', {}, TEXT_RULE + fontRules.join(''))));
  return new Blob([new XMLSerializer().serializeToString(root)], { type: 'image/svg+xml' });
}

type FontFile = [url: string, rule: (dataUrl: string) => string];

/** The files of a text's font: a bundled one, or those of the page's own @font-face rules. An installed font needs none. */
function facesOf(text: Element): FontFile[] {
  const [name = ''] = /(?<=^")[^"]*/.exec(text.getAttribute('font-family') ?? '') ?? [];
  const [weight, italic] = [Number(text.getAttribute('font-weight')), text.getAttribute('font-style') === 'italic'];
  const bundled = name.startsWith('Xamlet ') && findBundledFace(name.replace('Xamlet ', ''), weight, italic);
  if (!bundled) return pageFaces(name);
  const { family, file } = bundled;
  const local = `local("${`${family.name} ${file.face}`.trim()}")`;
  const look = `font-weight:${file.weight};font-style:${file.italic ? 'italic' : 'normal'}`;
  return [[file.url.href, (data) => `@font-face{font-family:"${name}";${look};src:${local},url("${data}")}`]];
}

function pageFaces(name: string): FontFile[] {
  return Array.from(document.styleSheets).flatMap((sheet) =>
    readableRules(sheet).flatMap((rule): FontFile[] => {
      if (!(rule instanceof CSSFontFaceRule)) return [];
      const isNamed =
        rule.style.getPropertyValue('font-family').replaceAll('"', '').toLowerCase() === name.toLowerCase();
      const [, url] = /url\("(.*?)"\)/.exec(rule.style.getPropertyValue('src')) ?? [];
      if (!isNamed || !url) return [];
      return [[new URL(url, sheet.href ?? document.baseURI).href, (data) => rule.cssText.replace(url, data)]];
    }),
  );
}

/** A sheet of another site keeps its rules to itself. */
function readableRules(sheet: CSSStyleSheet): CSSRule[] {
  try {
    return Array.from(sheet.cssRules);
  } catch {
    return [];
  }
}

async function dataUrl(url: string): Promise<string> {
  if (url.startsWith('data:')) return url;
  const response = await fetch(url, { cache: 'force-cache' }).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`'${url}' cannot be read, so it cannot go in a bitmap. Another site has to allow that, with CORS.`);
  const blob = await response.blob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(blob);
  });
}
