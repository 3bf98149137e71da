import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CaseSettings } from '../case.js';
import { comparePictures } from './pictures.js';
import { compareSnapshots, type Snapshot } from './snapshots.js';

export interface Totals {
  /** The cases that WPF ran. */
  cases: number;
  matched: number;
  /** The instances of elements, over all frames of those cases. */
  elements: number;
  /** The faults, counting no more in a case than it has elements. */
  wrong: number;
  /** The cases that WPF could not run, which count nowhere else. */
  refused: number;
}

export interface Comparison {
  totals: Totals;
  /** A line for each failing case, with its name and first fault. */
  failures: string[];
}

const SUFFIX = '.snapshot.json';

/** Compares each snapshot in the folder `expected` with its namesake in `actual`, by the settings in `cases`. */
export function compareFolders(cases: string, expected: string, actual: string): Comparison {
  const totals: Totals = { cases: 0, matched: 0, elements: 0, wrong: 0, refused: 0 };
  const failures: string[] = [];
  const files = readdirSync(expected).filter((file) => file.endsWith(SUFFIX));
  for (const file of files.sort()) {
    const name = file.slice(0, -SUFFIX.length);
    const wanted = readJson<Snapshot>(join(expected, file))!;
    if (wanted.error) {
      totals.refused++;
      continue;
    }
    const { tolerance, picture } = readJson<CaseSettings>(join(cases, `${name}.case.json`)) ?? {};
    const got = readJson<Snapshot>(join(actual, file)) ?? { error: 'no snapshot' };
    const faults = compareSnapshots(wanted, got, tolerance);
    const elements = wanted.frames!.flatMap((frame) => Object.values(frame).flat()).length;
    const first = got.error ?? faults[0] ?? (picture ? comparePictureFiles(name, expected, actual) : undefined);
    const more = faults.length > 1 && !got.error ? ` (and ${faults.length - 1} more)` : '';
    totals.cases++;
    totals.elements += elements;
    totals.wrong += Math.min(faults.length, elements);
    if (first) failures.push(`${name}: ${first}${more}`);
    else totals.matched++;
  }
  return { totals, failures };
}

function comparePictureFiles(name: string, expected: string, actual: string): string | undefined {
  const expectedFile = join(expected, `${name}.png`);
  const actualFile = join(actual, `${name}.png`);
  if (!existsSync(expectedFile) || !existsSync(actualFile)) return 'no picture';
  return comparePictures(readFileSync(expectedFile), readFileSync(actualFile));
}

// The recorder, the generator and `xamlet snapshot` write these files, so their shape is trusted.
function readJson<T>(file: string): T | undefined {
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as T) : undefined;
}
