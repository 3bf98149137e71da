import { makeRows, type Table } from './rows.js';

const isReact = new URLSearchParams(location.search).get('library') === 'react';
const { createTable } = await (isReact ? import('./react-table.js') : import('./xamlet-table.js'));
const table: Table = await createTable(document.querySelector('#app')!);

/** Resolves in the first task after the next frame has been styled, laid out and painted. */
function painted(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

async function show(count: number): Promise<void> {
  table.show(makeRows(count));
  await painted();
}

Object.assign(globalThis, { show });
