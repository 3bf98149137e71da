// How time and memory grow with ten times the elements, the bindings or the selected rows, in Node.
import { type FrameworkElement, XamlReader } from 'xamlet';
import { show } from 'xamlet/testing';
import { median, timed } from './harness.js';
import { LISTS, openScene, selectAll, WORK } from './selection-work.js';
import { treeOf } from './tree.js';

const [ROUNDS, WARM_UPS, LIST_ROUNDS] = [7, 4, 3];
const [FEW, MANY] = [2000, 20_000];

const boundOf = (count: number): string =>
  `<StackPanel xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation">${'<TextBlock Text="{Binding Name}"/>'.repeat(count)}</StackPanel>`;

function heap(): number {
  gc!();
  return process.memoryUsage().heapUsed / 1e6;
}

/** Loads a view, shows it, and gives it other data. */
function open(xaml: string): Disposable {
  const root = XamlReader.parse<FrameworkElement>(xaml);
  const shown = show(Object.assign(root, { dataContext: { name: 'Tea' } }));
  root.dataContext = { name: 'Coffee' };
  shown.update();
  return shown;
}

/** A forced collection makes the engine drop compiled code, so the heap is measured after the times. */
function costOf(xaml: string): { ms: number; megabytes: number } {
  const times = Array.from({ length: WARM_UPS + ROUNDS }, () => timed(() => open(xaml)[Symbol.dispose]()));
  const before = heap();
  using _shown = open(xaml);
  return { ms: median(times.slice(WARM_UPS)), megabytes: heap() - before };
}

/** The median time of some work on a sorted and filtered list, with every row selected or with none. */
function timeOf(kind: keyof typeof LISTS, work: keyof typeof WORK, count: number, isSelected: boolean): number {
  const times = Array.from({ length: LIST_ROUNDS }, () => {
    const scene = openScene(kind, 'sorted and filtered', count);
    using shown = scene.shown;
    if (isSelected) selectAll(scene);
    return timed(() => {
      WORK[work](scene);
      shown.update();
    });
  });
  return median(times);
}

/** The peer of a change to the source is the same change with nothing selected, which moves the same arrays. */
function measureSelection(): void {
  const rows = [];
  for (const kind of Object.keys(LISTS) as (keyof typeof LISTS)[]) {
    for (const work of Object.keys(WORK) as (keyof typeof WORK)[]) {
      if (work === 'Delete' && kind !== 'DataGrid of rows') continue;
      const [many, few] = [MANY, FEW].map((count) => timeOf(kind, work, count, work !== 'select one by one'));
      const peer = /^(remove|insert)/.test(work) ? timeOf(kind, work, MANY, false) : undefined;
      const against = peer ? `${(many! / peer).toFixed(1)} times` : '';
      rows.push({ list: kind, work, ms: growthOf(few!, many!), 'against none selected': against });
    }
  }
  console.log(`From ${FEW} to ${MANY} selected rows: the median of ${LIST_ROUNDS}`);
  console.table(rows);
}

const growthOf = (few: number, many: number): string =>
  `${few.toFixed(1)} to ${many.toFixed(1)}: ${(many / few).toFixed(1)} times`;

export function measureScaling(): void {
  const rows = Object.entries({ elements: treeOf, bindings: boundOf }).map(([name, xamlOf]) => {
    const [many, few] = [costOf(xamlOf(MANY)), costOf(xamlOf(FEW))];
    return [name, { ms: growthOf(few.ms, many.ms), MB: growthOf(few.megabytes, many.megabytes) }];
  });
  console.log(`From ${FEW} to ${MANY}: the median of ${ROUNDS}`);
  console.table(Object.fromEntries(rows));
  measureSelection();
}
