// Runs the benchmarks that are named, or all. Usage: npm run bench [-- NAME…]
import { measureDocuments } from './documents/measure.js';
import { measureDrawing } from './drawing/measure.js';
import { measureLeaks, measureStart } from './form/measure.js';
import { measureGrid } from './grid/measure.js';
import { measureInstall } from './install.js';
import { measureAgainstRelease } from './release/measure.js';
import { measureRows } from './rows/measure.js';
import { measureScaling } from './scaling.js';
import { measureSize } from './size.js';
import { measureTree } from './tree.js';

const BENCHMARKS = new Map<string, () => unknown>([
  ['size', measureSize],
  ['install', measureInstall],
  ['rows', measureRows],
  ['start', measureStart],
  ['leaks', measureLeaks],
  ['tree', measureTree],
  ['scaling', measureScaling],
  ['grid', measureGrid],
  ['drawing', measureDrawing],
  ['documents', measureDocuments],
  ['release', measureAgainstRelease],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
const unknown = names.find((name) => !BENCHMARKS.has(name));
if (unknown) throw new Error(`No benchmark is named '${unknown}'. There are ${[...BENCHMARKS.keys()].join(', ')}.`);
for (const name of names) await BENCHMARKS.get(name)!();
