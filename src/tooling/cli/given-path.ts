import { type Stats, statSync } from 'node:fs';
import { UsageError } from './usage-error.js';

/** What is at a path that the command was given. Throws if nothing is. */
export function statsOf(given: string): Stats {
  const stats = statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`There is no file or folder '${given}'.`);
  return stats;
}
