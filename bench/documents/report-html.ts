import { readFileSync } from 'node:fs';
import type { Account } from './accounts.js';

function fontFace(file: string, weight: number): string {
  const data = readFileSync(`dist/fonts/${file}`).toString('base64');
  return `@font-face { font-family: Report; font-weight: ${weight}; src: url(data:font/ttf;base64,${data}); }`;
}

/** Report.xaml as HTML, with the same fonts, sizes, borders, repeated table headers and page numbers. */
export function reportHtml(accounts: readonly Account[]): string {
  const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 });
  const sections = accounts.map(({ name, notes, lines }) => {
    const rows = lines.map(
      ({ order, item, quantity, amount }) =>
        `<tr><td>${order}<td>${item}<td class=n>${quantity}<td class=n>${money.format(amount)}`,
    );
    return `<h2>${name}</h2>${notes.map((note) => `<p>${note}</p>`).join('')}<table>
      <col width=100><col><col width=80><col width=100>
      <thead><tr><th>Order<th>Item<th class=n>Quantity<th class=n>Amount<tbody>${rows.join('')}</table>`;
  });
  return `<!doctype html><style>
    ${fontFace('arimo.ttf', 400)} ${fontFace('arimo-bold.ttf', 700)}
    @page { size: letter; margin: 48px 72px 72px;
      @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 12px Report; } }
    body { margin: 0; font: 12px/13.8px Report; }
    h2 { margin: 20px 0 8px; font: bold 18px/20.7px Report; break-after: avoid; }
    p { margin: 8px 0; text-align: justify; orphans: 1; widows: 1; }
    table { width: 100%; margin: 8px 0; table-layout: fixed; border-spacing: 0; }
    th { padding: 3px; background: #DDE6F0; text-align: left; }
    td { padding: 3px; border-bottom: 1px solid silver; }
    .n { text-align: right; }
  </style>${sections.join('')}`;
}
