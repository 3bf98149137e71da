import { painted } from '../painted.js';
import { OPERATIONS } from './operations.js';
import { makeRows, type TableMaker } from './rows.js';

const LIBRARIES: Readonly<Record<string, () => Promise<TableMaker>>> = {
  ItemsControl: async () => (await import('./tables/xamlet.js')).itemsControlTable,
  ListBox: async () => (await import('./tables/xamlet.js')).listBoxTable,
  React: async () => (await import('./tables/react.js')).reactTable,
  'TanStack Virtual': async () => (await import('./tables/react.js')).virtualTable,
  Solid: async () => (await import('./tables/solid.js')).solidTable,
  Knockout: async () => (await import('./tables/knockout.js')).knockoutTable,
  DOM: async () => (await import('./tables/dom.js')).domTable,
};

const makeTable = await LIBRARIES[new URLSearchParams(location.search).get('library')!]!();
const table = await makeTable(document.querySelector('#app')!);
let work = (): void => {};

/** Resolves once a frame has been styled, laid out and painted, and the work that it has put off is done. */
async function settled(): Promise<void> {
  await painted();
  await painted();
}

async function show(count: number): Promise<void> {
  table.replace(makeRows(count));
  await settled();
}

Object.assign(globalThis, {
  show,
  async prepare(name: string): Promise<void> {
    await show(OPERATIONS[name]!.from);
    work = OPERATIONS[name]!.prepare(table);
  },
  async run(): Promise<void> {
    work();
    await settled();
  },
});
