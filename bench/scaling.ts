// How time and memory grow with ten times the elements or the bindings, in Node.
import { type FrameworkElement, XamlReader } from 'xamlet';
import { show } from 'xamlet/testing';
import { median, timed } from './harness.js';
import { treeOf } from './tree.js';

const [ROUNDS, WARM_UPS] = [7, 4];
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

export function measureScaling(): void {
  const rows = Object.entries({ elements: treeOf, bindings: boundOf }).map(([name, xamlOf]) => {
    const [many, few] = [costOf(xamlOf(MANY)), costOf(xamlOf(FEW))];
    const growth = (key: keyof typeof few): string =>
      `${few[key].toFixed(1)} to ${many[key].toFixed(1)}: ${(many[key] / few[key]).toFixed(1)} times`;
    return [name, { ms: growth('ms'), MB: growth('megabytes') }];
  });
  console.log(`From ${FEW} to ${MANY}: the median of ${ROUNDS}`);
  console.table(Object.fromEntries(rows));
}
