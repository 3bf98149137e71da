// The work of the other benchmarks, as steps that either of two checkouts can do.
import { OPERATIONS } from '../rows/operations.js';

/** One piece of work in a page. `before` is not timed. With no `work`, opening the page is what is timed. */
export interface PageTrial {
  readonly name: string;
  readonly before?: string;
  readonly work?: string;
}

export interface BenchPage {
  readonly folder: string;
  readonly query: string;
  /** What is true once the page is ready. */
  readonly ready: string;
  /** Whether each round needs the page anew. */
  readonly isCold?: boolean;
  readonly trials: readonly PageTrial[];
}

const rowsIn = (library: string): BenchPage => ({
  folder: 'bench/rows',
  query: `library=${library}`,
  ready: 'globalThis.run',
  trials: Object.keys(OPERATIONS)
    .filter((name) => library === 'ListBox' || name !== 'create 10,000')
    .map((name) => ({ name: `${library}: ${name}`, before: `prepare('${name}')`, work: 'run()' })),
});

export const PAGES: readonly BenchPage[] = [
  {
    folder: 'bench/form',
    query: 'library=Xamlet',
    ready: "performance.getEntriesByName('first-contentful-paint').length",
    isCold: true,
    trials: [{ name: 'Form: cold start' }],
  },
  rowsIn('ItemsControl'),
  rowsIn('ListBox'),
  {
    folder: 'bench/grid',
    query: 'library=xamlet&rows=50000',
    ready: 'globalThis.steps',
    isCold: true,
    trials: [
      { name: 'Grid: first paint', work: 'steps.firstPaint()' },
      { name: 'Grid: scrolling', before: 'steps.prepare()', work: 'steps.scroll(20, 100)' },
      { name: 'Grid: live updates', before: 'steps.rewind()', work: 'steps.update()' },
      { name: 'Grid: sorting', before: 'steps.findLeast(0)', work: 'steps.sort(0)' },
    ],
  },
  {
    folder: 'bench/drawing',
    query: 'way=shapes&count=10000',
    ready: 'globalThis.move',
    trials: ['pan', 'zoom'].map((move) => ({ name: `Shapes: ${move}`, work: `move('${move}', 4)` })),
  },
];

/** Prints the processor time of each step of the `tree` benchmark, the least of several rounds, as JSON. */
export const TREE_PROGRAM = `
  import { Rect, Size, XamlReader } from 'xamlet';
  const xaml = (await import('node:fs')).readFileSync(process.argv[1], 'utf8');
  const times = { 'Tree: load': [], 'Tree: layout': [], 'Tree: layout again': [] };
  const time = (name, work) => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    times[name].push((user + system) / 1000);
  };
  for (let round = 0, root; round < 6; round++) {
    const layOut = (width) => {
      root.measure(new Size(width, 600));
      root.arrange(new Rect(0, 0, width, 600));
      root.updateLayout();
    };
    time('Tree: load', () => (root = XamlReader.parse(xaml)));
    time('Tree: layout', () => layOut(800));
    time('Tree: layout again', () => layOut(640));
  }
  console.log(JSON.stringify(Object.entries(times).map(([name, all]) => [name, Math.min(...all)])));`;
