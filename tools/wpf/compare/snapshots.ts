/** One element on the page: its `box` and its watched properties. */
export type Instance = Record<string, unknown>;

/** The instances of each named element at one moment. */
export type Frame = Record<string, Instance[]>;

/** The content of a `NAME.snapshot.json` file: the frames, or why there are none. */
export interface Snapshot {
  frames?: Frame[];
  error?: string;
}

const VALUE_TOLERANCE = 0.01;
const CHANNEL_TOLERANCE = 1;
const COLOUR = /^#[0-9A-F]{8}$/;

/** Describes each way in which a snapshot differs from WPF's. A box may be off by `tolerance` pixels. */
export function compareSnapshots(expected: Snapshot, actual: Snapshot, tolerance = 0.5): string[] {
  const { frames } = expected;
  if (!frames) throw new Error(`WPF's snapshot has no frames to compare with: ${expected.error ?? 'it is empty'}`);
  const faults = frames.flatMap((frame, index) =>
    compareFrame(frame, actual.frames?.[index] ?? {}, tolerance).map((fault) => `frame ${index}: ${fault}`),
  );
  if (actual.frames?.length !== frames.length) faults.unshift(`there should be ${frames.length} frames`);
  return faults;
}

/** Pairs the instances of each element in any order, and describes those left over. */
function compareFrame(expected: Frame, actual: Frame, tolerance: number): string[] {
  const faults: string[] = [];
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const unpaired = [...(actual[key] ?? [])];
    const missed: Instance[] = [];
    for (const instance of expected[key] ?? []) {
      const index = unpaired.findIndex((other) => firstDifference(instance, other, tolerance) === undefined);
      if (index < 0) missed.push(instance);
      else unpaired.splice(index, 1);
    }
    for (const instance of missed) {
      const other = unpaired.shift();
      if (other) {
        const name = firstDifference(instance, other, tolerance)!;
        faults.push(`${key}.${name} is ${JSON.stringify(other[name])}, in WPF ${JSON.stringify(instance[name])}`);
      } else {
        faults.push(`${key} is missing`);
      }
    }
    faults.push(...unpaired.map(() => `${key} is not there in WPF`));
  }
  return faults;
}

function firstDifference(expected: Instance, actual: Instance, tolerance: number): string | undefined {
  return Object.keys(expected).find(
    (name) => !same(expected[name], actual[name], name === 'box' ? tolerance : VALUE_TOLERANCE),
  );
}

function same(expected: unknown, actual: unknown, tolerance: number): boolean {
  if (typeof expected === 'number') return typeof actual === 'number' && Math.abs(expected - actual) <= tolerance;
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return false;
    return expected.every((part, index) => same(part, actual[index], tolerance));
  }
  if (typeof expected !== 'string' || typeof actual !== 'string') return expected === actual;
  if (COLOUR.test(expected) && COLOUR.test(actual))
    return same(channels(expected), channels(actual), CHANNEL_TOLERANCE);
  return plainSpaces(expected) === plainSpaces(actual);
}

function channels(colour: string): number[] {
  return [...Buffer.from(colour.slice(1), 'hex')];
}

// Versions of ICU disagree on which kind of space goes in numbers and times.
function plainSpaces(text: string): string {
  return text.replaceAll(/[\u00A0\u202F]/g, ' ');
}
