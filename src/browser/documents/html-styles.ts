// The CSS of pasted HTML, as WPF's values. The HTML is never in the page, so no address in it is fetched.
import { type Brush, Color, FontFamily, solidBrush } from '../../media/index.js';

/** What a browser gives each tag, as far as a document can show it. */
const USUAL = `
  address, article, aside, blockquote, caption, center, dd, details, div, dl, dt, fieldset, figcaption, figure, footer, form,
  h1, h2, h3, h4, h5, h6, header, hr, li, main, nav, p, pre, section, summary, td, th, tr { display: block }
  audio, canvas, iframe, noscript, object, script, select, style, svg, template, title, video, xml, [hidden] { display: none }
  b, strong, th, h1, h2, h3, h4, h5, h6 { font-weight: bold }
  i, em, cite, dfn, var { font-style: italic }
  u, ins { text-decoration: underline }
  s, strike, del { text-decoration: line-through }
  sub { vertical-align: sub }
  sup { vertical-align: super }
  code, kbd, pre, samp, tt { font-family: monospace }
  pre { white-space: pre }
  mark { background: yellow }
  center, th { text-align: center }
  blockquote, dd { margin-left: 40px }
  h1 { font-size: 2em }
  h2 { font-size: 1.5em }
  h3, big { font-size: 1.17em }
  h5, small { font-size: 0.83em }
  h6 { font-size: 0.67em }
  table[border]:not([border="0"]) td, table[border]:not([border="0"]) th { border: 1px solid gray }`;

/** The attributes that older HTML has in place of CSS. */
const ATTRIBUTES = {
  align: 'text-align',
  bgcolor: 'background-color',
  color: 'color',
  face: 'font-family',
  dir: 'direction',
};
const PIXELS: Readonly<Record<string, number>> = {
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  rem: 16,
};
/** In the order of `<font size>`. */
const SIZES = { 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32, 'xxx-large': 48 };
const GENERIC_FAMILIES = new Map([
  ['serif', 'Times New Roman'],
  ['sans-serif', 'Arial'],
  ['monospace', 'Courier New'],
]);
/** No length is taken as more, so that one bad number cannot make a document unusable. */
const MAX_LENGTH = 1000;

function specificity(selector: string): number {
  const count = (pattern: RegExp): number => selector.match(pattern)?.length ?? 0;
  return count(/#/g) * 10_000 + count(/[.[:]/g) * 100 + count(/(^|[\s>+~])[a-z]/gi);
}

/** The declarations that a sheet has for each element, the weakest first. */
function matchRules(css: string, root: Document): Map<Element, string> {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css.replaceAll(/@import[^;]*;/gi, ''));
  const rules = [...sheet.cssRules]
    .filter((rule) => rule instanceof CSSStyleRule)
    .flatMap(({ selectorText, style }) =>
      selectorText.split(/,(?![^([]*[)\]])/).map((selector) => ({ selector, style })),
    )
    .filter(({ selector }) => CSS.supports(`selector(${selector})`))
    .sort((one, other) => specificity(one.selector) - specificity(other.selector));
  const matches = new Map<Element, string>();
  for (const { selector, style } of rules)
    for (const element of root.querySelectorAll(selector))
      matches.set(element, (matches.get(element) ?? '') + style.cssText);
  return matches;
}

/** Returns a function that gives what is declared for an element: by its tag, its attributes, a sheet and its `style`. */
export function cascadeOf(root: Document): (element: Element) => CSSStyleDeclaration {
  const usual = matchRules(USUAL, root);
  const own = matchRules([...root.querySelectorAll('style')].map(({ textContent }) => textContent).join('\n'), root);
  return (element) => {
    const { style } = document.createElement('span');
    style.cssText = usual.get(element) ?? '';
    if (element.localName !== 'table')
      for (const [name, property] of Object.entries(ATTRIBUTES))
        if (element.hasAttribute(name)) style.setProperty(property, element.getAttribute(name));
    if (element.matches('font[size]'))
      style.fontSize = Object.keys(SIZES)[Number(element.getAttribute('size')) - 1] ?? '';
    style.cssText += `${own.get(element) ?? ''}${element.getAttribute('style') ?? ''}`;
    return style;
  };
}

/** In pixels. `em` is the size of the font. */
export function lengthOf(css: string, em: number): number | undefined {
  const [, amount, unit] = /^(-?[\d.]+(?:e[+-]?\d+)?)([a-z]+)$/.exec(css) ?? [];
  const length = Number(amount) * (unit === 'em' ? em : (PIXELS[unit!] ?? NaN));
  return Number.isNaN(length) ? undefined : Math.round(Math.max(-MAX_LENGTH, Math.min(length, MAX_LENGTH)) * 100) / 100;
}

export function fontSizeOf(css: string, outer: number): number | undefined {
  const relative = css.endsWith('%')
    ? `${Number.parseFloat(css) / 100}em`
    : { smaller: '0.83em', larger: '1.2em' }[css];
  const size = SIZES[css as keyof typeof SIZES] ?? lengthOf(relative ?? css, outer);
  return size === undefined ? undefined : Math.max(1, size);
}

/** Only plain names are taken, since a FontFamily can also name a file. */
export function familyOf(css: string): FontFamily | undefined {
  const names = css.split(',').map((name) => name.trim().replaceAll(/^"|"$/g, ''));
  const name = names.find(
    (each) => /^\p{L}[\p{L}\p{N} _-]*$/u.test(each) && !/^(inherit|initial|unset|revert|system-ui|ui-.*)$/.test(each),
  );
  return name ? new FontFamily(GENERIC_FAMILIES.get(name) ?? name) : undefined;
}

let painter: OffscreenCanvasRenderingContext2D | undefined;

/** Undefined for no colour, and for one that only means "the usual". */
export function brushOf(css: string): Brush | undefined {
  if (!css || /^(inherit|initial|unset|revert|currentcolor|window)|var\(/i.test(css)) return undefined;
  const [r = 0, g = 0, b = 0, alpha = 1] = css.startsWith('rgb') ? css.match(/[\d.]+/g)!.map(Number) : paint(css);
  return alpha > 0 ? solidBrush(new Color(Math.round(alpha * 255), r, g, b).toUInt32()) : undefined;
}

/** A canvas knows all of CSS's names and colour spaces. */
function paint(color: string): number[] {
  painter ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  painter.reset();
  painter.fillStyle = color;
  painter.fillRect(0, 0, 1, 1);
  return Array.from(painter.getImageData(0, 0, 1, 1).data, (channel, index) => (index === 3 ? channel / 255 : channel));
}
