import type { PagePicture } from '../../documents/index.js';
import { svg } from '../../media/index.js';
import { svgElement } from '../writing/dom-writer.js';

/** The pages are in the application's own document, which has their fonts, and are all of it that is printed. */
const RULES = `
.xamlet-print { display: none; }
@media print {
  html, body { display: block !important; height: auto !important; margin: 0 !important; padding: 0 !important;
    overflow: visible !important; background: none !important; color-scheme: light !important; }
  body > :not(.xamlet-print) { display: none !important; }
  .xamlet-print { display: block; print-color-adjust: exact; }
  .xamlet-print > div { contain: strict; break-inside: avoid; }
  .xamlet-print > div + div { break-before: page; }
  .xamlet-print svg { display: block; direction: ltr; }
  .xamlet-print text { white-space: pre; font-variant-ligatures: none; text-rendering: geometricPrecision; }
}`;

let endLastJob: (() => void) | undefined;

export async function print(pictures: readonly PagePicture[], title: string): Promise<void> {
  endLastJob?.();
  const container = Object.assign(document.createElement('div'), { className: 'xamlet-print' });
  const papers: string[] = [];
  for (const { size, nodes, defs } of pictures) {
    const { width, height } = size;
    const paper = `${width}px ${height}px`;
    if (!papers.includes(paper)) papers.push(paper);
    const page = container.appendChild(document.createElement('div'));
    // A browser rounds the paper, and a page that is a fraction too large would spill onto another.
    page.style.cssText = `page:xamlet-${papers.indexOf(paper)};width:${Math.floor(width)}px;height:${Math.floor(height)}px`;
    page.append(svgElement(svg('svg', { width, height }, [...nodes, svg('defs', {}, defs)])));
  }
  const sheet = new CSSStyleSheet();
  const sizes = papers.map((paper, index) => `@page xamlet-${index} { size: ${paper}; }`);
  sheet.replaceSync(`${RULES} @page { size: ${papers[0]}; margin: 0; } ${sizes.join('')}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.body.append(container);
  await Promise.allSettled(
    Array.from(container.querySelectorAll<HTMLImageElement>('image'), async (image) => image.decode()),
  );

  const usualTitle = document.title;
  document.title = title || usualTitle;
  await new Promise<void>((resolve) => {
    const end = (): void => {
      removeEventListener('afterprint', end);
      endLastJob = undefined;
      container.remove();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
      document.title = usualTitle;
      resolve();
    };
    addEventListener('afterprint', (endLastJob = end));
    window.print();
  });
}
