// How time and memory grow with ten times the elements or the bindings, in Node.
import { type FrameworkElement, XamlReader } from 'xamlet';
import { show } from 'xamlet/testing';
import { median, timed } from './harness.js';
import { treeOf } from './tree.js';

const [ROUNDS, WARM_UPS] = [7, 2];
const [FEW, MANY] = [2000, 20_000];

const boundOf = (count: number): string =>
  `<StackPanel xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation">${'<TextBlock Text="{Binding Name}"/>'.repeat(count)}</StackPanel>`;

function heap(): number {
  gc!();
  return process.memoryUsage().heapUsed / 1e6;
}

/** Loads a view, shows it, and gives it other data. */
function costOf(xaml: string): { ms: number; megabytes: number } {
  const runs = Array.from({ length: WARM_UPS + ROUNDS }, () => {
    const before = heap();
    let shown!: ReturnType<typeof show>;
    const ms = timed(() => {
      const root = XamlReader.parse<FrameworkElement>(xaml);
      shown = show(Object.assign(root, { dataContext: { name: 'Tea' } }));
      root.dataContext = { name: 'Coffee' };
      shown.update();
    });
    const megabytes = heap() - before;
    shown.dispose();
    return { ms, megabytes };
  }).slice(WARM_UPS);
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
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
