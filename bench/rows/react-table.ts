import { createElement, memo, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Row, Table } from './rows.js';

const STYLE = `
  #app { overflow-y: scroll; font: 12px/16px Arial; }
  .row { display: grid; grid-template-columns: 60px 1fr 30px; padding: 4px; border-bottom: 1px solid #ddd; }`;

const RowView = memo(function RowView({ row }: { readonly row: Row }): ReactElement {
  const cell = (text: string | number): ReactElement => createElement('span', null, text);
  return createElement('div', { className: 'row' }, cell(row.id), cell(row.label), cell('×'));
});

export async function createTable(container: HTMLElement): Promise<Table> {
  document.head.append(Object.assign(document.createElement('style'), { textContent: STYLE }));
  const root = createRoot(container);
  return {
    show: (rows) => flushSync(() => root.render(rows.map((row) => createElement(RowView, { key: row.id, row })))),
  };
}
