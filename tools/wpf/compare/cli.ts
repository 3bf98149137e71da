import { existsSync } from 'node:fs';
import { compareFolders } from './folders.js';

const [cases, expected, actual] = process.argv.slice(2);
if (!cases || !expected || !actual) refuse('compare takes CASES EXPECTED ACTUAL.');
if (!existsSync(expected)) refuse(`there is no folder '${expected}'. Run 'wpf record' first.`);

const { totals, failures } = compareFolders(cases, expected, actual);
for (const line of failures) console.log(line);
console.log(
  `${percent(totals.matched, totals.cases)} of ${totals.cases} cases match,`,
  `${percent(totals.elements - totals.wrong, totals.elements)} of ${totals.elements} elements`,
  `(WPF refused ${totals.refused} more)`,
);
process.exitCode = totals.cases > 0 && totals.matched === totals.cases ? 0 : 1;

/** Rounds down, so that 100.0% means all. */
function percent(part: number, whole: number): string {
  return `${(Math.floor((part / whole) * 1000) / 10 || 0).toFixed(1)}%`;
}

function refuse(cause: string): never {
  console.error(`wpf: ${cause}`);
  process.exit(2);
}
