// Counts the work that code does, which unlike its time is the same on any machine. Import it before the package, in a
// test file that runs alone: the engine only counts in code that it compiles afterwards.
import { Session } from 'node:inspector';

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

function takeCount() {
  let count = 0;
  session.post('Profiler.takePreciseCoverage', (_, { result }) => {
    for (const { functions } of result)
      for (const { ranges } of functions) for (const range of ranges) count += range.count;
  });
  return count;
}

/** How many functions and blocks `work` runs, and how many entries of sets and maps it goes through. */
export function stepsOf(work) {
  let entries = 0;
  const originals = [Set, Map].map(({ prototype }) => [prototype, prototype[Symbol.iterator]]);
  for (const [prototype, iterate] of originals) {
    prototype[Symbol.iterator] = function () {
      entries += this.size;
      return iterate.call(this);
    };
  }
  try {
    takeCount();
    work();
    return takeCount() + entries;
  } finally {
    for (const [prototype, iterate] of originals) prototype[Symbol.iterator] = iterate;
  }
}
